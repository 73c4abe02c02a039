package io.github.lucenemapper.engine;

import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyRange;
import io.github.lucenemapper.support.Internal;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What to count among all matches of a search. An object counts once for each value or range that it has. */
@Internal
public sealed interface FacetPlan {

    <R> R accept(Visitor<R> visitor);

    /** Has a method for each kind of facet, so that a new kind does not compile until every engine counts it. */
    interface Visitor<R> {

        R values(Values facet);

        R ranges(Ranges facet);

        R byType(ByType facet);

        R stats(Stats facet);

        R dates(Dates facet);
    }

    /**
     * The commonest values of the exact field of a name, in whichever targets have it. Equal counts fall in the order
     * of their keys; where the types' fields differ in kind, values are joined and ordered by their text.
     *
     * @param matching if not null, only the values count that {@code WordStarts} accepts for this text
     */
    record Values(String field, int max, @Nullable String matching) implements FacetPlan {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.values(this);
        }
    }

    /** Every range, in this order, empty ones included. */
    record Ranges(String field, List<Bucket> buckets) implements FacetPlan {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.ranges(this);
        }
    }

    /** One range: the texts of its bounds, and its keys in each type, by type name, where any key can fall in it. */
    record Bucket(@Nullable String from, @Nullable String to, Map<String, KeyRange> byType) {}

    /** The types that have matches, commonest first, and then by name. */
    record ByType() implements FacetPlan {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.byType(this);
        }
    }

    /** Counts by period; the fields are by type name. An engine is only given fields that have one value at most. */
    record Dates(Map<String, FieldSchema> fields, ChronoUnit unit, ZoneId zone) implements FacetPlan {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.dates(this);
        }
    }

    /** Sums up numbers or times; the fields are by type name. An engine is only given fields that have one value at most. */
    record Stats(Map<String, FieldSchema> fields) implements FacetPlan {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.stats(this);
        }
    }
}
