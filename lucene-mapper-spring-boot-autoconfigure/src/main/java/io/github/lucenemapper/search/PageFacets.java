package io.github.lucenemapper.search;

import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The counts and the statistics of a page, each by name and in the order in which they were asked for. */
@Internal
public record PageFacets(Map<String, List<FacetCount>> counts, Map<String, FacetStats> stats) {

    public PageFacets {
        counts = Collections.unmodifiableMap(counts);
        stats = Collections.unmodifiableMap(stats);
    }

    List<FacetCount> counts(String name) {
        List<FacetCount> found = counts.get(name);
        if (found == null) {
            String fix = stats.containsKey(name)
                    ? "Read statistics with stats(...)."
                    : "Ask for it with facet(...) before page(...).";
            throw new InvalidQueryException(
                    "This page has no facet " + Quoted.of(name) + "; it has " + counts.keySet() + ". " + fix);
        }
        return found;
    }

    FacetStats stats(String name) {
        FacetStats found = stats.get(name);
        if (found == null) {
            throw new InvalidQueryException("This page has no statistics " + Quoted.of(name) + "; it has "
                    + stats.keySet() + ". Ask for them with facet(Facet.stats(...)) before page(...).");
        }
        return found;
    }
}
