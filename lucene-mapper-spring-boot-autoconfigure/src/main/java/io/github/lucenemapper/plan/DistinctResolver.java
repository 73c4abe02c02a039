package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.Shaping;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves {@code distinctBy} against the types of a search. */
final class DistinctResolver {

    private static final String VERB = "make %s distinct by";

    private DistinctResolver() {}

    static Shaping.Distinct resolve(String property, SearchedTypes types) {
        List<@Nullable FieldSchema> fields = types.fields(property, FieldRole.EXACT, VERB);
        FieldSchema first = null;
        for (int i = 0; i < fields.size(); i++) {
            FieldSchema field = fields.get(i);
            TypeSchema schema = types.models().get(i).schema();
            if (field == null) {
                continue;
            }
            if (field.multiValued()) {
                throw FieldLookup.refusal(
                        schema,
                        property,
                        VERB,
                        "it has several values, so an object would be in several groups. Use a property with one value.");
            }
            if (first == null) {
                first = field;
            } else if (!Ordering.ByProperty.comparable(first, field) || first.ignoreCase() != field.ignoreCase()) {
                throw FieldLookup.refusal(
                        schema,
                        property,
                        VERB,
                        "another type of this search holds or indexes it differently. Search one type, or give the property the same type and ignoreCase in all.");
            }
        }
        return new Shaping.Distinct(property, first != null && first.numericKeys());
    }
}
