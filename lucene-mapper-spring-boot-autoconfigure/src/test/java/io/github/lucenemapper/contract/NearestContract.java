package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.not;
import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.lucenemapper.annotation.Embedding;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchPage;
import io.github.lucenemapper.testing.EngineContract;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.util.VectorUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;

public abstract class NearestContract extends EngineContract {

    record Doc(
            int id,
            @FullText String text,
            @Keyword String shelf,
            @Embedding(dimensions = 2) float[] vector) {}

    record Photo(int id, @Embedding(dimensions = 2) float[] vector) {}

    record Clip(String id, @Embedding(dimensions = 2) float[] vector) {}

    record Note(String id, @FullText String text) {}

    record Wide(
            int id,
            boolean even,
            @Embedding(dimensions = 4096) float[] vector) {}

    private static final float[] EAST = {1, 0};

    private static float[] at(double degrees) {
        return new float[] {(float) Math.cos(Math.toRadians(degrees)), (float) Math.sin(Math.toRadians(degrees))};
    }

    @BeforeEach
    void saveDocs() {
        template()
                .saveAll(List.of(
                        new Doc(1, "cat", "a", at(0)),
                        new Doc(2, "one dog and other words", "b", at(20)),
                        new Doc(3, "bird", "b", at(40))));
        assertThat(docs().count()).isEqualTo(3);
        template().saveAll(List.of(new Doc(4, "dog", "a", at(180)), new Doc(5, "a dog too", "b", null)));
    }

    private Search<Doc> docs() {
        return template().search(Doc.class);
    }

    @Test
    void nearestAreChosenAmongThoseThatPassTheFilter() {
        assertThat(docs().nearest("vector", EAST, 2).list(9))
                .extracting(Doc::id)
                .containsExactly(1, 2);
        assertThat(docs().nearest("vector", EAST, 99).list(9))
                .extracting(Doc::id)
                .containsExactly(1, 2, 3, 4);
        assertThat(docs().nearest("vector", EAST, 2)
                        .filter(where("shelf").is("a"))
                        .list(9))
                .extracting(Doc::id)
                .containsExactly(1, 4);
    }

    @Test
    void neighboursCanBeCountedSortedAndFaceted() {
        SearchPage<Doc> page = docs().nearest("vector", EAST, 3)
                .facet("shelf")
                .page(PageRequest.of(0, 2, Sort.by("id").descending()));

        assertThat(page.objects()).extracting(Doc::id).containsExactly(3, 2);
        assertThat(page.getTotalElements()).isEqualTo(3);
        assertThat(page.facet("shelf")).hasToString("[b (2), a (1)]");
    }

    @Test
    void severalTypesShareTheK() {
        template().save(new Photo(1, at(10)));

        assertThat(template().search(Object.class).nearest("vector", EAST, 3).hits(9))
                .extracting(SearchHit::type)
                .containsExactly("Doc", "Photo", "Doc");
    }

    @Test
    void textAndVectorAreFusedByReciprocalRank() {
        Search<Doc> both = docs().text("dog").nearest("vector", EAST, 2);

        assertThat(both.list(9)).extracting(Doc::id).containsExactly(2, 1, 4, 5);
        assertThat(both.hits(9))
                .extracting(SearchHit::score)
                .containsExactly(1f / 62 + 1f / 63, 1f / 61, 1f / 61, 1f / 62);
        assertThat(both.filter(where("shelf").is("a")).stream())
                .extracting(Doc::id)
                .containsExactly(4, 1);
    }

    @Test
    void aTypeWithoutTheVectorIsFoundByItsWordsAlone() {
        template().save(new Note("1", "bird"));
        Search<Object> all = template().search(Object.class).nearest("vector", EAST, 1);

        assertThat(all.hits(9)).extracting(SearchHit::type).containsExactly("Doc");
        assertThat(all.text("bird").hits(9))
                .extracting(SearchHit::type)
                .containsExactlyInAnyOrder("Doc", "Doc", "Note");
    }

    @Test
    void fusedMatchesAreScrolledAndHighlighted() {
        Search<Doc> both = docs().text("dog")
                .filter(not(where("text").matchesWords("too")))
                .nearest("vector", EAST, 2)
                .highlight("text");

        Window<SearchHit<Doc>> first = both.scroll(ScrollPosition.keyset(), 2);
        Window<SearchHit<Doc>> rest = both.scroll(first.positionAt(1), 2);

        assertThat(first).extracting(hit -> hit.content().id()).containsExactly(2, 1);
        assertThat(rest).extracting(hit -> hit.highlights("text")).containsExactly(List.of("<mark>dog</mark>"));
    }

    @Test
    void aScoreIsTheCosineBroughtBetweenZeroAndOne() {
        List<SearchHit<Doc>> hits =
                docs().nearest("vector", new float[] {7, 0}, 4).hits(9);

        assertThat(hits)
                .hasSize(4)
                .allSatisfy(hit ->
                        assertThat(hit.score()).isCloseTo((1 + hit.content().vector()[0]) / 2, within(1e-6f)));
    }

    @Test
    void anyTextIdIsFoundAndTiesKeepTheirOrder() {
        List<String> ids = List.of("007", "7", "a \"b\" \\ {{c}}", "x".repeat(3_000), "猫🐈");
        template().saveAll(ids.stream().map(id -> new Clip(id, EAST)).toList());

        assertThat(template().search(Clip.class).nearest("vector", EAST, 5).list(9))
                .extracting(Clip::id)
                .containsExactlyElementsOf(ids);
    }

    @Test
    void changesAndRebuildsAreFollowed() {
        template().save(new Doc(4, "dog", "a", at(5)));
        template().save(new Doc(2, "dog", "b", null));
        template().deleteById(1, Doc.class);
        assertThat(docs().nearest("vector", EAST, 9).list(9))
                .extracting(Doc::id)
                .containsExactly(4, 3);

        template().admin().rebuild(Doc.class, docs().list(9).stream());
        template().admin().optimize();
        restart();

        assertThat(docs().nearest("vector", EAST, 9).list(9))
                .extracting(Doc::id)
                .containsExactly(4, 3);
        assertThat(docs().filter(where("vector").isNull()).list(9))
                .extracting(Doc::id)
                .containsExactlyInAnyOrder(2, 5);
    }

    @Test
    void theWidestVectorsAgreeWithComparingThemAll() {
        Random random = new Random(11);
        List<Wide> all = IntStream.range(0, 60)
                .mapToObj(id -> new Wide(id, id % 2 == 0, anyVector(random)))
                .toList();
        template().saveAll(all);

        for (int round = 0; round < 10; round++) {
            float[] wanted = anyVector(random);
            int k = 1 + random.nextInt(8);
            assertThat(template()
                            .search(Wide.class)
                            .filter(where("even").is(true))
                            .nearest("vector", wanted, k)
                            .list(99))
                    .extracting(Wide::id)
                    .containsExactlyElementsOf(all.stream()
                            .filter(Wide::even)
                            .sorted(Comparator.comparingDouble(wide -> -VectorUtil.cosine(wanted, wide.vector())))
                            .limit(k)
                            .map(Wide::id)
                            .toList());
        }
    }

    private static float[] anyVector(Random random) {
        float[] vector = new float[4096];
        for (int i = 0; i < vector.length; i++) {
            vector[i] = (float) random.nextGaussian();
        }
        return vector;
    }

    @Test
    void thousandsOfMatchesKeepTheOrderOfTheirWords() {
        template()
                .saveAll(IntStream.range(10, 1_510)
                        .mapToObj(id -> new Doc(id, "fox" + " and".repeat(id % 5), "c", id == 14 ? at(90) : null))
                        .toList());
        Search<Doc> foxes = docs().text("fox");
        List<Integer> byWords =
                foxes.stream().map(Doc::id).filter(id -> id != 14).toList();
        Search<Doc> both = foxes.nearest("vector", at(90), 1);

        assertThat(both.count()).isEqualTo(1_500);
        assertThat(both.stream().map(Doc::id).toList())
                .isEqualTo(Stream.concat(Stream.of(14), byWords.stream()).toList());
        assertThat(both.page(PageRequest.of(1_100, 1)).getContent().get(0).score())
                .isEqualTo(1f / (61 + 900));
    }

    @Test
    void badVectorsAreRefused() {
        assertThatThrownBy(() -> docs().nearest("vector", new float[3], 1).count())
                .hasMessageContaining("it has 2 dimensions, and the vector has 3");
        assertThatThrownBy(() -> docs().nearest("vector", new float[2], 1).count())
                .hasMessageContaining("no direction");
        assertThatThrownBy(() ->
                        docs().nearest("vector", new float[] {Float.NaN, 1}, 1).count())
                .hasMessageContaining("finite");
        assertThatThrownBy(() -> docs().nearest("vector", EAST, 0).count()).hasMessageContaining("asks for 0");
        assertThatThrownBy(() -> docs().nearest("text", EAST, 1).count()).hasMessageContaining("@Embedding");
    }
}
