package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.ExactSum;
import io.github.lucenemapper.engine.StatsAccumulator;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyNumbers;
import io.github.lucenemapper.schema.ValueType;
import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.index.LeafReader;
import org.jspecify.annotations.Nullable;

/** Sums up a field of whole numbers, doubles or times, of which a document has one at most. */
final class StatsCounter implements FacetCounter {

    private final String name;
    private final FieldSchema field;
    private final StatsAccumulator totals;
    private @Nullable SegmentKeys keys;
    private ExactSum sum = new ExactSum();
    private long count;
    private long least;
    private long greatest;

    StatsCounter(String name, FieldSchema field, StatsAccumulator totals) {
        this.name = name;
        this.field = field;
        this.totals = totals;
    }

    /** Decimals and floats are dear to read exactly, so they are counted by key, and each key is read once. */
    static boolean suits(FieldSchema field) {
        return field.type() != ValueType.DECIMAL && field.type() != ValueType.FLOAT;
    }

    @Override
    public void start(LeafReader segment) throws IOException {
        keys = SegmentKeys.of(segment, name, field.terms());
        sum = new ExactSum();
        count = 0;
        least = Long.MAX_VALUE;
        greatest = Long.MIN_VALUE;
    }

    @Override
    public void count(int doc) throws IOException {
        SegmentKeys current = Objects.requireNonNull(keys);
        if (current.advance(doc) == 0) {
            return;
        }
        long number = current.next();
        if (field.type() == ValueType.LONG) {
            sum.add(number);
        } else if (field.type() == ValueType.DOUBLE) {
            double value = KeyNumbers.approximate(ValueType.DOUBLE, number);
            if (!Double.isFinite(value)) {
                return;
            }
            sum.addPrinted(value);
        }
        count++;
        least = Math.min(least, number);
        greatest = Math.max(greatest, number);
    }

    @Override
    public void finish() throws IOException {
        if (count > 0) {
            SegmentKeys current = Objects.requireNonNull(keys);
            totals.addSummary(field, count, current.key(least), current.key(greatest), sum.value());
        }
    }
}
