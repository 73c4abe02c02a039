package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads what orders the documents of one type in one segment: a value for each sort key, and then the id. A text key is
 * read as its ordinal, which compares within the segment, and is looked up only when that does not suffice.
 */
final class SegmentOrder {

    private interface Column {
        @Nullable
        Object read(int doc, float score) throws IOException;

        /** Turns what was read into a sort value. */
        default Object resolve(Object raw) throws IOException {
            return raw;
        }
    }

    private final String typeName;
    private final List<Column> columns = new ArrayList<>();

    SegmentOrder(LeafReader segment, IndexedType type, List<SortKey> order) throws IOException {
        this.typeName = type.schema().name();
        for (SortKey key : order) {
            columns.add(key.accept(new Translation(segment, type)).get());
        }
        columns.add(keys(segment, type, type.schema().idField(), false));
    }

    String typeName() {
        return typeName;
    }

    /** Each column takes rising documents, each once at most. */
    @Nullable
    Object read(int column, int doc, float score) throws IOException {
        return columns.get(column).read(doc, score);
    }

    Object resolve(int column, Object raw) {
        try {
            return columns.get(column).resolve(raw);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Column keys(LeafReader segment, IndexedType type, FieldSchema field, boolean greatest)
            throws IOException {
        SegmentKeys keys = SegmentKeys.of(segment, type.fieldName(field), field.terms());
        return new Column() {
            @Override
            public @Nullable Object read(int doc, float score) throws IOException {
                int count = keys.advance(doc);
                return count == 0 ? null : keys.next(greatest ? count : 1);
            }

            @Override
            public Object resolve(Object raw) throws IOException {
                return keys.key((Long) raw);
            }
        };
    }

    private record Translation(LeafReader segment, IndexedType type) implements SortKey.Visitor<IOSupplier<Column>> {

        private static final IOSupplier<Column> ABSENT = () -> (doc, score) -> null;

        @Override
        public IOSupplier<Column> score(SortKey.Score key) {
            return () -> (doc, score) -> score;
        }

        @Override
        public IOSupplier<Column> field(SortKey.Field key) {
            FieldSchema field = key.in(type.schema());
            if (field == null) {
                return ABSENT;
            }
            ComputedSort sort = ComputedSort.of(type, field, key);
            return sort != null ? computed(sort) : () -> keys(segment, type, field, key.descending());
        }

        @Override
        public IOSupplier<Column> distance(SortKey.Distance key) {
            FieldSchema field = type.schema().field(key.name(), FieldRole.POINT);
            return field == null ? ABSENT : computed(ComputedSort.distance(type.fieldName(field), key));
        }

        private IOSupplier<Column> computed(ComputedSort sort) {
            return () -> {
                ComputedSort.SegmentSortValues values = sort.open(segment);
                return (doc, score) -> values.of(doc);
            };
        }
    }
}
