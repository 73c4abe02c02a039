package io.github.lucenemapper.compatibility.rollback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.engine.opensearch.TestServer;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;

/** The released jar reads and writes types in today's format, and today's code then knows that they are outdated. */
class ReleasedRollbackTest {
    record Song(int id, String title) {}

    record Film(int id, String title) {}

    @TempDir
    Path temp;

    @Test
    void onTheEmbeddedEngine() throws Exception {
        rollBackAndForward("lucene.index-path=" + temp.resolve("index"));
    }

    @Test
    void onOpenSearch() throws Exception {
        try (TestServer server = new TestServer()) {
            rollBackAndForward(server.properties());
        }
    }

    private void rollBackAndForward(String... settings) throws Exception {
        String checkout = System.getProperty("released", "");
        assumeFalse(checkout.isBlank(), "Skipped: this test needs the released jar. Run .ci/run compatibility.");
        try (ConfigurableApplicationContext today = Application.start(settings)) {
            LuceneTemplate template = today.getBean(LuceneTemplate.class);
            template.saveAll(List.of(new Song(1, "by today"), new Film(1, "by today")));
            template.admin().reindex(Object.class);
            assertThat(template.admin().stats().outdated()).isEmpty();
        }

        runOnTheRelease(Path.of(checkout), settings);

        try (ConfigurableApplicationContext today = Application.start(settings)) {
            LuceneTemplate template = today.getBean(LuceneTemplate.class);
            template.save(new Film(3, "by today"));
            assertThat(template.admin().stats().outdated()).containsExactly("Film", "Song");
            assertThat(template.admin().reindex(Object.class)).isEqualTo(4);
            assertThat(template.admin().stats().outdated()).isEmpty();
            assertThat(template.search(Object.class).text("by").list(10))
                    .containsExactlyInAnyOrder(
                            new Song(1, "by today"),
                            new Song(2, "by the release"),
                            new Film(2, "by the release"),
                            new Film(3, "by today"));
        }
    }

    private void runOnTheRelease(Path checkout, String... settings) throws Exception {
        String module = "lucene-mapper-spring-boot-autoconfigure";
        Path jar = checkout.resolve(Path.of(module, "target", module + "-0.1.0-SNAPSHOT.jar"));
        Path classes = Path.of(LuceneTemplate.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<String> classPath =
                new ArrayList<>(List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)));
        classPath.replaceAll(entry -> Path.of(entry).equals(classes) ? jar.toString() : entry);
        assertThat(classPath).contains(jar.toString());
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                String.join(File.pathSeparator, classPath),
                Application.class.getName()));
        command.addAll(List.of(settings));
        Process release = new ProcessBuilder(command).redirectErrorStream(true).start();
        try {
            assertThat(release.inputReader().lines()).contains("found 2");
        } finally {
            release.destroyForcibly().waitFor();
        }
    }

    @EnableAutoConfiguration(exclude = DataSourceAutoConfiguration.class)
    static class Application {
        static ConfigurableApplicationContext start(String... settings) {
            return new SpringApplicationBuilder(Application.class)
                    .web(WebApplicationType.NONE)
                    .bannerMode(Banner.Mode.OFF)
                    .properties("lucene.on-mapping-change=fail")
                    .properties(settings)
                    .run();
        }

        /** Runs on the released jar. */
        public static void main(String[] settings) {
            try (ConfigurableApplicationContext release = start(settings)) {
                LuceneTemplate template = release.getBean(LuceneTemplate.class);
                long found = template.search(Object.class).text("today").count();
                template.save(new Song(2, "by the release"));
                template.admin().rebuild(Film.class, Stream.of(new Film(2, "by the release")));
                System.out.println("found " + found);
            }
        }
    }
}
