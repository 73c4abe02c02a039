package io.github.lucenemapper.compatibility.app;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.mapping.Everything;
import io.github.lucenemapper.search.Boost;
import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchPage;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.data.domain.Pageable;

/** Checks that steps which the release lacks work on what it indexed, where decimals and instants have text keys. */
final class Shaping {

    private final Search<Everything> search;
    private final List<Everything> saved;

    Shaping(LuceneTemplate template, Content content) {
        this.search = template.search(Everything.class);
        this.saved = content.everything;
    }

    void check() {
        checkBoost("decimal", Everything::decimal);
        checkBoost("instant", Everything::instant);
        checkStatistics();
        checkElements();
    }

    private <V extends Comparable<V>> void checkBoost(String property, Function<Everything, V> value) {
        List<Float> lifts = search.boost(Boost.high(property)).hits(saved.size()).stream()
                .sorted(Comparator.comparing(
                        hit -> value.apply(hit.content()), Comparator.nullsFirst(Comparator.<V>naturalOrder())))
                .map(SearchHit::score)
                .toList();
        assertThat(lifts).as(property).hasSameSizeAs(saved).isSorted();
        assertThat(lifts.get(0)).as(property).isLessThan(lifts.get(lifts.size() - 1));
    }

    private void checkStatistics() {
        SearchPage<Everything> page = search.facet(Facet.stats("decimal"))
                .facet(Facet.stats("instant"))
                .page(Pageable.ofSize(1));
        assertThat(page.stats("decimal").sum())
                .isEqualByComparingTo(values(Everything::decimal).reduce(BigDecimal.ZERO, BigDecimal::add));
        assertThat(page.stats("instant").max())
                .isEqualTo(values(Everything::instant).max(Instant::compareTo).orElseThrow());
    }

    private void checkElements() {
        Criteria named = where("name").isNotNull().and("made").greaterThan(Instant.EPOCH);
        List<Long> expected = saved.stream()
                .filter(each -> each.parts() != null && each.parts().stream().anyMatch(Shaping::isNamedAndRecent))
                .map(Everything::id)
                .toList();
        assertThat(search.filter(where("parts").anyElement(named)).stream().map(Everything::id))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    private static boolean isNamedAndRecent(Everything.Part part) {
        return part != null
                && part.name() != null
                && part.made() != null
                && part.made().isAfter(Instant.EPOCH);
    }

    private <V> Stream<V> values(Function<Everything, V> property) {
        return saved.stream().map(property).filter(Objects::nonNull);
    }
}
