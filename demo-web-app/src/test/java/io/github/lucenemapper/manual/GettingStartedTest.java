package io.github.lucenemapper.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.skyscreamer.jsonassert.JSONAssert;
import org.springframework.boot.SpringBootVersion;

/** Writes the page's files into an empty folder, and follows its steps in JVMs of their own. */
@Timeout(600)
class GettingStartedTest {

    private static final Page PAGE = Page.named("getting-started.md");

    /** What the demo has on its class path and the page's application has not. */
    private static final Pattern DEMO_ONLY = Pattern.compile(
            "demo-web-app.target.*(?<!test-)classes|spring-[a-z-]*security|thymeleaf|hibernate-validator|tika|opensearch");

    @TempDir
    Path project;

    private Path classes;
    private String classPath;

    @BeforeEach
    void writeAndCompileTheFiles() throws IOException {
        classes = Files.createDirectory(project.resolve("classes"));
        classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(DEMO_ONLY.asPredicate().negate())
                .collect(Collectors.joining(File.pathSeparator, classes + File.pathSeparator, ""));
        List<String> arguments =
                new ArrayList<>(List.of("-parameters", "-proc:none", "-cp", classPath, "-d", classes.toString()));
        for (MatchResult file : PAGE.matches("(?s)\n`(src/\\S+)`\n\n```\\w+\n(.*?)```")) {
            Path path = project.resolve(file.group(1).replace("src/main/resources", "classes"));
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.group(2));
            if (path.toString().endsWith(".java")) {
                arguments.add(path.toString());
            }
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
    }

    @Test
    void thePomNamesTheVersionsThatAreTested() throws IOException {
        assertThat(PAGE.matches("<version>(.*)</version>"))
                .map(version -> version.group(1))
                .satisfiesExactly(
                        boot -> assertThat(boot).isEqualTo(SpringBootVersion.getVersion()),
                        own -> assertThat(own).isEqualTo("1"),
                        starter -> assertThat(Path.of("pom.xml")).content().contains(">" + starter + "<"));
    }

    @Test
    @Tag("slow")
    void theCommandsGiveTheAnswerShownAndItOutlivesAKill() throws Exception {
        String search = PAGE.matches("curl 'localhost:8080(\\S+)'").get(0).group(1);
        String answer = PAGE.blocks("json").get(0);

        try (Application application = new Application()) {
            for (MatchResult post : PAGE.matches("curl localhost:8080(\\S+) -H '(\\S+): (\\S+)' \\\\\n +-d '(.*)'")) {
                HttpRequest.Builder request = application
                        .request(post.group(1))
                        .header(post.group(2), post.group(3))
                        .POST(HttpRequest.BodyPublishers.ofString(post.group(4)));
                assertThat(send(request).statusCode()).isEqualTo(200);
            }
            JSONAssert.assertEquals(answer, send(application.request(search)).body(), false);
        }
        assertThat(project.resolve("data/index")).isDirectoryContaining("glob:**/segments_*");

        try (Application application = new Application()) {
            JSONAssert.assertEquals(answer, send(application.request(search)).body(), false);
            assertThat(send(application.request("/books?sort=author,desc")).body())
                    .containsSubsequence("Solaris", "Dune");
            assertThat(send(application.request("/books?sort=colour")).statusCode())
                    .isEqualTo(400);
        }
    }

    @Test
    @Tag("slow")
    void theTestPassesAndLeavesNoData() throws Exception {
        Process test = java(TestRun.class.getName(), "com.example.BookSearchTest");
        try {
            assertThat(test.waitFor()).as(this::log).isZero();
        } finally {
            test.destroyForcibly();
        }
        assertThat(project.resolve("data")).doesNotExist();
    }

    private Process java(String... mainClassAndArguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath));
        command.addAll(List.of(mainClassAndArguments));
        return new ProcessBuilder(command)
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(project.resolve("log").toFile())
                .start();
    }

    private String log() {
        return contentOf(project.resolve("log").toFile());
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    /** The running application. Closing it kills the process. */
    private final class Application implements AutoCloseable {

        private static final Pattern PORT = Pattern.compile("started on port (\\d+)");

        private final Process process =
                java("com.example.LibraryApplication", "--server.port=0", "--server.address=127.0.0.1");

        Application() throws IOException {}

        HttpRequest.Builder request(String path) {
            await().atMost(Duration.ofMinutes(4))
                    .until(() -> !process.isAlive() || log().contains("Started LibraryApplication"));
            assertThat(process.isAlive()).as(log()).isTrue();
            String port =
                    PORT.matcher(log()).results().findFirst().orElseThrow().group(1);
            return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
        }

        @Override
        public void close() {
            process.destroyForcibly().onExit().join();
        }
    }

    /** Runs one test class, and exits with 0 if it has tests and all of them pass. */
    static final class TestRun {

        public static void main(String[] testClass) {
            SummaryGeneratingListener listener = new SummaryGeneratingListener();
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(DiscoverySelectors.selectClass(testClass[0]))
                                    .build(),
                            listener);
            listener.getSummary()
                    .getFailures()
                    .forEach(failure -> failure.getException().printStackTrace());
            boolean passed = listener.getSummary().getTestsSucceededCount() > 0
                    && listener.getSummary().getTotalFailureCount() == 0;
            System.exit(passed ? 0 : 1);
        }
    }
}
