package io.github.lucenemapper.engine.lucene.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.lucenemapper.support.SetupException;
import io.github.lucenemapper.testing.ChildJvm;
import io.github.lucenemapper.testing.Folders;
import io.github.lucenemapper.testing.Seeds;
import io.github.lucenemapper.testing.TestIndex;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamageTest {

    @TempDir
    Path temp;

    /** Returns a folder as a crash leaves it, with 20 notes that only the log has. */
    private Path crashed() throws IOException {
        try (TestIndex index = TestIndex.in(temp.resolve("live"))) {
            Note.range(0, 20).forEach(index.template()::save);
            return Folders.copy(temp.resolve("live"), temp.resolve("crashed"));
        }
    }

    private Path closed() {
        try (TestIndex index = TestIndex.in(temp.resolve("closed"))) {
            index.template().saveAll(Note.range(0, 20));
        }
        return temp.resolve("closed");
    }

    private static Path only(Path folder, String namePart) throws IOException {
        List<Path> files = Folders.list(folder, namePart);
        assertThat(files).hasSize(1);
        return files.get(0);
    }

    private static void cut(Path file, long length) throws IOException {
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) length));
    }

    private static void assertRefusedUntouched(Path folder, String... words) throws IOException {
        Map<String, ByteBuffer> before = Folders.contents(folder);
        assertThatThrownBy(() -> TestIndex.in(folder))
                .isInstanceOf(SetupException.class)
                .hasMessageContaining(folder.toString())
                .hasMessageContainingAll(words);
        assertThat(Folders.contents(folder)).isEqualTo(before);
    }

    private static void assertHolds(Path folder, List<Note> notes) {
        try (TestIndex index = TestIndex.in(folder)) {
            assertThat(Note.all(index.template())).containsExactlyInAnyOrderElementsOf(notes);
        }
    }

    @Test
    void logAndStaleLockOfAKilledProcessGiveANormalStart() throws IOException {
        Path folder = crashed();
        assertThat(folder.resolve("write.lock")).exists();
        assertThat(only(folder, ".wal")).isNotEmptyFile();
        assertHolds(folder, Note.range(0, 20));
        assertThat(Folders.list(folder, ".wal")).isEmpty();
    }

    @Test
    void tailTornAtAnyByteLosesOnlyTheUnfinishedWrite() throws IOException {
        Path folder = crashed();
        long size = Files.size(only(folder, ".wal"));
        for (int missing : new int[] {1, 10, 30, 40, 45}) {
            Path copy = Folders.copy(folder, temp.resolve("cut" + missing));
            cut(only(copy, ".wal"), size - missing);
            assertHolds(copy, Note.range(0, 19));
        }
    }

    @Test
    void garbageAfterTheLastRecordIsATornTail() throws IOException {
        Path folder = crashed();
        byte[] garbage = new byte[5000];
        Seeds.random("garbage").nextBytes(garbage);
        Files.write(only(folder, ".wal"), garbage, StandardOpenOption.APPEND);
        assertHolds(folder, Note.range(0, 20));
    }

    @Test
    void anyDamagedByteBeforeTheLastRecordIsReported() throws IOException {
        Path folder = crashed();
        Path log = only(folder, ".wal");
        byte[] sound = Files.readAllBytes(log);
        for (int place = sound.length / 2; place < sound.length / 2 + 60; place++) {
            byte[] damaged = sound.clone();
            damaged[place] ^= 0x41;
            Files.write(log, damaged);
            assertRefusedUntouched(folder, "damaged at byte", "Restore a backup");
        }
    }

    @Test
    void missingLogIsReported() throws IOException {
        Path folder = crashed();
        Files.delete(only(folder, ".wal"));
        assertRefusedUntouched(folder, "is missing");
    }

    @Test
    void cutSegmentsFileIsReported() throws IOException {
        Path folder = closed();
        cut(only(folder, "segments_"), 10);
        assertRefusedUntouched(folder, "is damaged", "Restore a backup");
    }

    @Test
    void lostSegmentsFileIsNotTakenForAnEmptyIndex() throws IOException {
        Path folder = closed();
        Files.delete(only(folder, "segments_"));
        assertRefusedUntouched(folder, "segments file is lost");
    }

    @Test
    void cutDataFileIsReported() throws IOException {
        Path folder = closed();
        Path largest = Folders.list(folder, "_").stream()
                .max(Comparator.comparing(file -> file.toFile().length()))
                .orElseThrow();
        cut(largest, Files.size(largest) / 2);
        assertRefusedUntouched(folder, "is damaged");
    }

    @Test
    void newerFormatIsRefused() throws IOException {
        Path folder = closed();
        try (Directory directory = FSDirectory.open(folder);
                IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
            writer.setLiveCommitData(Map.of("lucene-mapper.format", "2", "lucene-mapper.catalog", "?")
                    .entrySet());
        }
        assertRefusedUntouched(folder, "storage format 2", "newer");
    }

    @Test
    void indexOfALuceneThatIsTooOldIsNotCalledDamaged() throws IOException {
        Path folder = closed();
        // The header ends with the version of the file's format, which was 6 in Lucene 6.
        setByte(only(folder, "segments_"), CodecUtil.headerLength("segments") - 1, 6);

        assertRefusedUntouched(folder, "too old", "exportTo");
    }

    @Test
    void indexThatAnOldLuceneOnlyCreatedIsNotCalledDamaged() throws IOException {
        assumeTrue(Version.LATEST.major == 9, "Lucene 10.6 opens such an index.");
        Path folder = closed();
        Path segments = only(folder, "segments_");
        String generation = segments.getFileName().toString().substring("segments_".length());
        // The header is followed by the three numbers of the version that wrote it, and by the one that created it.
        setByte(segments, CodecUtil.indexHeaderLength("segments", generation) + 3, 7);

        assertRefusedUntouched(folder, "too old", "exportTo");
    }

    /** Keeps the file's checksum right. */
    private static void setByte(Path file, int position, int value) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        bytes[position] = (byte) value;
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, bytes.length - Long.BYTES);
        Files.write(
                file,
                ByteBuffer.wrap(bytes)
                        .putLong(bytes.length - Long.BYTES, checksum.getValue())
                        .array());
    }

    @Test
    void zeroedSegmentsFileIsDamageAlthoughLuceneCallsItOld() throws IOException {
        Path folder = closed();
        Path segments = only(folder, "segments_");
        Files.write(segments, new byte[(int) Files.size(segments)]);

        assertRefusedUntouched(folder, "is damaged");
    }

    @Test
    void indexOfOtherCodeIsRefused() throws IOException {
        try (Directory directory = FSDirectory.open(temp);
                IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
            writer.addDocument(new Document());
        }
        assertRefusedUntouched(temp, "not made by Lucene Mapper");
    }

    @Test
    void folderOfUnrelatedFilesIsLeftAlone() throws IOException {
        Files.writeString(temp.resolve("_config.yml"), "a name that Lucene would take for its own");
        Files.writeString(temp.resolve("segments.txt"), "another");
        assertRefusedUntouched(temp, "_config.yml", "empty or new folder");
    }

    @Test
    void hiddenFilesDoNotMakeAFolderForeign() throws IOException {
        Files.writeString(temp.resolve(".gitkeep"), "kept");
        assertHolds(temp, List.of());
        assertThat(temp.resolve(".gitkeep")).hasContent("kept");
    }

    @Test
    void secondProcessIsRefusedUntilTheFirstIsKilled() throws Exception {
        Process first = ChildJvm.start(Holder.class, temp);
        try {
            assertThat(first.inputReader().lines().anyMatch("saved"::equals)).isTrue();
            assertThatThrownBy(() -> TestIndex.in(temp))
                    .hasMessageContainingAll(temp.toString(), "in use by another process", "lucene.index-path");
            assertThat(temp.resolve("write.lock")).exists();
        } finally {
            first.destroyForcibly().waitFor();
        }
        assertHolds(temp, List.of(Note.of(1)));
    }

    static final class Holder {
        public static void main(String[] arguments) {
            ChildJvm.haltWithParent();
            TestIndex.in(Path.of(arguments[0])).template().save(Note.of(1));
            System.out.println("saved");
        }
    }
}
