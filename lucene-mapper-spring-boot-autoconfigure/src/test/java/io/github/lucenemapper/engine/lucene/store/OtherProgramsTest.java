package io.github.lucenemapper.engine.lucene.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.testing.TestIndex;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What virus scanners, file managers and fresh volumes do to a folder. */
class OtherProgramsTest {
    @TempDir
    Path temp;

    @Test
    void logFileThatCannotBeDeletedIsTriedAgainLater() throws IOException {
        try (TestIndex index = TestIndex.in(temp)) {
            index.template().save(Note.of(1));
            // Not even root can delete a folder that has content.
            Path obsolete = temp.resolve("writes-0.wal");
            Path lock = Files.createDirectories(obsolete.resolve("lock"));

            index.template().admin().optimize();
            index.template().save(Note.of(2));

            assertThat(index.engine().status().problem()).isNull();
            assertThat(temp.resolve("writes-1.wal")).doesNotExist();
            Files.delete(lock);
            await().untilAsserted(() -> assertThat(obsolete).doesNotExist());
            Files.createDirectories(lock);
        }
        try (TestIndex index = TestIndex.in(temp)) {
            assertThat(Note.all(index.template())).containsExactlyInAnyOrder(Note.of(1), Note.of(2));
        }
    }

    @Test
    void filesThatAreLockedBrieflyAreWaitedFor() throws IOException {
        Set<String> tried = ConcurrentHashMap.newKeySet();
        try (Directory directory = new FilterDirectory(FSDirectory.open(temp)) {
                    private void lockedAtFirst(String step) throws IOException {
                        if (tried.add(step)) {
                            throw new FileSystemException(step, null, "it is being used by another process");
                        }
                    }

                    @Override
                    public void rename(String source, String target) throws IOException {
                        lockedAtFirst("rename");
                        in.rename(source, target);
                    }

                    @Override
                    public void sync(Collection<String> names) throws IOException {
                        lockedAtFirst("sync");
                        in.sync(names);
                    }

                    @Override
                    public IndexInput openInput(String name, IOContext context) throws IOException {
                        lockedAtFirst("open");
                        return in.openInput(name, context);
                    }
                };
                TestIndex index = TestIndex.on(
                        new IndexStore(new StoreSettings(temp, directory, true, Duration.ZERO), Analyzers.builtIn()),
                        new TestIndex.Options())) {
            index.template().save(Note.of(1));
            index.template().admin().optimize();

            assertThat(Note.all(index.template())).containsExactly(Note.of(1));
            assertThat(tried).containsExactlyInAnyOrder("rename", "sync", "open");
        }
    }

    private Path freshVolume(String name) throws IOException {
        Path volume = temp.resolve(name);
        for (String folder : List.of("lost+found", "System Volume Information", "$Recycle.Bin", "@eaDir", ".Trashes")) {
            Files.createDirectories(volume.resolve(folder));
        }
        for (String file : List.of(".DS_Store", "Thumbs.db", "Desktop.ini")) {
            Files.writeString(volume.resolve(file), "kept");
        }
        return volume;
    }

    @Test
    void backupGoesIntoAFreshVolume() throws IOException {
        Path volume = freshVolume("backup");
        try (TestIndex index = TestIndex.in(temp.resolve("live"))) {
            index.template().save(Note.of(1));
            index.template().admin().backup(volume);
            assertThatThrownBy(() -> index.template().admin().backup(volume)).hasMessageContaining("not empty");
        }
        try (TestIndex restored = TestIndex.in(volume)) {
            assertThat(Note.all(restored.template())).containsExactly(Note.of(1));
        }
        assertThat(volume.resolve("Thumbs.db")).hasContent("kept");
    }

    @Test
    void indexStartsInAFreshVolume() throws IOException {
        try (TestIndex index = TestIndex.in(freshVolume("live"))) {
            index.template().save(Note.of(1));
            assertThat(Note.all(index.template())).containsExactly(Note.of(1));
        }
    }

    @Test
    void copyOfTheSegmentsFileIsNamedAndNotCalledDamage() throws IOException {
        TestIndex.in(temp).close();
        Files.writeString(temp.resolve("segments_2 - Copy"), "a copy");

        assertThatThrownBy(() -> TestIndex.in(temp))
                .hasMessageContainingAll("'segments_2 - Copy'", "Move it")
                .hasMessageNotContaining("damaged");
    }
}
