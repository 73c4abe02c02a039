package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.schema.KeyRange;
import io.github.lucenemapper.schema.KeyTerms;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.LeafReader;
import org.jspecify.annotations.Nullable;

/** Counts the documents that have a key in each of some ranges, which rise and do not overlap. */
final class RangeCounter implements FacetCounter {

    private final String field;
    private final KeyTerms terms;
    private final List<KeyRange> ranges;
    private final long[] totals;
    private final long[] lowest;
    private final long[] highest;
    private @Nullable SegmentKeys keys;

    /** Adds to totals, which the counters of other types may share. */
    RangeCounter(String field, KeyTerms terms, List<KeyRange> ranges, long[] totals) {
        this.field = field;
        this.terms = terms;
        this.ranges = ranges;
        this.totals = totals;
        this.lowest = new long[ranges.size()];
        this.highest = new long[ranges.size()];
    }

    @Override
    public void start(LeafReader segment) throws IOException {
        SegmentKeys current = SegmentKeys.of(segment, field, terms);
        keys = current;
        for (int i = 0; i < ranges.size(); i++) {
            KeyRange range = ranges.get(i);
            if (range.isEmpty()) {
                lowest[i] = Long.MAX_VALUE;
                highest[i] = Long.MIN_VALUE;
                continue;
            }
            lowest[i] = lowest(range, current);
            highest[i] = highest(range, current);
        }
    }

    private static long lowest(KeyRange range, SegmentKeys keys) throws IOException {
        Object lower = range.lower();
        if (lower == null) {
            return Long.MIN_VALUE;
        }
        return range.includesLower() ? keys.ceiling(lower) : keys.floor(lower) + 1;
    }

    private static long highest(KeyRange range, SegmentKeys keys) throws IOException {
        Object upper = range.upper();
        if (upper == null) {
            return Long.MAX_VALUE;
        }
        return range.includesUpper() ? keys.floor(upper) : keys.ceiling(upper) - 1;
    }

    @Override
    public void count(int doc) throws IOException {
        SegmentKeys current = Objects.requireNonNull(keys);
        int range = 0;
        for (int left = current.advance(doc); left > 0 && range < totals.length; left--) {
            long number = current.next();
            while (range < totals.length && (number > highest[range] || lowest[range] > highest[range])) {
                range++;
            }
            if (range < totals.length && number >= lowest[range]) {
                totals[range++]++;
            }
        }
    }
}
