package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.schema.KeyTerms;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.lucene.index.LeafReader;
import org.jspecify.annotations.Nullable;

/** Counts the documents that have each key of a field. */
final class ValueCounter implements FacetCounter {

    private static final int[] SPARSE = {};

    private final String field;
    private final KeyTerms terms;
    private final KeyCounts totals;
    private NumberCounts byNumber = new NumberCounts();
    private int[] byOrdinal = SPARSE;
    private @Nullable SegmentKeys keys;
    private long ordinals;

    /** Adds to totals, which the counters of other types may share. */
    ValueCounter(String field, KeyTerms terms, KeyCounts totals) {
        this.field = field;
        this.terms = terms;
        this.totals = totals;
    }

    @Override
    public void start(LeafReader segment) throws IOException {
        keys = SegmentKeys.of(segment, field, terms);
        ordinals = keys.ordinals();
    }

    @Override
    public void count(int doc) throws IOException {
        SegmentKeys current = Objects.requireNonNull(keys);
        long previous = 0;
        int size = current.advance(doc);
        for (int i = 0; i < size; i++) {
            long number = current.next();
            if (i == 0 || number != previous) {
                add(number);
            }
            previous = number;
        }
    }

    private void add(long number) {
        // A few matches must not pay for an array as long as the dictionary.
        if (byOrdinal.length == 0 && ordinals > 0 && byNumber.size() >= ordinals / 256) {
            byOrdinal = new int[Math.toIntExact(ordinals)];
        }
        if (byOrdinal.length > 0) {
            byOrdinal[(int) number]++;
        } else {
            byNumber.increment(number);
        }
    }

    @Override
    public void finish() {
        int[] dense = byOrdinal;
        long[] numbers = byNumber.numbers();
        if (dense.length > 0) {
            for (long ordinal : numbers) {
                dense[(int) ordinal] += byNumber.get(ordinal);
            }
            numbers = IntStream.range(0, dense.length)
                    .filter(ordinal -> dense[ordinal] > 0)
                    .asLongStream()
                    .toArray();
        }
        int[] counts = Arrays.stream(numbers)
                .mapToInt(number -> dense.length > 0 ? dense[(int) number] : byNumber.get(number))
                .toArray();
        totals.add(Objects.requireNonNull(keys), numbers, counts);
        byNumber = new NumberCounts();
        byOrdinal = SPARSE;
    }
}
