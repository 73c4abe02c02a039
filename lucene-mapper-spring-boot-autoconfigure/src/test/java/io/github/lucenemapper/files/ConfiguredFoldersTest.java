package io.github.lucenemapper.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.util.FileSystemUtils;

class ConfiguredFoldersTest extends FolderFixture {

    private final ApplicationContextRunner runner =
            new ApplicationContextRunner().withUserConfiguration(Application.class);

    @Test
    void folderIsIndexedAfterStartUpWithItsSettings() throws IOException {
        write("a.TXT", new byte[] {'c', 'a', 'f', (byte) 0xE9});
        write("b.md", "text");
        write("c.log", "text");
        write("old/d.md", "text");
        start(
                path("manuals"),
                "lucene.folders.manuals.include=*.{txt,md},*.pdf",
                "lucene.folders.manuals.exclude=old",
                "lucene.folders.manuals.charset=windows-1253");

        eventually(() -> assertThat(all()).containsExactly("a.TXT", "b.md"));
        assertThat(files("cafι")).extracting(IndexedFile::folder).containsExactly("manuals");
        assertThat(indexer().index(docs)).hasToString("0 added, 0 updated, 0 removed, 2 unchanged, 0 failed");
    }

    @Test
    void watchedFolderIsFollowed() throws IOException {
        write("a.txt", "apple");
        start(path("docs"), "lucene.folders.docs.watch=true", "lucene.folders.docs.rescan-interval=1h");
        eventually(() -> assertThat(find("apple")).containsExactly("a.txt"));

        write("new/deep/b.txt", "apple");
        eventually(() -> assertThat(find("apple")).containsExactly("a.txt", "new/deep/b.txt"));
        Files.move(docs.resolve("new"), docs.resolve("moved"));
        eventually(() -> assertThat(find("apple")).containsExactly("a.txt", "moved/deep/b.txt"));
        write("moved/deep/b.txt", "lemon");
        eventually(() -> assertThat(find("lemon")).containsExactly("moved/deep/b.txt"));
        FileSystemUtils.deleteRecursively(docs.resolve("moved"));
        eventually(() -> assertThat(all()).containsExactly("a.txt"));

        assertThat(Thread.getAllStackTraces().keySet())
                .extracting(Thread::getName)
                .contains("lucene-folder-docs");
        stop();
        eventually(() -> assertThat(Thread.getAllStackTraces().keySet())
                .extracting(Thread::getName)
                .doesNotContain("lucene-folder-docs"));
    }

    @Test
    void driveThatIsAwayAtStartUpKeepsItsFilesAndIsWaitedFor() throws IOException {
        write("a.txt", "apple");
        start(path("docs"));
        eventually(() -> assertThat(all()).containsExactly("a.txt"));
        stop();
        Path away = Files.move(docs, temporary.resolve("away"));
        Files.writeString(away.resolve("b.txt"), "lemon");

        start(path("docs"));
        FolderFeeder feeder = context.getBean(FolderFeeder.class);
        eventually(() -> assertThat(feeder.problem().orElse("")).contains("'docs'", "does not exist"));
        assertThat(all()).containsExactly("a.txt");

        Files.move(away, docs);
        eventually(() -> assertThat(feeder.problem()).isEmpty());
        assertThat(all()).containsExactly("a.txt", "b.txt");
    }

    @Test
    void renamedFolderIsNotIndexedTwice() throws IOException {
        write("a.txt", "apple");
        start(path("old"));
        indexer().index(docs);
        start(path("new"));
        indexer().index(docs);
        assertThat(files("apple")).extracting(IndexedFile::folder).containsExactly("new");
    }

    @Test
    void badSettingsStopStartUp() {
        assertThatThrownBy(() -> start("lucene.folders.docs.path=" + docs.resolve("typo")))
                .hasStackTraceContaining("lucene.folders.docs.path names")
                .hasStackTraceContaining("does not exist");
        assertThatThrownBy(() -> start("lucene.folders.docs.watch=true"))
                .hasStackTraceContaining("Set lucene.folders.docs.path");
        assertThatThrownBy(() -> start(path("docs"), "lucene.folders.docs.include=*.{pdf"))
                .hasStackTraceContaining("'*.{pdf'");
        assertThatThrownBy(() -> start(path("docs"), "lucene.folders.docs.wach=true"))
                .hasStackTraceContaining("lucene.folders.docs.wach");
        assertThatThrownBy(() -> start("lucene.limits.file-timeout=0s"))
                .hasStackTraceContaining("lucene.limits.file-timeout is not above zero");
    }

    @Test
    void withoutTikaThereIsNoIndexerAndAFolderStopsStartUp() {
        for (String missing : new String[] {"org.apache.tika", "org.apache.tika.parser.html"}) {
            ApplicationContextRunner without = runner.withClassLoader(new FilteredClassLoader(missing));
            without.run(started -> assertThat(started).hasNotFailed().doesNotHaveBean(FolderIndexer.class));
            without.withPropertyValues(path("docs"))
                    .run(failed -> assertThat(failed)
                            .getFailure()
                            .hasMessageContaining("org.apache.tika:tika-parsers-standard-package"));
        }
    }

    @Test
    void usersOwnIndexerWins() {
        FolderIndexer own = Mockito.mock(FolderIndexer.class);
        runner.withBean(FolderIndexer.class, () -> own)
                .run(started -> assertThat(started).getBean(FolderIndexer.class).isSameAs(own));
    }

    private String path(String name) {
        return "lucene.folders." + name + ".path=" + docs;
    }

    private static void eventually(ThrowingRunnable assertion) {
        Awaitility.await().atMost(Duration.ofSeconds(60)).untilAsserted(assertion);
    }
}
