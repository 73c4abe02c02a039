package io.github.lucenemapper.test.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.FacetCount;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchPage;
import io.github.lucenemapper.test.DataLuceneTest;
import io.github.lucenemapper.test.TestHits;
import io.github.lucenemapper.test.TestPage;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.data.domain.PageRequest;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

@DataLuceneTest
class TestPageTest {

    @Searchable(name = "Novel")
    record Book(String id, String title, String genre, int year) {}

    private static final Book DUNE = new Book("1", "Dune", "sf", 1965);

    @Autowired
    LuceneTemplate template;

    @Test
    void pageHasTheJsonOfARealOne() {
        template.saveAll(List.of(DUNE, new Book("2", "Children of Dune", "sf", 1976)));
        PageRequest first = PageRequest.of(0, 1);
        SearchPage<Book> real = template.search(Book.class)
                .text("dune")
                .highlight("title")
                .facet("genre")
                .facet(Facet.stats("year"))
                .page(first);

        SearchHit<Book> hit =
                TestHits.of(DUNE, real.getContent().get(0).score(), Map.of("title", List.of("<mark>Dune</mark>")));
        SearchPage<Book> made = TestPage.ofHits(List.of(hit))
                .paged(first, 2)
                .facet("genre", new FacetCount("sf", 2))
                .stats("year", 1976, 1965)
                .build();

        assertThat(json(made)).isEqualTo(json(real));
        assertThat(made.hasNext()).isTrue();
    }

    private static String json(SearchPage<?> page) {
        return JsonMapper.shared()
                .<ObjectNode>valueToTree(page)
                .without("tookMillis")
                .toString();
    }

    @Test
    void plainPageHoldsItsObjectsAndWhatItWasTold() {
        SearchPage<Book> page = TestPage.of(List.of(DUNE))
                .didYouMean("dune")
                .ignoredWords("sand")
                .build();

        assertThat(page.getContent()).containsExactly(TestHits.of(DUNE));
        assertThat(page.getTotalElements()).isOne();
        assertThat(page.didYouMean()).contains("dune");
        assertThat(page.ignoredWords()).containsExactly("sand");
        assertThatThrownBy(() -> page.facet("genre")).hasMessageContaining("no facet 'genre'");
        assertThat(json(TestPage.of(List.of()).build())).contains("\"totalElements\":0");
    }

    @Test
    void pageThatNoSearchCouldGiveIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TestPage.of(List.of(DUNE)).paged(PageRequest.of(3, 10), 5))
                .withMessageContaining("total of 5");
    }
}
