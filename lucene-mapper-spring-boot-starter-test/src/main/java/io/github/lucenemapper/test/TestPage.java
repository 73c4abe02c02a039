package io.github.lucenemapper.test;

import io.github.lucenemapper.search.DefaultSearchPage;
import io.github.lucenemapper.search.FacetCount;
import io.github.lucenemapper.search.FacetStats;
import io.github.lucenemapper.search.PageFacets;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchInternals;
import io.github.lucenemapper.search.SearchPage;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.data.domain.Pageable;
import org.springframework.util.Assert;

/**
 * Builds the page that a mocked repository returns. It behaves as a real one does, and has the same JSON.
 *
 * <pre>{@code
 * TestPage.of(List.of(dune)).paged(PageRequest.of(0, 1), 42).build()
 * }</pre>
 */
public final class TestPage<T> {

    private final List<SearchHit<T>> hits;
    private final Map<String, List<FacetCount>> facets = new LinkedHashMap<>();
    private final Map<String, FacetStats> stats = new LinkedHashMap<>();
    private Pageable pageable = Pageable.unpaged();
    private long total;
    private List<String> ignoredWords = List.of();
    private Optional<String> didYouMean = Optional.empty();

    private TestPage(List<SearchHit<T>> hits) {
        this.hits = List.copyOf(hits);
        this.total = hits.size();
    }

    /** Starts an unpaged page with a {@linkplain TestHits#of(Object) plain hit} for each object. */
    public static <T> TestPage<T> of(List<? extends T> objects) {
        return new TestPage<>(objects.stream().map(TestHits::<T>of).toList());
    }

    /** Starts an unpaged page of hits from {@link TestHits}. */
    public static <T> TestPage<T> ofHits(List<SearchHit<T>> hits) {
        return new TestPage<>(hits);
    }

    /** Makes this one page among a total of matches. */
    public TestPage<T> paged(Pageable pageable, long total) {
        long before = pageable.isPaged() && !hits.isEmpty() ? pageable.getOffset() : 0;
        Assert.isTrue(
                total >= before + hits.size() && (pageable.isUnpaged() || hits.size() <= pageable.getPageSize()),
                () -> hits.size() + " hits do not fit " + pageable + " of a total of " + total);
        this.pageable = pageable;
        this.total = total;
        return this;
    }

    public TestPage<T> facet(String name, FacetCount... counts) {
        facets.put(name, List.of(counts));
        return this;
    }

    /** Adds the statistics of these numbers. */
    public TestPage<T> stats(String name, Number... values) {
        List<BigDecimal> sorted = Stream.of(values)
                .map(value -> new BigDecimal(value.toString()))
                .sorted()
                .toList();
        stats.put(
                name,
                SearchInternals.stats(
                        sorted.size(),
                        sorted.isEmpty() ? null : sorted.get(0),
                        sorted.isEmpty() ? null : sorted.get(sorted.size() - 1),
                        sorted.stream().reduce(BigDecimal.ZERO, BigDecimal::add)));
        return this;
    }

    public TestPage<T> didYouMean(String text) {
        didYouMean = Optional.of(text);
        return this;
    }

    public TestPage<T> ignoredWords(String... words) {
        ignoredWords = List.of(words);
        return this;
    }

    public SearchPage<T> build() {
        Optional<String> correction = didYouMean;
        PageFacets all = new PageFacets(new LinkedHashMap<>(facets), new LinkedHashMap<>(stats));
        return new DefaultSearchPage<>(hits, pageable, total, all, Duration.ZERO, ignoredWords, () -> correction);
    }
}
