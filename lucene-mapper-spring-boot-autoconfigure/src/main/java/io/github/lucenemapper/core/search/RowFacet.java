package io.github.lucenemapper.core.search;

import io.github.lucenemapper.engine.FacetPlan;
import io.github.lucenemapper.engine.FacetResult;
import io.github.lucenemapper.engine.KeyAccumulator;
import io.github.lucenemapper.engine.PeriodAccumulator;
import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.StatsAccumulator;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.QueryTimeoutException;

/**
 * A facet that is worked out from the rows of the matches. Statistics and dates of a collection need that: the index
 * keeps an object's equal values only once, and its counts by key do not tell which keys share an object.
 */
record RowFacet(Map<String, FieldSchema> fields, KeyAccumulator accumulator) {

    /** Returns null for a facet that the engine can count. */
    static @Nullable RowFacet of(FacetPlan facet) {
        if (facet instanceof FacetPlan.Stats stats && hasCollection(stats.fields())) {
            return new RowFacet(stats.fields(), new StatsAccumulator(stats));
        }
        if (facet instanceof FacetPlan.Dates dates && hasCollection(dates.fields())) {
            return new RowFacet(dates.fields(), new PeriodAccumulator(dates));
        }
        return null;
    }

    private static boolean hasCollection(Map<String, FieldSchema> fields) {
        return fields.values().stream().anyMatch(FieldSchema::multiValued);
    }

    /** Uses up the accumulator, and closes the stream. */
    FacetResult count(Stream<RowMatch> matches, Duration timeout) {
        long started = System.nanoTime();
        try (matches) {
            matches.forEach(match -> {
                add(match.row());
                if (Duration.ofNanos(System.nanoTime() - started).compareTo(timeout) > 0) {
                    throw new QueryTimeoutException("A facet on a collection took longer than " + timeout.toMillis()
                            + " ms and was stopped. Narrow the search, or raise lucene.limits.search-timeout.");
                }
            });
        }
        return accumulator.result();
    }

    private void add(Row row) {
        FieldSchema field = fields.get(row.schema().name());
        if (field != null) {
            List<Object> keys = new ArrayList<>();
            row.schema().forEachValue(field, row, value -> keys.add(field.key(value)));
            accumulator.addMatch(field, keys);
        }
    }
}
