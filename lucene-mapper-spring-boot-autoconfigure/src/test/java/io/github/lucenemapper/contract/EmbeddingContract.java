package io.github.lucenemapper.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.testing.EngineContract;
import io.github.lucenemapper.testing.TestIndex;
import io.github.lucenemapper.testing.TopicEmbedder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/** When vectors are computed, and what happens when that fails. */
public abstract class EmbeddingContract extends EngineContract {

    @Searchable(name = "Faq")
    record Faq(
            String id,
            @FullText(semantic = true) String title,
            @FullText(semantic = true) List<String> lines) {}

    @Searchable(name = "Faq")
    record FaqWithViews(
            String id,
            @FullText(semantic = true) String title,
            @FullText(semantic = true) List<String> lines,
            int views) {}

    @Searchable(name = "Faq")
    record FaqOfWords(
            String id, @FullText String title, @FullText List<String> lines) {}

    @Searchable(name = "Scan")
    record Scan(
            String id,
            @FullText(semantic = true, stored = false) String text) {}

    @Searchable(name = "Scan")
    record ScanWithPages(
            String id,
            @FullText(semantic = true, stored = false) String text,
            int pages) {}

    private static final Faq CANCEL = new Faq("1", "Cancel", List.of("your subscription", " "));
    private static final Faq LOGIN = new Faq("2", "Password", List.of());

    private final TopicEmbedder embedder = new TopicEmbedder("topics");

    private TestIndex.Options with(TopicEmbedder used, Class<?> declared) {
        TestIndex.Options options = new TestIndex.Options().declare(declared);
        options.embedder = used;
        return options;
    }

    private LuceneTemplate filled() {
        LuceneTemplate lucene = restart(with(embedder, Faq.class));
        lucene.saveAll(List.of(CANCEL, LOGIN));
        assertThat(embedder.documents).containsExactly("Cancel\nyour subscription", "Password");
        embedder.documents.clear();
        return lucene;
    }

    private <T> T nearest(Class<T> type, String text) {
        return template().search(type).text(text).semantic(1).list(1).get(0);
    }

    @Test
    void onlyAChangedTextIsEmbeddedAgain() {
        LuceneTemplate lucene = filled();
        lucene.save(CANCEL);
        lucene.saveAll(Stream.of(CANCEL, new Faq("2", "Parcel", null), new Faq("3", "Parcel", null)));

        assertThat(embedder.documents).containsExactly("Parcel");
        assertThat(nearest(Faq.class, "delivery").id()).isEqualTo("2");
    }

    @Test
    void anObjectThatLosesItsTextLosesItsVector() {
        filled().save(new Faq("1", null, null));

        assertThat(template().search(Faq.class).text("paying").semantic(1).list(5))
                .containsExactly(LOGIN);
    }

    @Test
    void aRebuildAReindexAnImportAndAnUnrelatedMigrationEmbedNothing() {
        LuceneTemplate lucene = filled();
        lucene.admin().rebuild(Faq.class, Stream.of(CANCEL, LOGIN));
        lucene.admin().reindex(Faq.class);
        Path file = folder.resolve("export.jsonl");
        lucene.admin().exportTo(file);
        lucene.admin().clear();
        lucene.admin().importFrom(file);
        restart(with(embedder, FaqWithViews.class));

        assertThat(embedder.documents).isEmpty();
        assertThat(nearest(FaqWithViews.class, "locked").id()).isEqualTo("2");
        assertThat(template().admin().stats().orphaned()).isEmpty();
    }

    @Test
    void aMigrationFromTheSourceEmbedsOnlyWhatChanged() {
        restart(with(embedder, Scan.class)).saveAll(List.of(new Scan("1", "invoice"), new Scan("2", "login")));
        embedder.documents.clear();

        restart(with(embedder, ScanWithPages.class)
                .source(
                        ScanWithPages.class,
                        () -> Stream.of(new ScanWithPages("1", "invoice", 1), new ScanWithPages("2", "parcel", 1))));

        assertThat(embedder.documents).containsExactly("parcel");
        assertThat(nearest(ScanWithPages.class, "paying").id()).isEqualTo("1");
    }

    @Test
    void anotherModelIsAMappingChange() {
        filled();
        TopicEmbedder next = new TopicEmbedder("topics-2");
        TestIndex.Options strict = with(next, Faq.class);
        strict.migrate = false;
        assertThatThrownBy(() -> restart(strict)).hasMessageContainingAll("mapping of Faq", "topics-2");

        restart(with(next, Faq.class));

        assertThat(next.documents).containsExactlyInAnyOrder("Cancel\nyour subscription", "Password");
        assertThat(nearest(Faq.class, "paying")).isEqualTo(CANCEL);
    }

    @Test
    void markingAPropertyAsSemanticEmbedsTheStoredObjects() {
        restart(with(null, FaqOfWords.class)).save(new FaqOfWords("2", "Password", List.of()));

        restart(with(embedder, Faq.class));

        assertThat(nearest(Faq.class, "locked")).isEqualTo(LOGIN);
    }

    @Test
    void aSaveWritesNothingWhenTheEmbedderFailsLate() {
        LuceneTemplate lucene = filled();
        embedder.tamper = vector -> {
            if (vector[2] > 0) {
                throw new IllegalStateException("quota used up");
            }
            return vector;
        };
        List<Faq> many = IntStream.range(0, 3_000)
                .mapToObj(i -> new Faq("n" + i, i == 2_999 ? "parcel" : "text " + i, null))
                .toList();

        assertThatThrownBy(() -> lucene.save(new Faq("1", "parcel", null)))
                .isInstanceOf(DataAccessException.class)
                .hasMessageContaining("quota used up");
        assertThatThrownBy(() -> lucene.saveAll(many)).hasMessageContaining("quota used up");
        assertThat(lucene.search(Faq.class).list(5)).containsExactlyInAnyOrder(CANCEL, LOGIN);
    }

    @Test
    void aBadVectorIsRefusedByTheNameOfItsObject() {
        LuceneTemplate lucene = filled();
        Map.of(
                        "a vector of 2 numbers", new float[] {1, 2},
                        "a NaN", new float[] {1, 2, 3, Float.NaN},
                        "zeros", new float[4])
                .forEach((fault, bad) -> {
                    embedder.tamper = vector -> bad;
                    assertThatThrownBy(() -> lucene.save(new Faq("odd", "parcel", null)))
                            .isInstanceOf(InvalidDataAccessApiUsageException.class)
                            .hasMessageContainingAll("Faq", "odd", fault);
                });
        assertThat(lucene.count(Faq.class)).isEqualTo(2);
    }

    @Test
    void aLongTextIsCutBetweenCharacters() {
        filled().save(new Faq("long", "x" + "\uD83D\uDE00".repeat(10_000), null));

        assertThat(embedder.documents).containsExactly("x" + "\uD83D\uDE00".repeat(3_999));
    }

    @Test
    void withoutAnEmbedderStartUpNamesTheDependency() {
        assertThatThrownBy(() -> restart(with(null, Faq.class)))
                .hasMessageContainingAll("Faq", "lucene-mapper-spring-boot-starter-semantic");
    }
}
