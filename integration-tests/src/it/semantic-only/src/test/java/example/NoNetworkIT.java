package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoNetworkIT {

    private static final Path JAR = Path.of("target/help.jar").toAbsolutePath();

    @TempDir
    Path home;

    @Test
    void findsByMeaningInANetworkNamespaceOfItsOwn() throws Exception {
        assumeTrue(canIsolate(), "Skipped: this machine does not let the build make a network namespace.");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        assertThat(isolated(java, "-XX:TieredStopAtLevel=1", "-jar", JAR.toString(), "--lucene.index-path=index"))
                .as("%s", Files.readString(home.resolve("output.txt")))
                .isZero();
        assertThat(Files.readAllLines(home.resolve("output.txt"))).contains("found: How to cancel your subscription");
    }

    @Test
    void theModelComesWithoutTheLibrariesThatOpenConnections() throws IOException {
        try (ZipFile jar = new ZipFile(JAR.toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".jar")))
                    .anyMatch(name -> name.contains("onnxruntime-1.20.0"))
                    .noneMatch(name -> name.matches(".*/(api-0|tokenizers|langchain4j-core|spring-ai).*"));
        }
    }

    private boolean canIsolate() throws InterruptedException {
        try {
            return isolated("true") == 0;
        } catch (IOException noUnshare) {
            return false;
        }
    }

    private int isolated(String... command) throws IOException, InterruptedException {
        List<String> all = new ArrayList<>(List.of("unshare", "--net"));
        if (!"root".equals(System.getProperty("user.name"))) {
            all.add("--map-root-user");
        }
        all.addAll(List.of(command));
        Process process = new ProcessBuilder(all)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("output.txt").toFile())
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the process ended").isTrue();
            return process.exitValue();
        } finally {
            process.destroyForcibly();
        }
    }
}
