package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.Position;
import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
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
    private final TypeSchema schema;
    private final boolean backward;
    private final List<Column> columns = new ArrayList<>();

    /** The Lucene sort fields of one sort key, and the conversions between their values and the key's. */
    private record Column(
            List<SortField> fields,
            Function<Iterator<@Nullable Object>, @Nullable Object> read,
            Function<@Nullable Object, List<@Nullable Object>> write) {

        static Column of(SortField field) {
            return new Column(List.of(field), Iterator::next, Collections::singletonList);
        }
    }

    TypeSort(IndexedType type, TypeSchema schema, List<SortKey> order, boolean backward) {
        this.type = type;
        this.schema = schema;
        this.backward = backward;
        order.forEach(key -> columns.add(key.accept(new Translation())));
    }

    TopFieldCollector collector(int wanted, @Nullable Position after, int countUpTo) {
        List<SortField> fields = new ArrayList<>();
        columns.forEach(column -> fields.addAll(column.fields()));
        String id = type.fieldName(schema.idField());
        fields.add(
                schema.idField().numericKeys()
                        ? new SortedNumericSortField(id, SortField.Type.LONG, backward)
                        : strings(id, backward, SortedSetSelector.Type.MIN, true));
        Sort sort = new Sort(fields.toArray(SortField[]::new));
        return new TopFieldCollectorManager(sort, wanted, after == null ? null : fieldDoc(after), countUpTo)
                .newCollector();
    }

    List<RankedDoc> ranked(TopFieldCollector collector) {
        List<RankedDoc> ranked = new ArrayList<>();
        for (ScoreDoc hit : collector.topDocs().scoreDocs) {
            Iterator<@Nullable Object> fields =
                    Arrays.<@Nullable Object>asList(((FieldDoc) hit).fields).iterator();
            List<@Nullable Object> values = new ArrayList<>(columns.size());
            for (Column column : columns) {
                values.add(column.read().apply(fields));
            }
            ranked.add(new RankedDoc(hit.doc, values));
        }
        return ranked;
    }

    private String name(@Nullable FieldSchema field) {
        return field == null ? NO_FIELD : type.fieldName(field);
    }

    private final class Translation implements SortKey.Visitor<Column> {

        @Override
        public Column score(SortKey.Score key) {
            return Column.of(new SortField(null, SortField.Type.SCORE, backward));
        }

        @Override
        public Column field(SortKey.Field key) {
            FieldSchema field = key.in(schema);
            String name = name(field);
            boolean reverse = key.descending() != backward;
            ComputedSort computed = ComputedSort.of(type, field, key);
            if (computed != null) {
                return Column.of(new SortField(name, computed, reverse));
            }
            return key.numericKeys() ? numberColumn(name, key, reverse) : stringColumn(name, key, reverse);
        }

        @Override
        public Column distance(SortKey.Distance key) {
            String name = name(schema.field(key.name(), FieldRole.POINT));
            return Column.of(new SortField(name, ComputedSort.distance(name, key), backward));
        }
    }

    /**
     * Lucene sorts a missing number as an extreme one, which a real value can equal. A second field, where it is 0 instead,
     * tells the two apart and leaves the first free to skip by the points index.
     */
    private static Column numberColumn(String name, SortKey.Field key, boolean reverse) {
        return new Column(
                List.of(numbers(name, key, reverse, standIn(key)), numbers(name, key, !reverse, 0)),
                fields -> {
                    Object first = fields.next();
                    return Objects.equals(first, fields.next()) ? first : null;
                },
                value -> value == null ? Arrays.asList(standIn(key), 0L) : Arrays.asList(value, value));
    }

    private static Column stringColumn(String name, SortKey.Field key, boolean reverse) {
        SortedSetSelector.Type selector = key.descending() ? SortedSetSelector.Type.MAX : SortedSetSelector.Type.MIN;
        return new Column(
                List.of(strings(name, reverse, selector, key.nullsFirst() == key.descending())),
                fields -> fields.next() instanceof BytesRef bytes ? bytes.utf8ToString() : null,
                value -> Collections.singletonList(value == null ? null : new BytesRef((String) value)));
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
        for (int i = 0; i < columns.size(); i++) {
            fields.addAll(columns.get(i).write().apply(after.sortValues().get(i)));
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
