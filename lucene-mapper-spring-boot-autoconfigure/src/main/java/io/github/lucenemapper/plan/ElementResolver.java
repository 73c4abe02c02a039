package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.ListElements;
import io.github.lucenemapper.schema.PropertySchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.InvalidQueryException;
import java.util.List;
import java.util.Objects;

/** Checks an {@code anyElement} against one type, and works out how far the index alone can answer it. */
final class ElementResolver {

    private static final String VERB = "use anyElement on %s's";

    private final TypeSchema schema;
    private final String property;
    private final FieldSchema presence;
    private final String path;

    /** Refuses a property that is not an indexed collection of nested objects. */
    ElementResolver(TypeSchema schema, String property) {
        this.schema = schema;
        this.property = property;
        List<FieldSchema> fields = schema.fieldsOf(property);
        PropertySchema named = schema.property(property);
        PropertySchema described = named != null
                ? named
                : Objects.requireNonNull(schema.property(fields.get(0).sources().get(0)));
        if (described.mapValues() != null) {
            throw refusal(
                    "it belongs to a map, which has no nested objects. Put the conditions on its entries, without anyElement.");
        }
        if (described.listDepth() == 0) {
            throw refusal("it holds a single value, not a collection. Put the conditions on it, or on its properties,"
                    + " without anyElement.");
        }
        if (described.children().isEmpty()) {
            throw refusal("its elements have no indexed properties. Put the condition on the collection itself, where"
                    + " it holds when any element meets it; between(...) asks both ends of one element.");
        }
        FieldSchema field = schema.field(property, FieldRole.PRESENCE);
        if (fields.isEmpty()) {
            throw refusal("it is stored but not indexed. Remove indexed = false from " + member(property) + ".");
        }
        if (field == null || field.sources().size() > 1) {
            throw refusal("it shares its name in the index with another property. Give it a name of its own.");
        }
        this.presence = field;
        this.path = field.sources().get(0);
    }

    /** Refuses a field that the stored element cannot answer for. */
    void checkReadable(FieldSchema field) {
        for (String source : field.sources()) {
            if (!source.equals(path) && !source.startsWith(path + ".")) {
                throw refusal("the field '" + field.name() + "' also holds " + member(source)
                        + ", which lies outside the elements. Give that property a name of its own.");
            }
            for (String unstored : schema.unstoredProperties()) {
                if (source.equals(unstored) || source.startsWith(unstored + ".")) {
                    throw refusal(member(unstored) + " is not stored, and only the stored object says which element"
                            + " has which value. Remove stored = false from it.");
                }
            }
        }
    }

    Filter filter(Filter condition) {
        checkReadable(presence);
        if (condition instanceof Filter.None || isDecidedByOneValue(condition)) {
            return condition;
        }
        Filter hasElements = new Filter.In(presence, List.of(presence.key(true)));
        return new Filter.AnyElement(
                new ListElements(schema, path), condition, Filter.and(List.of(hasElements, candidates(condition))));
    }

    /** Where one value is enough, it does not matter which element it came from. Words may come from several. */
    private static boolean isDecidedByOneValue(Filter condition) {
        if (condition instanceof Filter.Or or) {
            return or.parts().stream().allMatch(ElementResolver::isDecidedByOneValue);
        }
        return condition instanceof Filter.In
                || condition instanceof Filter.NotIn
                || condition instanceof Filter.Range
                || condition instanceof Filter.Text
                || condition instanceof Filter.Exists
                || condition instanceof Filter.Within
                || condition instanceof Filter.AnyElement;
    }

    /** What one element has, its object has too. What one element lacks, another may have. */
    private static Filter candidates(Filter condition) {
        if (condition instanceof Filter.And and) {
            return Filter.and(
                    and.parts().stream().map(ElementResolver::candidates).toList());
        }
        if (condition instanceof Filter.Or or) {
            return Filter.or(
                    or.parts().stream().map(ElementResolver::candidates).toList());
        }
        if (condition instanceof Filter.AnyElement inner) {
            return inner.candidates();
        }
        return condition instanceof Filter.Not ? Filter.ALL : condition;
    }

    private String member(String propertyPath) {
        return schema.name() + "." + propertyPath;
    }

    private InvalidQueryException refusal(String reason) {
        return FieldLookup.refusal(schema, property, VERB, reason);
    }
}
