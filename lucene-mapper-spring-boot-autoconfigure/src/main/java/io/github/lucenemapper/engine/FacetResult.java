package io.github.lucenemapper.engine;

import io.github.lucenemapper.search.FacetCount;
import io.github.lucenemapper.search.FacetStats;
import io.github.lucenemapper.support.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one facet gave.
 *
 * @param stats null unless the facet asked for statistics, in which case there are no counts
 */
@Internal
public record FacetResult(List<FacetCount> counts, @Nullable FacetStats stats) {

    public static FacetResult of(List<FacetCount> counts) {
        return new FacetResult(counts, null);
    }
}
