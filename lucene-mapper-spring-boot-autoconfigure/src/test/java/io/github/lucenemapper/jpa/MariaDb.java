package io.github.lucenemapper.jpa;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** One real MariaDB server for all tests, on loopback, which stops with the JVM. */
final class MariaDb {

    private static int port;
    private static int databases;

    private MariaDb() {}

    static boolean isInstalled() {
        return program("mariadbd").isPresent() && program("mariadb-install-db").isPresent();
    }

    /** Returns the URL of a new, empty database, whose collation ignores case. */
    static synchronized String newDatabase() {
        try {
            if (port == 0) {
                port = start();
            }
            String name = "test" + ++databases;
            try (Connection connection = DriverManager.getConnection(url(port, ""));
                    Statement statement = connection.createStatement()) {
                statement.execute("create database " + name + " collate utf8mb4_general_ci");
            }
            return url(port, name);
        } catch (IOException | SQLException e) {
            throw new IllegalStateException("Cannot start MariaDB", e);
        }
    }

    private static String url(int port, String database) {
        return "jdbc:mariadb://127.0.0.1:" + port + "/" + database + "?user=root";
    }

    private static Optional<Path> program(String name) {
        return Stream.concat(Stream.of(System.getenv("PATH").split(java.io.File.pathSeparator)), Stream.of("/usr/sbin"))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
    }

    private static int start() throws IOException {
        Path home = Files.createTempDirectory("mariadb");
        Path log = home.resolve("server.log");
        if (run(
                                home,
                                "mariadb-install-db",
                                "--skip-test-db",
                                "--skip-name-resolve",
                                "--auth-root-authentication-method=normal")
                        .onExit()
                        .join()
                        .exitValue()
                != 0) {
            throw new IOException("mariadb-install-db failed: " + Files.readString(log));
        }
        int free;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            free = socket.getLocalPort();
        }
        Process server = run(
                home,
                "mariadbd",
                "--bind-address=127.0.0.1",
                "--port=" + free,
                "--socket=" + home.resolve("socket"),
                "--skip-name-resolve",
                "--innodb-flush-log-at-trx-commit=0");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            server.destroyForcibly().onExit().join();
            FileSystemUtils.deleteRecursively(home.toFile());
        }));
        await().atMost(Duration.ofMinutes(2)).until(() -> !server.isAlive() || answers(free));
        if (!server.isAlive()) {
            throw new IOException("mariadbd failed: " + Files.readString(log));
        }
        return free;
    }

    private static boolean answers(int port) {
        try (Connection connection = DriverManager.getConnection(url(port, ""))) {
            return connection.isValid(5);
        } catch (SQLException starting) {
            return false;
        }
    }

    private static Process run(Path home, String program, String... options) throws IOException {
        List<String> line = new ArrayList<>(List.of(
                program(program).orElseThrow().toString(),
                "--no-defaults",
                "--datadir=" + home.resolve("data"),
                "--user=" + System.getProperty("user.name"),
                "--innodb-log-file-size=8M"));
        line.addAll(List.of(options));
        return new ProcessBuilder(line)
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("server.log").toFile())
                .start();
    }
}
