package io.github.lucenemapper.engine.lucene.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.testing.TestIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.KeepOnlyLastCommitDeletionPolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.SnapshotDeletionPolicy;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeTest {

    private static final int FLUSHES = 30;

    record Item(String id) {}

    @TempDir
    Path temp;

    @Test
    void aDeferredFlushLeavesItsMergesUntilTheyAreAskedFor() throws IOException {
        IndexWriterConfig config = WriterConfig.of(
                        new StandardAnalyzer(),
                        new SnapshotDeletionPolicy(new KeepOnlyLastCommitDeletionPolicy()),
                        new TieredMergePolicy())
                .setMergeScheduler(new SerialMergeScheduler());
        try (IndexWriter writer = new IndexWriter(new ByteBuffersDirectory(), config)) {
            for (int i = 0; i < FLUSHES; i++) {
                writer.addDocument(List.of(new StringField("id", "d" + i, Field.Store.NO)));
                DeferrableMerges.deferDuring(writer::flushNextBuffer);
            }
            assertThat(segments(writer)).isEqualTo(FLUSHES);

            writer.maybeMerge();

            assertThat(segments(writer)).isLessThan(FLUSHES / 2);
        }
    }

    @Test
    void anIndexThatTakesOnlyBulkLoadsIsStillMerged() {
        IndexStore store = new IndexStore(new StoreSettings(temp, null, true, Duration.ZERO), Analyzers.builtIn());
        try (TestIndex index = TestIndex.on(store, new TestIndex.Options())) {
            for (int load = 0; load < FLUSHES; load++) {
                index.template()
                        .saveAll(IntStream.range(load * 1100, (load + 1) * 1100).mapToObj(i -> new Item("i" + i)));
            }

            // Opening a reader on the writer could itself start the merges, so the segments are counted by their files.
            await().untilAsserted(() -> assertThat(store.writer().getDirectory().listAll())
                    .filteredOn(name -> name.endsWith(".si"))
                    .hasSizeLessThan(FLUSHES));
            assertThat(index.template().count(Item.class)).isEqualTo(FLUSHES * 1100);
        }
    }

    private static int segments(IndexWriter writer) throws IOException {
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
            return reader.leaves().size();
        }
    }
}
