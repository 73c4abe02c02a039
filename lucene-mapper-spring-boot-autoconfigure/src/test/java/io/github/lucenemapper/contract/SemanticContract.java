package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.FacetCount;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchPage;
import io.github.lucenemapper.testing.EngineContract;
import io.github.lucenemapper.testing.TestIndex;
import io.github.lucenemapper.testing.TopicEmbedder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.dao.DataAccessException;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Window;

/** Searching by meaning. */
public abstract class SemanticContract extends EngineContract {

    record Article(
            String id,
            @FullText(semantic = true) String title,
            @FullText String note,
            @Keyword String lang) {}

    record Plain(String id, @FullText String title) {}

    private final TopicEmbedder embedder = new TopicEmbedder("topics");

    @BeforeEach
    void fill() {
        TestIndex.Options options = new TestIndex.Options();
        options.embedder = embedder;
        restart(options)
                .saveAll(List.of(
                        new Article("cancel", "Cancel your subscription", "monthly plan", "en"),
                        new Article("mixed", "Invoice for shipping", "yearly plan", "de"),
                        new Article("login", "Password locked", null, "en"),
                        new Article("blank", " ", "bus stop", "en")));
    }

    private Search<Article> search(String text) {
        return template().search(Article.class).text(text);
    }

    private static List<String> ids(Search<Article> search) {
        return search.list(2_000).stream().map(Article::id).toList();
    }

    @Test
    void findsByMeaningWhatHasNoneOfTheWords() {
        assertThat(ids(search("paying"))).isEmpty();
        assertThat(ids(search("paying").semantic())).containsExactly("cancel", "mixed", "login");
    }

    @Test
    void theShareWeighsMeaningAgainstWords() {
        assertThat(ids(search("stop").semantic(0))).containsExactly("blank");
        assertThat(embedder.queries).isEmpty();
        assertThat(ids(search("stop").semantic(0.7))).containsExactly("cancel", "mixed", "blank", "login");
        assertThat(ids(search("stop").semantic(1))).containsExactly("cancel", "mixed", "login");

        List<SearchHit<Article>> hits = search("stop").semantic().hits(2);
        assertThat(hits).extracting(hit -> hit.content().id()).containsExactly("blank", "cancel");
        assertThat(hits.get(0).score()).isCloseTo(0.6f, within(1e-5f));
        assertThat(hits.get(1).score()).isCloseTo(0.4f, within(1e-5f));
    }

    @Test
    void filtersFacetsAndHighlightsCoverBothSidesWithOneEmbedding() {
        SearchPage<Article> page = search("cancel stop")
                .semantic()
                .filter(where("lang").is("en"))
                .facet(Facet.values("lang").withoutOwnFilter())
                .highlight("title")
                .page(PageRequest.of(0, 1));

        assertThat(page.getTotalElements()).isEqualTo(3);
        assertThat(page.facet("lang"))
                .extracting(FacetCount::value, FacetCount::count)
                .containsExactly(tuple("en", 3L), tuple("de", 1L));
        assertThat(page.getContent().get(0).highlights("title"))
                .containsExactly("<mark>Cancel</mark> your subscription");
        assertThat(embedder.queries).containsExactly("cancel stop");
    }

    @Test
    void operatorsBindTheMeaningToo() {
        assertThat(ids(search("paying -monthly").semantic())).containsExactly("mixed", "login");
        assertThat(ids(search("paying +plan").semantic(1))).containsExactly("cancel", "mixed");
        assertThat(ids(search("paying +\"yearly plan\"").semantic())).containsExactly("mixed");
        assertThat(ids(search("paying").syntax("lang:de").semantic())).containsExactly("mixed");
        assertThat(embedder.queries).containsExactly("paying", "paying plan", "paying yearly plan", "paying");
        assertThat(ids(search("paying money").allWords().semantic())).containsExactly("cancel", "mixed", "login");
    }

    @Test
    void aTextWithNothingToEmbedIsSearchedAsWithoutTheStep() {
        assertThat(search(" ").semantic().count()).isEqualTo(4);
        assertThat(ids(search("-monthly").semantic())).isEqualTo(ids(search("-monthly")));
        assertThat(search("?!").semantic().count()).isZero();
        assertThat(embedder.queries).isEmpty();
    }

    @Test
    void similarToUsesTheStoredVector() {
        assertThat(ids(template().search(Article.class).similarTo("cancel").semantic(1)))
                .containsExactly("mixed", "login");
        assertThat(ids(template().search(Article.class).similarTo("blank").semantic(1)))
                .isEmpty();
        assertThat(ids(template().search(Article.class).similarTo("unknown").semantic()))
                .isEmpty();
        assertThat(embedder.queries).isEmpty();
    }

    @Test
    void aTypeWithoutVectorsTakesPartByItsWords() {
        template().save(new Plain("plain", "Paying by card"));

        assertThat(template().search(Object.class).text("paying").semantic().list(2))
                .containsExactly(
                        new Plain("plain", "Paying by card"),
                        new Article("cancel", "Cancel your subscription", "monthly plan", "en"));
    }

    @Test
    void pagesAndKeysetsWalkOneOrderPastTheBestHundredOfEachSide() {
        template()
                .saveAll(IntStream.range(0, 1_200)
                        .mapToObj(i -> new Article("n" + i, null, "zebra" + " x".repeat(i % 40), "en"))
                        .toList());
        template()
                .saveAll(IntStream.range(0, 130)
                        .mapToObj(i -> new Article("v" + i, "parcel" + " invoice".repeat(i), null, "en"))
                        .toList());
        Search<Article> search = search("zebra delivery").semantic();
        List<String> all = ids(search);

        assertThat(all).hasSize(1_300).doesNotHaveDuplicates();
        assertThat(search.count()).isEqualTo(1_300);
        assertThat(all.stream().filter(id -> id.startsWith("n"))).containsExactlyElementsOf(ids(search("zebra")));
        assertThat(search.page(PageRequest.of(3, 50)).map(hit -> hit.content().id()))
                .containsExactlyElementsOf(all.subList(150, 200));
        List<String> scrolled = new ArrayList<>();
        Window<SearchHit<Article>> window = search.scroll(ScrollPosition.keyset(), 500);
        for (; !window.isEmpty(); window = search.scroll(window.positionAt(window.size() - 1), 500)) {
            window.forEach(hit -> scrolled.add(hit.content().id()));
        }
        assertThat(scrolled).isEqualTo(all);
    }

    @Test
    void aSearchThrowsWhenTheEmbedderFails() {
        embedder.tamper = vector -> {
            throw new IllegalStateException("quota used up");
        };
        assertThatThrownBy(() -> search("paying").semantic().list(1))
                .isInstanceOf(DataAccessException.class)
                .hasMessageContainingAll("topics", "quota used up");

        embedder.tamper = vector -> new float[] {1, 2};
        assertThatThrownBy(() -> search("paying").semantic().list(1))
                .hasMessageContainingAll("the search text", "a vector of 2 numbers");
    }

    @Test
    void mistakesNameTheirFix() {
        assertThatThrownBy(() ->
                        template().search(Plain.class).text("x").semantic().list(1))
                .isInstanceOf(InvalidQueryException.class)
                .hasMessageContainingAll("Plain", "@FullText(semantic = true)");
        for (double share : new double[] {-0.1, 40, Double.NaN}) {
            assertThatThrownBy(() -> search("x").semantic(share).list(1)).hasMessageContaining("from 0 to 1");
        }
        assertThatThrownBy(() -> search("x").similarTo("cancel").semantic().list(1))
                .hasMessageContaining("a text or similarTo");
        assertThatThrownBy(() -> search("x")
                        .nearest("title", new float[] {1, 0, 0, 0}, 1)
                        .semantic()
                        .list(1))
                .hasMessageContaining("nearest(...)");
    }
}
