package io.github.lucenemapper.engine;

import io.github.lucenemapper.schema.Collation;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One column of the order of a search. After the last one, ties fall by type name, and then by the id's key. */
@Internal
public sealed interface SortKey {

    <R> R accept(Visitor<R> visitor);

    /** Has a method for each kind of key, so that a new kind does not compile until every engine sorts by it. */
    interface Visitor<R> {

        R score(Score key);

        R field(Field key);

        R distance(Distance key);
    }

    boolean descending();

    boolean nullsFirst();

    /** Orders two sort values of this column. */
    default int compare(@Nullable Object first, @Nullable Object second) {
        if (first == null || second == null) {
            int nullsLast = Boolean.compare(first == null, second == null);
            return nullsFirst() ? -nullsLast : nullsLast;
        }
        return descending() ? KeyOrder.compare(second, first) : KeyOrder.compare(first, second);
    }

    /** Orders two matches by their sort values, one for each key. */
    static int compare(List<SortKey> order, List<@Nullable Object> first, List<@Nullable Object> second) {
        int result = 0;
        for (int i = 0; i < order.size() && result == 0; i++) {
            result = order.get(i).compare(first.get(i), second.get(i));
        }
        return result;
    }

    /** Best first. Its sort value is a {@code Float}. */
    record Score() implements SortKey {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.score(this);
        }

        @Override
        public boolean descending() {
            return true;
        }

        @Override
        public boolean nullsFirst() {
            return false;
        }
    }

    /**
     * By the exact field of a name: its least key going up, its greatest going down. A type without the field has null
     * there; all that have it agree on its keys. Its sort value is the key, folded where case is ignored.
     *
     * @param collation if not null, the sort values are its keys: those of a type's collated field, or else those that are
     *     worked out from its exact field
     */
    record Field(
            String name,
            boolean numericKeys,
            boolean descending,
            boolean nullsFirst,
            boolean ignoreCase,
            @Nullable Collation collation)
            implements SortKey {

        /** Returns the field that a type is sorted by, if it has one. */
        public @Nullable FieldSchema in(TypeSchema schema) {
            FieldSchema collated = collation == null ? null : schema.field(name, FieldRole.COLLATED);
            return collated != null ? collated : schema.field(name, FieldRole.EXACT);
        }

        /** Returns what makes sort values of a field's text keys, or null if they are the sort values. */
        public @Nullable UnaryOperator<String> conversion(FieldSchema field) {
            Collation order = collation;
            if (order == null) {
                return ignoreCase ? FieldSchema::fold : null;
            }
            if (field.collation() == null) {
                return text -> order.key(text, ignoreCase);
            }
            return ignoreCase && !field.ignoreCase() ? Collation::withoutCase : null;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.field(this);
        }
    }

    /** Nearest first by the point field of a name, nulls last. Its sort value is a {@code Double} of metres. */
    record Distance(String name, double latitude, double longitude) implements SortKey {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.distance(this);
        }

        @Override
        public boolean descending() {
            return false;
        }

        @Override
        public boolean nullsFirst() {
            return false;
        }
    }
}
