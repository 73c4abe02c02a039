package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.KeyOrder;
import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyTerms;
import java.io.IOException;
import java.util.Comparator;
import java.util.function.UnaryOperator;
import org.apache.lucene.geo.GeoEncodingUtils;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.FieldComparator;
import org.apache.lucene.search.FieldComparatorSource;
import org.apache.lucene.search.Pruning;
import org.apache.lucene.search.SimpleFieldComparator;
import org.apache.lucene.util.SloppyMath;
import org.jspecify.annotations.Nullable;

/** Sorts by a value that is worked out for each document, and that the index does not hold. */
final class ComputedSort extends FieldComparatorSource {

    private static final int REMEMBERED = 4_096;

    private final SortValueSource source;
    private final Comparator<@Nullable Object> order;

    private ComputedSort(SortValueSource source, boolean nullsHigh) {
        this.source = source;
        this.order = nullsHigh ? Comparator.nullsLast(KeyOrder::compare) : Comparator.nullsFirst(KeyOrder::compare);
    }

    /** Returns the sort by a field whose doc values Lucene cannot sort as they are, or else null. */
    static @Nullable ComputedSort of(IndexedType type, @Nullable FieldSchema field, SortKey.Field key) {
        if (field == null) {
            return null;
        }
        UnaryOperator<String> conversion = key.conversion(field);
        if (conversion == null && !field.terms().shared()) {
            return null;
        }
        String name = type.fieldName(field);
        SortValueSource source = field.numericKeys()
                ? numbers(name, field.terms(), key)
                : converted(name, field.terms(), key, conversion == null ? UnaryOperator.identity() : conversion);
        return new ComputedSort(source, key.nullsFirst() == key.descending());
    }

    private static SortValueSource numbers(String field, KeyTerms terms, SortKey.Field key) {
        return segment -> {
            SegmentKeys keys = SegmentKeys.of(segment, field, terms);
            return doc -> {
                int count = keys.advance(doc);
                return count == 0 ? null : keys.next(key.descending() ? count : 1);
            };
        };
    }

    /** By the least of a field's strings once they are converted, or by the greatest for a descending key. */
    private static SortValueSource converted(
            String field, KeyTerms terms, SortKey.Field key, UnaryOperator<String> conversion) {
        int sign = key.descending() ? -1 : 1;
        return segment -> {
            SegmentKeys keys = SegmentKeys.of(segment, field, terms);
            // Looking a key up decompresses its block, so a key that recurs is remembered.
            int slots = (int) Math.min(keys.ordinals(), REMEMBERED);
            long[] ordinals = new long[slots];
            String[] remembered = new String[slots];
            return doc -> {
                String chosen = null;
                for (int left = keys.advance(doc); left > 0; left--) {
                    long ordinal = keys.next();
                    int slot = (int) (ordinal % slots);
                    if (remembered[slot] == null || ordinals[slot] != ordinal) {
                        remembered[slot] = conversion.apply((String) keys.key(ordinal));
                        ordinals[slot] = ordinal;
                    }
                    String value = remembered[slot];
                    if (chosen == null || sign * KeyOrder.compare(value, chosen) < 0) {
                        chosen = value;
                    }
                }
                return chosen;
            };
        };
    }

    /** By the metres to the nearest of a field's points. Lucene's own distance sort cannot be walked backward. */
    static ComputedSort distance(String field, SortKey.Distance from) {
        SortValueSource source = segment -> {
            SegmentKeys points = SegmentKeys.of(segment, field, true);
            return doc -> {
                Double nearest = null;
                for (int left = points.advance(doc); left > 0; left--) {
                    long point = points.next();
                    double meters = SloppyMath.haversinMeters(
                            from.latitude(),
                            from.longitude(),
                            GeoEncodingUtils.decodeLatitude((int) (point >> Integer.SIZE)),
                            GeoEncodingUtils.decodeLongitude((int) point));
                    nearest = nearest == null ? meters : Math.min(nearest, meters);
                }
                return nearest;
            };
        };
        return new ComputedSort(source, true);
    }

    SegmentSortValues open(LeafReader segment) throws IOException {
        return source.open(segment);
    }

    @Override
    public FieldComparator<?> newComparator(String field, int slots, Pruning pruning, boolean reversed) {
        return new SlotComparator(slots);
    }

    private interface SortValueSource {
        SegmentSortValues open(LeafReader segment) throws IOException;
    }

    /** Takes rising documents. */
    interface SegmentSortValues {
        @Nullable
        Object of(int doc) throws IOException;
    }

    private final class SlotComparator extends SimpleFieldComparator<Object> {

        private final @Nullable Object[] slots;
        private SegmentSortValues values = doc -> null;
        private int lastDoc;
        private @Nullable Object last;
        private @Nullable Object bottom;
        private @Nullable Object top;

        SlotComparator(int count) {
            slots = new Object[count];
        }

        @Override
        protected void doSetNextReader(LeafReaderContext leaf) throws IOException {
            values = source.open(leaf.reader());
            lastDoc = -1;
        }

        private @Nullable Object of(int doc) throws IOException {
            if (doc != lastDoc) {
                last = values.of(doc);
                lastDoc = doc;
            }
            return last;
        }

        @Override
        public int compare(int first, int second) {
            return order.compare(slots[first], slots[second]);
        }

        @Override
        public int compareValues(@Nullable Object first, @Nullable Object second) {
            return order.compare(first, second);
        }

        @Override
        public void setTopValue(@Nullable Object value) {
            top = value;
        }

        @Override
        public @Nullable Object value(int slot) {
            return slots[slot];
        }

        @Override
        public void setBottom(int slot) {
            bottom = slots[slot];
        }

        @Override
        public int compareBottom(int doc) throws IOException {
            return order.compare(bottom, of(doc));
        }

        @Override
        public int compareTop(int doc) throws IOException {
            return order.compare(top, of(doc));
        }

        @Override
        public void copy(int slot, int doc) throws IOException {
            slots[slot] = of(doc);
        }
    }
}
