package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.KeyOrder;
import io.github.lucenemapper.engine.Position;
import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.SortedNumericSelector;
import org.apache.lucene.search.SortedNumericSortField;
import org.apache.lucene.search.SortedSetSelector;
import org.apache.lucene.search.SortedSetSortField;
import org.apache.lucene.search.TopFieldCollector;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** The order of a search within one type, as a Lucene sort that ends with the id. */
final class TypeSort {

    private static final String NO_FIELD = "#absent";

    private final IndexedType type;
    private final List<SortKey> order;
    private final boolean backward;
    private final List<SortField> columns = new ArrayList<>();

    TypeSort(IndexedType type, TypeSchema schema, List<SortKey> order, boolean backward) {
        this.type = type;
        this.order = order;
        this.backward = backward;
        for (SortKey key : order) {
            if (key instanceof SortKey.Field field) {
                add(name(schema.field(field.name(), FieldRole.EXACT)), field);
            } else if (key instanceof SortKey.Distance distance) {
                String name = name(schema.field(distance.name(), FieldRole.POINT));
                columns.add(new SortField(name, ComputedSort.distance(name, distance), backward));
            } else {
                columns.add(new SortField(null, SortField.Type.SCORE, backward));
            }
        }
        String id = type.fieldName(schema.idField());
        columns.add(
                schema.idField().numericKeys()
                        ? new SortedNumericSortField(id, SortField.Type.LONG, backward)
                        : strings(id, backward, SortedSetSelector.Type.MIN, true));
    }

    /** The order of sort values, by which the matches of several types are merged. */
    static Comparator<RankedDoc> comparator(List<SortKey> order) {
        return (first, second) -> {
            for (int i = 0; i < order.size(); i++) {
                int result = compare(
                        order.get(i),
                        first.sortValues().get(i),
                        second.sortValues().get(i));
                if (result != 0) {
                    return result;
                }
            }
            return 0;
        };
    }

    private static int compare(SortKey key, @Nullable Object first, @Nullable Object second) {
        if (first == null || second == null) {
            int nullsLast = Boolean.compare(first == null, second == null);
            return key instanceof SortKey.Field field && field.nullsFirst() ? -nullsLast : nullsLast;
        }
        boolean descending = key instanceof SortKey.Field field ? field.descending() : key instanceof SortKey.Score;
        return descending ? KeyOrder.compare(second, first) : KeyOrder.compare(first, second);
    }

    TopFieldCollector collector(int wanted, @Nullable Position after, int countUpTo) {
        Sort sort = new Sort(columns.toArray(SortField[]::new));
        return new TopFieldCollectorManager(sort, wanted, after == null ? null : fieldDoc(after), countUpTo)
                .newCollector();
    }

    List<RankedDoc> ranked(TopFieldCollector collector) {
        List<RankedDoc> ranked = new ArrayList<>();
        for (ScoreDoc hit : collector.topDocs().scoreDocs) {
            Object[] fields = ((FieldDoc) hit).fields;
            List<@Nullable Object> values = new ArrayList<>(order.size());
            int column = 0;
            for (SortKey key : order) {
                Object value = fields[column++];
                if (key instanceof SortKey.Field field && field.numericKeys()) {
                    values.add(value.equals(fields[column++]) ? value : null);
                } else {
                    values.add(value instanceof BytesRef bytes ? bytes.utf8ToString() : value);
                }
            }
            ranked.add(new RankedDoc(hit.doc, values));
        }
        return ranked;
    }

    private String name(@Nullable FieldSchema field) {
        return field == null ? NO_FIELD : type.fieldName(field);
    }

    private void add(String name, SortKey.Field key) {
        boolean reverse = key.descending() != backward;
        if (key.numericKeys()) {
            // Lucene sorts a missing number as an extreme one, which a real value can equal. A second column, where
            // it is 0 instead, tells the two apart and leaves the first column free to skip by the points index.
            columns.add(numbers(name, key, reverse, standIn(key)));
            columns.add(numbers(name, key, !reverse, 0));
        } else if (key.ignoreCase()) {
            columns.add(new SortField(name, ComputedSort.folded(name, key), reverse));
        } else {
            SortedSetSelector.Type selector =
                    key.descending() ? SortedSetSelector.Type.MAX : SortedSetSelector.Type.MIN;
            columns.add(strings(name, reverse, selector, key.nullsFirst() == key.descending()));
        }
    }

    private static long standIn(SortKey.Field key) {
        return key.nullsFirst() == key.descending() ? Long.MAX_VALUE : Long.MIN_VALUE;
    }

    private static SortField numbers(String name, SortKey.Field key, boolean reverse, long missing) {
        SortField column = new SortedNumericSortField(
                name,
                SortField.Type.LONG,
                reverse,
                key.descending() ? SortedNumericSelector.Type.MAX : SortedNumericSelector.Type.MIN);
        column.setMissingValue(missing);
        return column;
    }

    private static SortField strings(String name, boolean reverse, SortedSetSelector.Type selector, boolean nullsHigh) {
        SortField column = new SortedSetSortField(name, reverse, selector);
        column.setMissingValue(nullsHigh ? SortField.STRING_LAST : SortField.STRING_FIRST);
        return column;
    }

    private FieldDoc fieldDoc(Position after) {
        List<@Nullable Object> fields = new ArrayList<>();
        for (int i = 0; i < order.size(); i++) {
            Object value = after.sortValues().get(i);
            if (order.get(i) instanceof SortKey.Field key && key.numericKeys()) {
                fields.add(value == null ? (Object) standIn(key) : value);
                fields.add(value == null ? (Object) 0L : value);
            } else if (order.get(i) instanceof SortKey.Field key && !key.ignoreCase() && value != null) {
                fields.add(new BytesRef((String) value));
            } else {
                fields.add(value);
            }
        }
        // Another type's ties all lie on one side of the position, so there the position takes an extreme id.
        int side = type.schema().name().compareTo(after.type());
        boolean numeric = type.schema().idField().numericKeys();
        if (side == 0) {
            fields.add(numeric ? after.idKey() : new BytesRef((String) after.idKey()));
        } else if (numeric) {
            fields.add(side < 0 ? Long.MAX_VALUE : Long.MIN_VALUE);
        } else {
            fields.add(side < 0 ? null : new BytesRef());
        }
        boolean tiesArePast = side == 0 || (side < 0) != backward;
        return new FieldDoc(tiesArePast ? Integer.MAX_VALUE : -1, Float.NaN, fields.toArray());
    }
}
