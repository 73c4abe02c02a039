package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.NearestName;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The types that one search covers. A property may be missing from some of them, or have a shape there that does not
 * suit an operation: that is a mistake only when no type can serve.
 */
@Internal
public final class SearchedTypes {

    private final List<TypeModel<?>> models;

    public SearchedTypes(List<TypeModel<?>> models) {
        this.models = models.size() == 1
                ? models
                : models.stream()
                        .sorted(Comparator.comparing(model -> model.schema().name()))
                        .toList();
    }

    /** Returns the types in the order of their names. */
    public List<TypeModel<?>> models() {
        return models;
    }

    int size() {
        return models.size();
    }

    /** Resolves something in each type that has the property. A type that lacks it, or that refuses, gives null. */
    <R> List<@Nullable R> each(String property, Function<TypeModel<?>, R> resolution) {
        List<@Nullable R> results = new ArrayList<>(models.size());
        InvalidQueryException refusal = null;
        boolean served = models.isEmpty();
        for (TypeModel<?> model : models) {
            R result = null;
            if (has(model.schema(), property)) {
                try {
                    result = resolution.apply(model);
                    served = true;
                } catch (InvalidQueryException e) {
                    refusal = refusal == null ? e : refusal;
                }
            }
            results.add(result);
        }
        if (!served) {
            throw refusal == null ? unknown(property) : refusal;
        }
        return results;
    }

    /** Refuses a property that no type has, with a sentence of advice after the usual hint. */
    void requireKnown(String property, String advice) {
        if (!models.isEmpty() && models.stream().noneMatch(model -> has(model.schema(), property))) {
            throw new InvalidQueryException(unknown(property).getMessage() + " " + advice);
        }
    }

    /** Returns each type's field, or null where it has none; {@code verb} is as for {@link FieldLookup#require}. */
    List<@Nullable FieldSchema> fields(String property, FieldRole role, String verb) {
        return each(property, model -> FieldLookup.require(model.schema(), property, role, verb));
    }

    /**
     * Returns, by type name, the exact fields whose values suit an operation.
     *
     * @param need ends the refusal of other values, after "it holds text, and"
     */
    Map<String, FieldSchema> suitableFields(String property, String verb, Predicate<ValueType> suits, String need) {
        return byName(each(property, model -> {
            TypeSchema schema = model.schema();
            // Words are refused as text, since the @Keyword that they lack would not help.
            FieldSchema words = schema.field(property, FieldRole.WORDS);
            FieldSchema field = words != null && schema.field(property, FieldRole.EXACT) == null
                    ? words
                    : FieldLookup.require(schema, property, FieldRole.EXACT, verb);
            if (!suits.test(field.type())) {
                throw FieldLookup.refusal(
                        schema, property, verb, "it holds " + FieldLookup.describe(field.type()) + ", and " + need);
            }
            return field;
        }));
    }

    /** Takes a value or null for each type, and returns the values by type name. */
    <R> Map<String, R> byName(List<? extends @Nullable R> values) {
        Map<String, R> named = new LinkedHashMap<>();
        for (int i = 0; i < values.size(); i++) {
            R value = values.get(i);
            if (value != null) {
                named.put(models.get(i).schema().name(), value);
            }
        }
        return named;
    }

    static boolean has(TypeSchema schema, String property) {
        if (schema.property(property) != null) {
            return true;
        }
        for (FieldRole role : FieldRole.values()) {
            if (schema.field(property, role) != null) {
                return true;
            }
        }
        return false;
    }

    /** Joins parts, each of which holds a filter for every type, into one filter for every type. */
    List<Filter> join(List<List<Filter>> parts, Function<List<Filter>, Filter> joiner) {
        List<Filter> joined = new ArrayList<>(models.size());
        for (int type = 0; type < models.size(); type++) {
            List<Filter> ofType = new ArrayList<>(parts.size());
            for (List<Filter> part : parts) {
                ofType.add(part.get(type));
            }
            joined.add(joiner.apply(ofType));
        }
        return joined;
    }

    private InvalidQueryException unknown(String property) {
        for (TypeModel<?> model : models) {
            TypeSchema schema = model.schema();
            for (String path : schema.knownPaths()) {
                if (property.startsWith(path + ".") && FieldLookup.isMap(schema.property(path))) {
                    return FieldLookup.refusal(
                            schema,
                            property,
                            "search %s by",
                            schema.fieldsOf(path).stream().anyMatch(field -> field.role() == FieldRole.ENTRIES)
                                    ? "the map shares its name in the index with another. Use that name, or give it one of its own."
                                    : "the entries of the map are not indexed by key. Add @Keyword to " + schema.name()
                                            + "." + path + ".");
                }
            }
        }
        Set<String> known = new TreeSet<>();
        models.forEach(model -> known.addAll(model.schema().knownPaths()));
        String names = models.stream().map(model -> model.schema().name()).collect(Collectors.joining(", "));
        String hint = NearestName.hint(property, known);
        return new InvalidQueryException((models.size() == 1 ? names + " has no" : "None of " + names + " has a")
                + " property " + Quoted.of(property) + "."
                + (hint.isEmpty() ? " The properties are " + String.join(", ", known) + "." : hint));
    }
}
