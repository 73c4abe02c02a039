package io.github.lucenemapper.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs a test's main class in a process of its own. */
public final class ChildJvm {

    private ChildJvm() {}

    /** Starts the process, with its error stream joined to its output. The caller destroys it. */
    public static Process start(Class<?> main, Object... arguments) throws IOException {
        return startOn(System.getProperty("java.class.path"), main, arguments);
    }

    public static Process startOn(String classPath, Class<?> main, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx256m",
                "-cp",
                classPath,
                main.getName()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    /** In the child: ends it when the parent has gone, so that a failed test leaves no process behind. */
    public static void haltWithParent() {
        Thread watch = new Thread(() -> {
            try {
                System.in.readAllBytes();
            } catch (IOException e) {
                e.printStackTrace();
            }
            Runtime.getRuntime().halt(1);
        });
        watch.start();
    }
}
