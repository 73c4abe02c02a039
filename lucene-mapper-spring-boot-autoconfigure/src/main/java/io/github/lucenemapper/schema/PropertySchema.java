package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One value of a row, or of a nested object in it.
 *
 * @param name the property's name in its class
 * @param type the type of its single values
 * @param format what narrows the type, such as {@code int} or {@code URI}; when it changes, rows are migrated
 * @param listDepth how many lists enclose the single values: 0 for none, 2 for a list of lists
 * @param constants an enum's constants, in order
 * @param children the properties of a nested object. It may hold more, which are stored and not indexed: those of a
 *     subclass, of a class that contains itself, or that have been removed
 * @param mapValues describes the values of a map whose entries are indexed
 */
@Internal
public record PropertySchema(
        String name,
        List<String> formerly,
        ValueType type,
        String format,
        int listDepth,
        boolean stored,
        List<String> constants,
        List<PropertySchema> children,
        @Nullable PropertySchema mapValues) {

    public PropertySchema {
        formerly = List.copyOf(formerly);
        constants = List.copyOf(constants);
        children = List.copyOf(children);
    }

    /** Describes the values that are indexed: those of a searchable map, or else the property's own. */
    public PropertySchema indexedValues() {
        return mapValues == null ? this : mapValues;
    }

    public @Nullable PropertySchema child(String childName) {
        for (PropertySchema child : children) {
            if (child.name.equals(childName)) {
                return child;
            }
        }
        return null;
    }

    boolean holdsUnstored() {
        return !stored || children.stream().anyMatch(PropertySchema::holdsUnstored);
    }

    /** A row value of this property, less the unstored properties in it. */
    public @Nullable Object withoutUnstored(@Nullable Object value) {
        if (value == null || !stored) {
            return null;
        }
        if (!holdsUnstored()) {
            return value;
        }
        if (value instanceof List<?> elements) {
            List<@Nullable Object> kept = new ArrayList<>(elements.size());
            elements.forEach(element -> kept.add(withoutUnstored(element)));
            return kept;
        }
        Map<String, @Nullable Object> kept = new LinkedHashMap<>();
        ((Map<?, ?>) value).forEach((key, member) -> {
            PropertySchema child = child((String) key);
            if (child == null || child.stored) {
                kept.put((String) key, child == null ? member : child.withoutUnstored(member));
            }
        });
        return kept;
    }
}
