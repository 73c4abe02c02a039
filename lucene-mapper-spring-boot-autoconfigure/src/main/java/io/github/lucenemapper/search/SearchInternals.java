package io.github.lucenemapper.search;

import io.github.lucenemapper.support.Internal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Gives the library's other packages the members of this package's public types that applications should not see. */
@Internal
public final class SearchInternals {

    private SearchInternals() {}

    public static Criteria criteria(CriteriaNode node) {
        return new Criteria(node);
    }

    public static CriteriaNode node(Criteria criteria) {
        return criteria.condition();
    }

    public static FacetNode node(Facet facet) {
        return facet.node();
    }

    public static boolean ignoresOwnFilter(Facet facet) {
        return facet.ignoresOwnFilter();
    }

    public static FacetCount rangeCount(@Nullable String from, @Nullable String to, long count) {
        return FacetCount.ofRange(from, to, count);
    }

    public static FacetCount periodCount(String label, @Nullable String from, @Nullable String to, long count) {
        return FacetCount.ofPeriod(label, from, to, count);
    }

    public static FacetStats stats(long count, @Nullable Object min, @Nullable Object max, @Nullable BigDecimal sum) {
        return new FacetStats(count, min, max, sum);
    }

    public static BoostNode node(Boost boost) {
        return boost.node();
    }

    public static double weight(Boost boost) {
        return boost.weight();
    }

    /** The highlighter takes a property and a text that the caller supplies. */
    public static <T> SearchHit<T> hit(
            T content,
            float score,
            String type,
            Map<String, List<String>> highlights,
            List<String> explanation,
            BiFunction<String, String, List<String>> highlighter) {
        return new SearchHit<>(content, score, type, highlights, explanation, highlighter);
    }

    /**
     * Throws what an end would throw for a mistake in names, operations or syntax, and runs nothing. Values that are not
     * known yet are given as {@link CriteriaNode.Unbound#VALUE}.
     */
    public static void check(Search<?> search) {
        // Every end plans its search, and this one then has nothing to ask. Being public, it passes through decorators.
        search.suggest(0);
    }
}
