package io.github.lucenemapper.search;

import io.github.lucenemapper.support.Internal;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link Facet} asks for, with its property name and values as the caller gave them. */
@Internal
public sealed interface FacetNode {

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {

        R values(Values facet);

        R ranges(Ranges facet);

        R byType(ByType facet);

        R stats(Stats facet);

        R dates(Dates facet);
    }

    /** Returns null for a facet that is about no property. */
    @Nullable
    String property();

    record Values(String property, int max, @Nullable String matching) implements FacetNode {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.values(this);
        }
    }

    record Ranges(String property, List<Object> bounds) implements FacetNode {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.ranges(this);
        }
    }

    record ByType() implements FacetNode {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.byType(this);
        }

        @Override
        public @Nullable String property() {
            return null;
        }
    }

    record Dates(String property, ChronoUnit unit, ZoneId zone) implements FacetNode {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.dates(this);
        }
    }

    record Stats(String property) implements FacetNode {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.stats(this);
        }
    }
}
