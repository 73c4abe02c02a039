package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.GeoArea;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.CriteriaNode;
import io.github.lucenemapper.support.Quoted;
import java.util.Collection;
import java.util.List;
import org.springframework.data.geo.Box;
import org.springframework.data.geo.Distance;
import org.springframework.data.geo.Point;

/** Makes filters on one field of points. */
final class PointField {

    private final TypeSchema schema;
    private final String property;
    private final FieldSchema field;

    PointField(TypeSchema schema, String property) {
        this.schema = schema;
        this.property = property;
        this.field = FieldLookup.require(schema, property, FieldRole.POINT, CriteriaResolver.VERB);
    }

    /** Whether equality on a property compares places. */
    static boolean serves(TypeSchema schema, String property) {
        return schema.field(property, FieldRole.POINT) != null && schema.field(property, FieldRole.EXACT) == null;
    }

    Filter within(Point center, Distance radius) {
        GeoArguments.check(center);
        return new Filter.Within(field, new GeoArea.Disc(center.getY(), center.getX(), GeoArguments.meters(radius)));
    }

    Filter within(Box box) {
        Point west = box.getFirst();
        Point east = box.getSecond();
        GeoArguments.check(west);
        GeoArguments.check(east);
        return new Filter.Within(
                field,
                GeoArea.Rectangle.including(
                        Math.min(west.getY(), east.getY()),
                        Math.max(west.getY(), east.getY()),
                        west.getX(),
                        east.getX()));
    }

    Filter in(Collection<?> values) {
        return Filter.or(values.stream().map(this::at).toList());
    }

    Filter notIn(Collection<?> values) {
        return Filter.and(List.of(new Filter.Exists(field), Filter.not(in(values))));
    }

    private Filter at(Object value) {
        if (value instanceof Point point) {
            return within(new Box(point, point));
        }
        if (value == CriteriaNode.Unbound.VALUE) {
            return Filter.NONE;
        }
        throw FieldLookup.refusal(schema, property, CriteriaResolver.VERB, Quoted.of(value) + " is not a Point.");
    }
}
