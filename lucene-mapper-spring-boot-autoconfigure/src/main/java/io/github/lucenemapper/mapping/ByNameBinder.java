package io.github.lucenemapper.mapping;

import io.github.lucenemapper.schema.ValueType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Takes values by name, from an earlier form of a class or from a file, into the class as it is today. */
final class ByNameBinder {

    private final ClassShape shape;
    private final @Nullable Object[] given;
    private final Map<String, Object> carried = new LinkedHashMap<>();

    ByNameBinder(ClassShape shape, Map<?, ?> byName) {
        this.shape = shape;
        given = new Object[shape.properties().size()];
        Map<Object, @Nullable Object> rest = new LinkedHashMap<>(byName);
        for (int i = 0; i < given.length; i++) {
            Member member = shape.properties().get(i).member();
            given[i] = rest.containsKey(member.name()) ? rest.remove(member.name()) : ObjectCreator.ABSENT;
            for (String former : member.formerly()) {
                if ((given[i] == null || isAbsent(given[i])) && rest.containsKey(former)) {
                    given[i] = rest.remove(former);
                }
            }
        }
        rest.forEach((name, value) -> {
            if (value != null) {
                carried.put((String) name, value);
            }
        });
    }

    Map<String, Object> carried() {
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
