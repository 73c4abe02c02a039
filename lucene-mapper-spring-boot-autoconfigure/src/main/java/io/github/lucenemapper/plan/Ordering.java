package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.schema.Collation;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.support.Internal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Sort;
import org.springframework.data.geo.Point;

/** One step of the order that a caller asked for. */
@Internal
public sealed interface Ordering {

    /** Resolves the step against the types of a search. */
    SortKey key(SearchedTypes types);

    record ByProperty(Sort.Order order) implements Ordering {

        private static final String VERB = "sort %s by";

        @Override
        public SortKey key(SearchedTypes types) {
            String property = order.getProperty();
            List<@Nullable FieldSchema> fields = types.each(property, model -> sortedField(model.schema(), property));
            FieldSchema first = null;
            String firstType = "";
            Collation collation = null;
            boolean keepsCase = false;
            boolean foldsCase = order.isIgnoreCase();
            for (int i = 0; i < fields.size(); i++) {
                FieldSchema field = fields.get(i);
                TypeSchema schema = types.models().get(i).schema();
                if (field == null) {
                    continue;
                }
                if (first == null) {
                    first = field;
                    firstType = schema.name();
                } else if (!comparable(first, field)) {
                    throw FieldLookup.refusal(
                            schema,
                            property,
                            VERB,
                            "its " + FieldLookup.describe(field.type()) + " have no order in common with the "
                                    + FieldLookup.describe(first.type()) + " of " + firstType
                                    + ". Search one of these types, or give the property one type in both.");
                }
                if (field.collation() != null) {
                    if (collation != null && !collation.equals(field.collation())) {
                        throw FieldLookup.refusal(
                                schema,
                                property,
                                VERB,
                                "it has " + field.collation() + ", and another type of this search has " + collation
                                        + ". Search one of these types, or give the property one language in both.");
                    }
                    collation = field.collation();
                }
                keepsCase |= field.type() == ValueType.STRING && !field.ignoreCase();
                foldsCase |= field.ignoreCase();
            }
            return new SortKey.Field(
                    property,
                    first != null && first.numericKeys(),
                    order.isDescending(),
                    order.getNullHandling() == Sort.NullHandling.NULLS_FIRST,
                    foldsCase && (keepsCase || collation != null),
                    collation);
        }

        private static FieldSchema sortedField(TypeSchema schema, String property) {
            FieldSchema collated = schema.field(property, FieldRole.COLLATED);
            return collated != null ? collated : FieldLookup.require(schema, property, FieldRole.EXACT, VERB);
        }

        static boolean comparable(FieldSchema first, FieldSchema second) {
            Set<ValueType> instants = Set.of(ValueType.INSTANT, ValueType.ZONED);
            return (first.type() == second.type() && first.constants().equals(second.constants()))
                    || (first.type().isText() && second.type().isText())
                    || (instants.contains(first.type()) && instants.contains(second.type()));
        }
    }

    record ByDistance(String property, Point from) implements Ordering {

        @Override
        public SortKey key(SearchedTypes types) {
            types.fields(property, FieldRole.POINT, "sort %s by the distance of");
            GeoArguments.check(from);
            return new SortKey.Distance(property, from.getY(), from.getX());
        }
    }
}
