package io.github.lucenemapper.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.compatibility.app.Archive;
import io.github.lucenemapper.compatibility.app.ArchiveWriter;
import io.github.lucenemapper.compatibility.app.Content;
import io.github.lucenemapper.compatibility.app.Inquiry;
import io.github.lucenemapper.compatibility.app.Inspection;
import io.github.lucenemapper.compatibility.rolling.Notebook;
import io.github.lucenemapper.engine.opensearch.TestServer;
import io.github.lucenemapper.jpa.Postgres;
import java.io.BufferedReader;
import java.io.File;
import java.io.InputStream;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * The released jar writes an index, and today's code must read it whole and match the same objects, there and in an
 * index of its own. {@code -Dreleased=PATH} names a built checkout of the release.
 */
class ReleasedIndexTest {

    private static final String LIBRARY = "lucene-mapper-spring-boot-autoconfigure";

    @TempDir
    Path temp;

    private Path releasedJar;

    @BeforeEach
    void findTheRelease() {
        String checkout = System.getProperty("released", "");
        assumeFalse(checkout.isBlank(), "Skipped: this test needs the released jar. Run .ci/run compatibility.");
        releasedJar = Path.of(checkout, LIBRARY, "target", LIBRARY + "-0.1.0-SNAPSHOT.jar");
        assertThat(releasedJar).isRegularFile();
    }

    @Test
    void embeddedIndexOfTheReleaseServesAsBefore() throws Exception {
        upgrade(
                new String[] {"lucene.index-path=" + temp.resolve("old-index")},
                new String[] {"lucene.index-path=" + temp.resolve("fresh-index")});
    }

    @Test
    void openSearchIndexesOfTheReleaseServeAsBefore() throws Exception {
        try (TestServer old = new TestServer();
                TestServer fresh = new TestServer()) {
            upgrade(old.properties(), fresh.properties());
        }
    }

    @Test
    void rollingUpgradeOnOpenSearchLetsBothReleasesSearchAndWrite() throws Exception {
        try (TestServer server = new TestServer()) {
            List<String> command = javaWithTheRelease(Notebook.class);
            List<String> settings = new ArrayList<>(List.of(server.properties()));
            settings.add("spring.datasource.url=" + Postgres.newDatabase());
            command.addAll(settings);
            Process release =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            try (PrintWriter commands = new PrintWriter(release.outputWriter(), true);
                    BufferedReader output = release.inputReader()) {
                UnaryOperator<String> old = line -> ask(commands, output, line);
                assertThat(old.apply("jar")).endsWith(releasedJar.getFileName().toString());
                assertThat(old.apply("save 1 old")).isEqualTo("[1=old]");
                settings.add("lucene.commit-wait=60s");
                try (ConfigurableApplicationContext upgraded = Notebook.start(settings.toArray(String[]::new))) {
                    UnaryOperator<String> today = line -> Notebook.obey(upgraded, line);
                    assertThat(today.apply("save 2 new")).isEqualTo("[1=old, 2=new]");
                    assertThat(old.apply("save 2 old")).isEqualTo("[1=old, 2=old]");
                    assertThat(today.apply("save 2 new")).isEqualTo("[1=old, 2=new]");
                    assertThat(today.apply("delete 1")).isEqualTo("[2=new]");
                    assertThat(old.apply("save 1 old")).isEqualTo("[1=old, 2=new]");
                    assertThat(today.apply("rebuild 3 new")).isEqualTo("[3=new]");
                    assertThat(old.apply("save 4 old")).isEqualTo("[3=new, 4=old]");
                    assertThat(old.apply("rebuild 5 old")).isEqualTo("[5=old]");
                    assertThat(today.apply("save 6 new")).isEqualTo("[5=old, 6=new]");
                    assertThat(old.apply("delete 6")).isEqualTo("[5=old]");
                    assertThat(today.apply("search")).isEqualTo("[5=old]");
                    assertThat(upgraded.getBean(LuceneTemplate.class).admin().verify(Notebook.Entry.class))
                            .matches(drift -> drift.isClean() && drift.checked() == 1);
                }
            } finally {
                release.destroyForcibly();
            }
        }
    }

    private static String ask(PrintWriter commands, BufferedReader output, String command) {
        commands.println(command);
        List<String> log = new ArrayList<>();
        return output.lines()
                .peek(log::add)
                .filter(line -> line.startsWith(Notebook.ANSWER))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The release ended:\n" + String.join("\n", log)))
                .substring(Notebook.ANSWER.length());
    }

    private void upgrade(String[] oldIndex, String[] freshIndex) throws Exception {
        Content content = new Content();
        Path documents = temp.resolve("documents");
        content.writeFiles(documents);
        Path old = Files.createDirectory(temp.resolve("old"));
        Properties released = runTheRelease(old, documents, oldIndex);
        assertThat(released.values())
                .hasSizeGreaterThan(500)
                .filteredOn(answer -> !answer.toString().startsWith("[]"))
                .hasSizeGreaterThan(400);

        try (ConfigurableApplicationContext application = Archive.start(temp.resolve("fresh"), freshIndex)) {
            content.saveAll(application, documents);
            assertSameMatches("an index that today's code wrote", released, Inquiry.answers(application, content));
        }
        try (ConfigurableApplicationContext application = Archive.start(old, oldIndex)) {
            Inspection inspection = new Inspection(application, content);
            inspection.readEveryObject();
            inspection.shapeResults();
            assertSameMatches("the release's index", released, Inquiry.answers(application, content));
            inspection.write(documents);
            inspection.findWhatWasWritten();
        }
        try (ConfigurableApplicationContext application = Archive.start(old, oldIndex)) {
            new Inspection(application, content).findWhatWasWritten();
        }
    }

    private List<String> javaWithTheRelease(Class<?> main) throws URISyntaxException {
        return new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx512m",
                "-Dseed=" + Long.getLong("seed", 1),
                "-cp",
                classPathOfTheRelease(),
                main.getName()));
    }

    private Properties runTheRelease(Path folder, Path documents, String[] settings) throws Exception {
        List<String> command = javaWithTheRelease(ArchiveWriter.class);
        command.addAll(List.of(releasedJar.toString(), folder.toString(), documents.toString()));
        command.addAll(List.of(settings));
        Path log = folder.resolve("output.log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("the release ends")
                    .isTrue();
            assertThat(process.exitValue())
                    .as("the release printed:%n%s", Files.readString(log, StandardCharsets.ISO_8859_1))
                    .isZero();
        } finally {
            process.destroyForcibly();
        }
        Properties answers = new Properties();
        try (InputStream in = Files.newInputStream(ArchiveWriter.answersIn(folder))) {
            answers.load(in);
        }
        return answers;
    }

    private String classPathOfTheRelease() throws URISyntaxException {
        Path today = Path.of(LuceneTemplate.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).equals(today) ? releasedJar.toString() : entry)
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static void assertSameMatches(String index, Properties released, Properties today) {
        assertThat(today.keySet()).isEqualTo(released.keySet());
        List<String> differences = released.stringPropertyNames().stream()
                .sorted()
                .filter(search -> !released.get(search).equals(today.get(search)))
                .map(search ->
                        "%n%s%n  release: %s%n  today:   %s".formatted(search, released.get(search), today.get(search)))
                .toList();
        assertThat(differences.stream().limit(10))
                .as("%d of %d searches match other objects in %s", differences.size(), released.size(), index)
                .isEmpty();
    }
}
