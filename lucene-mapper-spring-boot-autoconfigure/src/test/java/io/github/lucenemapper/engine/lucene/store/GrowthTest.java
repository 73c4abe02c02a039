package io.github.lucenemapper.engine.lucene.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.annotation.Embedding;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.testing.TestIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.data.geo.Point;

/** Rebuilds and migrations leave nothing behind for good. */
class GrowthTest {
    private static final int ROUNDS = Integer.getInteger("growth.rounds", 30);

    record Place(
            String id,
            @FullText(termVectors = true) String name,
            int rank,
            Point point,
            @Embedding(dimensions = 2) float[] vector) {}

    @TempDir
    Path folder;

    private IndexStore store;
    private int probes;

    private TestIndex open() {
        store = new IndexStore(new StoreSettings(folder, null, false, Duration.ZERO), Analyzers.builtIn());
        return TestIndex.on(store, new TestIndex.Options());
    }

    private static Place place(int round) {
        return new Place("p" + round, "place of round" + round, round, new Point(10, 50), new float[] {1, round});
    }

    private int fieldsInSegments() {
        try (Snapshot snapshot = store.acquireNewest()) {
            return FieldInfos.getMergedFieldInfos(snapshot.searcher().getIndexReader())
                    .size();
        }
    }

    /** The writer numbers every field that it has ever seen, so a new one shows how many it keeps on the heap. */
    private int fieldsInWriter() throws IOException {
        String name = "probe" + ++probes;
        store.writer().addDocument(List.of(new StringField(name, "", Field.Store.NO)));
        try (Snapshot snapshot = store.acquireNewest()) {
            return snapshot.searcher().getIndexReader().leaves().stream()
                            .map(leaf -> leaf.reader().getFieldInfos().fieldInfo(name))
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElseThrow()
                            .number
                    - probes;
        }
    }

    @Test
    void rebuildsAddNoFieldsAlsoWhenTheyFailOrTheApplicationRestarts() throws IOException {
        int level = 0;
        for (int start = 0; start < 2; start++) {
            try (TestIndex index = open()) {
                LuceneTemplate template = index.template();
                for (int round = start * ROUNDS / 2; round < (start + 1) * ROUNDS / 2; round++) {
                    template.save(Note.of(round));
                    template.admin().rebuild(Place.class, Stream.of(place(round)));
                    assertThatThrownBy(() -> template.admin().rebuild(Place.class, Stream.of(place(-1), null)))
                            .hasMessageContaining("null");
                    assertThat(template.search(Place.class).text("place").list(5))
                            .map(Place::rank)
                            .containsExactly(round);
                    level = round == 1 ? fieldsInWriter() : level;
                }
                assertThat(fieldsInWriter()).isLessThanOrEqualTo(level);
                assertThat(template.count(Note.class)).isEqualTo((start + 1) * ROUNDS / 2);
            }
        }
    }

    @Test
    void mergeDropsTheFieldsOfATypeThatIsGone() {
        try (TestIndex index = open()) {
            index.template().save(Note.of(0));
            int ofNotes = fieldsInSegments();
            index.template().saveAll(List.of(Note.of(1), place(1)));
            index.engine().drop("Place");

            index.template().admin().optimize();

            assertThat(fieldsInSegments()).isEqualTo(ofNotes);
            assertThat(index.template().search(Note.class).text("note").count()).isEqualTo(2);
        }
    }

    @Test
    void indexThatHasGrownShrinksByItself() throws IOException {
        int needed;
        try (TestIndex index = open()) {
            index.template().saveAll(List.of(Note.of(1), place(1)));
            needed = fieldsInSegments();
        }
        growAsTheFirstReleaseDid();

        try (TestIndex index = open()) {
            await().untilAsserted(() -> assertThat(fieldsInSegments()).isEqualTo(needed));
            assertThat(index.template().search(Place.class).text("round1").count())
                    .isOne();
            assertThat(index.template()
                            .search(Place.class)
                            .nearest("vector", place(1).vector(), 1)
                            .list(1))
                    .hasSize(1);
            assertThat(Note.all(index.template())).containsExactly(Note.of(1));
        }
    }

    /** Leaves one segment with no deleted document, which Lucene would never merge again. */
    private void growAsTheFirstReleaseDid() throws IOException {
        try (Directory directory = FSDirectory.open(folder);
                IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
            for (int generation = 100; generation < 700; generation++) {
                writer.addDocument(List.of(
                        new StringField("#generation", "100", Field.Store.NO),
                        new KeywordField("Place@" + generation + ":id", "p", Field.Store.NO),
                        new LongField("Place@" + generation + ":rank", 1, Field.Store.NO)));
            }
            writer.forceMerge(1);
            writer.deleteDocuments(new Term("#generation", "100"));
            writer.forceMerge(1);
        }
    }

    @Test
    void mergeKeepsTheFieldsOfTheApplicationsOwnDocuments() throws IOException {
        try (TestIndex index = open()) {
            store.writer().addDocument(List.of(new StringField("room@7:name", "own", Field.Store.NO)));
            index.template().saveAll(Note.range(0, 2));
            index.template().deleteById("n0", Note.class);

            index.template().admin().optimize();

            try (Snapshot snapshot = store.acquireNewest()) {
                assertThat(snapshot.searcher().count(new TermQuery(new Term("room@7:name", "own"))))
                        .isOne();
            }
        }
    }
}
