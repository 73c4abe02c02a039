package io.github.lucenemapper.jpa;

import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.springframework.util.FileSystemUtils;
import org.tukaani.xz.XZInputStream;

/** One real PostgreSQL server for all tests, on loopback, which stops with the JVM. */
public final class Postgres {

    private static final int NOBODY = 65534;

    private static int port;
    private static int databases;

    private Postgres() {}

    /** Returns the URL of a new, empty database. */
    public static synchronized String newDatabase() {
        try {
            if (port == 0) {
                port = isRoot()
                        ? startUnprivileged()
                        : EmbeddedPostgres.builder().start().getPort();
            }
            String name = "test" + ++databases;
            try (Connection connection = DriverManager.getConnection(url("postgres"));
                    Statement statement = connection.createStatement()) {
                statement.execute("create database " + name);
            }
            return url(name);
        } catch (IOException | SQLException e) {
            throw new IllegalStateException("Cannot start PostgreSQL", e);
        }
    }

    private static String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=postgres";
    }

    private static boolean isRoot() {
        return System.getProperty("os.name").equals("Linux")
                && System.getProperty("user.name").equals("root");
    }

    /** The server refuses to run as root, and the library's way round needs user namespaces, which containers often lack. */
    private static int startUnprivileged() throws IOException {
        Path home = Files.createTempDirectory("postgres");
        Files.setAttribute(home, "unix:uid", NOBODY);
        unpack(home);
        int free;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            free = socket.getLocalPort();
        }
        run(home, "bin/initdb", "-D", "data", "-A", "trust", "-U", "postgres", "-E", "UTF-8", "--no-locale", "-N");
        String options = "-F -h 127.0.0.1 -p " + free + " -c unix_socket_directories=";
        run(home, "bin/pg_ctl", "start", "-w", "-D", "data", "-l", "server.log", "-o", options);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                run(home, "bin/pg_ctl", "stop", "-D", "data", "-m", "immediate");
                FileSystemUtils.deleteRecursively(home);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
        return free;
    }

    private static void unpack(Path home) throws IOException {
        try (InputStream packed =
                        DefaultPostgresBinaryResolver.INSTANCE.getPgBinary("Linux", System.getProperty("os.arch"));
                TarArchiveInputStream tar = new TarArchiveInputStream(new XZInputStream(packed))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path file = home.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (entry.isFile()) {
                    Files.copy(tar, file);
                    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
                }
            }
        }
    }

    private static void run(Path home, String... command) throws IOException {
        List<String> line =
                new ArrayList<>(List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));
        line.addAll(List.of(command));
        Path output = home.resolve("command.log");
        Process process = new ProcessBuilder(line)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command[0] + " failed: " + Files.readString(output));
        }
    }
}
