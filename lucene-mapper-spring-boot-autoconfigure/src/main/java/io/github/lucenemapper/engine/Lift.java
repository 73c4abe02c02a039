package io.github.lucenemapper.engine;

import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.support.Internal;
import java.util.Map;

/**
 * How far one boost lifts an object, from 0 to 1. The maps are by type name, and a type that is missing from one gets no
 * lift, nor does an object without a value.
 */
@Internal
public sealed interface Lift {

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {

        R byValue(ByValue lift);

        R byDistance(ByDistance lift);

        R byFilter(ByFilter lift);
    }

    /** By a number or a time, as {@code KeyNumbers} reads it. Of several values, the one that lifts most counts. */
    record ByValue(Map<String, FieldSchema> fields, LiftCurve curve) implements Lift {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.byValue(this);
        }
    }

    /** By the distance to the nearest of the points in a field. */
    record ByDistance(Map<String, FieldSchema> fields, double latitude, double longitude, double halfMeters)
            implements Lift {

        public double at(double meters) {
            return halfMeters / (halfMeters + meters);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.byDistance(this);
        }
    }

    /** In full for what a filter matches. */
    record ByFilter(Map<String, Filter> filters) implements Lift {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.byFilter(this);
        }
    }
}
