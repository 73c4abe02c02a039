package io.github.lucenemapper.engine.lucene.query;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.lucene.index.LeafReader;
import org.jspecify.annotations.Nullable;

/** Counts the documents that have each key of a field. */
final class ValueCounter implements FacetCounter {

    private static final int[] SPARSE = {};

    private final String field;
    private final boolean numeric;
    private final KeyCounts totals;
    private final Map<Long, int[]> byNumber = new HashMap<>();
    private int[] byOrdinal = SPARSE;
    private @Nullable SegmentKeys keys;

    /** Adds to totals, which the counters of other types may share. */
    ValueCounter(String field, boolean numeric, KeyCounts totals) {
        this.field = field;
        this.numeric = numeric;
        this.totals = totals;
    }

    @Override
    public void start(LeafReader segment) throws IOException {
        keys = SegmentKeys.of(segment, field, numeric);
    }

    @Override
    public void count(int doc) throws IOException {
        SegmentKeys current = Objects.requireNonNull(keys);
        long previous = 0;
        int size = current.advance(doc);
        for (int i = 0; i < size; i++) {
            long number = current.next();
            if (i == 0 || number != previous) {
                add(number, current.ordinals());
            }
            previous = number;
        }
    }

    private void add(long number, long ordinals) {
        // A few matches must not pay for an array as long as the dictionary.
        if (byOrdinal.length == 0 && ordinals > 0 && byNumber.size() >= ordinals / 256) {
            byOrdinal = new int[Math.toIntExact(ordinals)];
        }
        if (byOrdinal.length > 0) {
            byOrdinal[(int) number]++;
        } else {
            byNumber.computeIfAbsent(number, unused -> new int[1])[0]++;
        }
    }

    @Override
    public void finish() {
        int[] dense = byOrdinal;
        long[] numbers;
        if (dense.length > 0) {
            byNumber.forEach((ordinal, count) -> dense[ordinal.intValue()] += count[0]);
            numbers = IntStream.range(0, dense.length)
                    .filter(ordinal -> dense[ordinal] > 0)
                    .asLongStream()
                    .toArray();
        } else {
            numbers = byNumber.keySet().stream()
                    .mapToLong(Long::longValue)
                    .sorted()
                    .toArray();
        }
        int[] counts = new int[numbers.length];
        Arrays.setAll(
                counts,
                i -> dense.length > 0 ? dense[(int) numbers[i]] : Objects.requireNonNull(byNumber.get(numbers[i]))[0]);
        totals.add(Objects.requireNonNull(keys), numbers, counts);
        byNumber.clear();
        byOrdinal = SPARSE;
    }
}
