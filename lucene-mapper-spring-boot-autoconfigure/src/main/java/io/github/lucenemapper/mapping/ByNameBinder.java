package io.github.lucenemapper.mapping;

import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.RowJson;
import io.github.lucenemapper.schema.ValueType;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes values by name, from an earlier form of a class or from a file, into the class as it is today. */
final class ByNameBinder {

    private final ClassShape shape;
    private final @Nullable Object[] given;
    private final Map<String, Object> carried = new LinkedHashMap<>();

    /** The names, of properties and of carried values, whose values are only defaults. */
    private final Set<Object> defaulted;

    ByNameBinder(ClassShape shape, Map<?, ?> byName) {
        this.shape = shape;
        defaulted = new HashSet<>(Row.defaulted(byName));
        given = new Object[shape.properties().size()];
        Map<Object, @Nullable Object> rest = new LinkedHashMap<>(byName);
        rest.remove(Row.DEFAULTED);
        for (int i = 0; i < given.length; i++) {
            String name = shape.properties().get(i).name();
            given[i] = rest.containsKey(name) ? rest.remove(name) : ObjectCreator.ABSENT;
        }
        for (int i = 0; i < given.length; i++) {
            for (String former : shape.properties().get(i).member().formerly()) {
                if (byName.containsKey(former) && settle(i, former, byName.get(former))) {
                    rest.remove(former);
                }
            }
        }
        rest.forEach((name, value) -> {
            if (value != null) {
                carried.put((String) name, value);
            }
        });
    }

    /**
     * Offers a property the value under one of its former names. A saved value replaces null or a default. Returns false if
     * the property has another saved value, so that this one must be carried along.
     */
    private boolean settle(int position, String former, @Nullable Object value) {
        String name = shape.properties().get(position).name();
        if (value == null || defaulted.contains(former)) {
            if (isAbsent(given[position])) {
                given[position] = value;
                defaulted.add(name);
            }
            return true;
        }
        if (lacks(position) || defaulted.contains(name) || equalsDefault(position)) {
            given[position] = value;
            defaulted.remove(name);
            return true;
        }
        return same(given[position], value);
    }

    /** Finds the defaults that bear no mark: those of an earlier release, or of a row that carried nothing then. */
    private boolean equalsDefault(int position) {
        Property property = shape.properties().get(position);
        @Nullable Object[] others = given.clone();
        others[position] = ObjectCreator.ABSENT;
        try {
            return !shape.isEntity()
                    && same(property.adopt(given[position]), property.write(create(others, Property::readLoose)));
        } catch (MappingFault hasNoDefault) {
            return false;
        }
    }

    private static boolean same(@Nullable Object one, @Nullable Object other) {
        return RowJson.write(one, null).equals(RowJson.write(other, null));
    }

    /** Returns the values that no property took, and the marks of the defaults. Call it after {@link #values}. */
    Map<String, Object> carried() {
        if (defaulted.isEmpty() || carried.keySet().stream().allMatch(NestedConverter.CLASS::equals)) {
            return carried;
        }
        List<String> marks = Stream.concat(shape.properties().stream().map(Property::name), carried.keySet().stream())
                .filter(defaulted::contains)
                .toList();
        if (!marks.isEmpty()) {
            carried.put(Row.DEFAULTED, marks);
        }
        return carried;
    }

    boolean lacks(int position) {
        return given[position] == null || isAbsent(given[position]);
    }

    void supply(int position, @Nullable Object loose) {
        given[position] = loose;
    }

    /** Makes the object alone. */
    Object object() {
        return create(given, Property::readLoose);
    }

    /** Makes row values, with the class's defaults for what is missing and its computed getters worked out afresh. */
    @Nullable
    Object[] values() {
        List<Property> properties = shape.properties();
        @Nullable Object[] values = new Object[given.length];
        for (int i = 0; i < values.length; i++) {
            boolean recomputed = properties.get(i).member().computed() && shape.isWhole();
            values[i] = recomputed || isAbsent(given[i])
                    ? ObjectCreator.ABSENT
                    : properties.get(i).adopt(given[i]);
        }
        // An entity's defaults are not what its table holds.
        Object object = shape.isEntity() ? null : create(values, Property::read);
        for (int i = 0; i < values.length; i++) {
            Property property = properties.get(i);
            ValueType type = property.converter().form().type();
            // Nested values may carry more than their class holds.
            boolean keptAsGiven =
                    !property.readBack() || (values[i] != null && (type == ValueType.OBJECT || type == ValueType.JSON));
            if (object == null) {
                values[i] = isAbsent(values[i]) ? null : values[i];
            } else if (isAbsent(values[i]) || !keptAsGiven) {
                values[i] = property.write(object);
            }
            if (values[i] == null) {
                defaulted.remove(property.name());
            } else if (lacks(i) && !property.member().computed()) {
                defaulted.add(property.name());
            }
        }
        return values;
    }

    private Object create(
            @Nullable Object[] rowValues, BiFunction<Property, @Nullable Object, @Nullable Object> reader) {
        @Nullable Object[] members = new Object[rowValues.length];
        for (int i = 0; i < members.length; i++) {
            Property property = shape.properties().get(i);
            boolean keepsDefault =
                    rowValues[i] == null && property.member().type().raw().isPrimitive();
            members[i] = !property.readBack() || isAbsent(rowValues[i]) || keepsDefault
                    ? ObjectCreator.ABSENT
                    : reader.apply(property, rowValues[i]);
        }
        return shape.create(members);
    }

    private static boolean isAbsent(@Nullable Object value) {
        return ObjectCreator.ABSENT.equals(value);
    }
}
