package io.github.lucenemapper.core.types;

import io.github.lucenemapper.schema.PropertySchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One name in the {@code formerly} of a property.
 *
 * @param parents the nested properties that lead to it
 */
record FormerName(List<PropertySchema> parents, PropertySchema property, String name) {

    static List<FormerName> allOf(TypeSchema schema) {
        List<FormerName> all = new ArrayList<>();
        collect(List.of(), schema.properties(), all);
        return all;
    }

    private static void collect(List<PropertySchema> parents, List<PropertySchema> level, List<FormerName> all) {
        for (PropertySchema property : level) {
            property.formerly().forEach(name -> all.add(new FormerName(parents, property, name)));
            collect(Stream.concat(parents.stream(), Stream.of(property)).toList(), property.children(), all);
        }
    }

    String path() {
        return prefix() + name;
    }

    String propertyPath() {
        return prefix() + property.name();
    }

    private String prefix() {
        return parents.stream().map(parent -> parent.name() + ".").collect(Collectors.joining());
    }

    boolean hasValueIn(Row row) {
        return holders(row).anyMatch(holder -> holder.get(name) != null);
    }

    /** Tells whether the row has a value under this name and a different one under another name of the property. */
    boolean hasRivalIn(Row row) {
        return holders(row).anyMatch(holder -> {
            Object value = holder.get(name);
            return value != null && valuesOf(property, holder).anyMatch(other -> !Objects.deepEquals(other, value));
        });
    }

    /** Tells whether the value under this name was never saved, and is only a default that a migration filled in. */
    boolean isDefaultIn(Row row) {
        return holders(row).allMatch(holder -> Row.defaulted(holder).contains(name));
    }

    /** Returns the objects in a row, of this mapping or an earlier one, that may have the property. */
    private Stream<Map<?, ?>> holders(Row row) {
        Stream<Map<?, ?>> holders = Stream.of(row.byName());
        for (PropertySchema parent : parents) {
            holders = holders.flatMap(holder -> valuesOf(parent, holder)).flatMap(FormerName::objectsIn);
        }
        return holders;
    }

    private static Stream<Object> valuesOf(PropertySchema property, Map<?, ?> holder) {
        return Stream.concat(Stream.of(property.name()), property.formerly().stream())
                .flatMap(key -> Stream.ofNullable(holder.get(key)));
    }

    private static Stream<Map<?, ?>> objectsIn(@Nullable Object value) {
        if (value instanceof List<?> elements) {
            return elements.stream().flatMap(FormerName::objectsIn);
        }
        return value instanceof Map<?, ?> object ? Stream.of(object) : Stream.empty();
    }
}
