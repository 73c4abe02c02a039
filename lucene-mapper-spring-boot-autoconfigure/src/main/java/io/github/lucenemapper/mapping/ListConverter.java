package io.github.lucenemapper.mapping;

import io.github.lucenemapper.schema.ValueType;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Arrays and collections, as lists.
 *
 * @param container turns a fresh list of elements into the declared type
 */
record ListConverter(Form form, Converter element, Function<List<@Nullable Object>, Object> container)
        implements Converter {

    static ListConverter ofArray(Class<?> component, Converter element) {
        return new ListConverter(element.form().inList("List"), element, elements -> {
            Object array = Array.newInstance(component, elements.size());
            for (int i = 0; i < elements.size(); i++) {
                Array.set(array, i, elements.get(i));
            }
            return array;
        });
    }

    static ListConverter ofCollection(Class<?> type, Class<?> elementClass, Converter element) {
        Form form = element.form().inList(Set.class.isAssignableFrom(type) ? "Set" : "List");
        if (type.isAssignableFrom(ArrayList.class)) {
            return new ListConverter(form, element, elements -> elements);
        }
        Supplier<Object> empty = Containers.of(type, elementClass);
        return new ListConverter(form, element, elements -> {
            @SuppressWarnings("unchecked") // It is empty, and the elements were read as its element type.
            Collection<@Nullable Object> collection = (Collection<@Nullable Object>) empty.get();
            collection.addAll(elements);
            return collection;
        });
    }

    @Override
    public Object write(Object value) {
        if (value instanceof Iterable<?> elements) {
            List<@Nullable Object> written = new ArrayList<>(value instanceof Collection<?> sized ? sized.size() : 10);
            for (Object each : elements) {
                written.add(element.writeNullable(each));
            }
            return written;
        }
        int length = Array.getLength(value);
        List<@Nullable Object> written = new ArrayList<>(length);
        for (int i = 0; i < length; i++) {
            written.add(element.writeNullable(Array.get(value, i)));
        }
        return written;
    }

    @Override
    public Object read(Object rowValue) {
        List<?> stored = (List<?>) rowValue;
        List<@Nullable Object> elements = new ArrayList<>(stored.size());
        for (Object each : stored) {
            elements.add(element.readNullable(each));
        }
        return container.apply(elements);
    }

    @Override
    public Object adopt(Object loose) {
        return each(loose, element::adoptNullable);
    }

    @Override
    public Object readLoose(Object loose) {
        return container.apply(each(loose, element::readLooseNullable));
    }

    private List<@Nullable Object> each(Object loose, Function<@Nullable Object, @Nullable Object> step) {
        List<@Nullable Object> results = new ArrayList<>();
        boolean onePoint = form.type() == ValueType.POINT
                && loose instanceof List<?> pair
                && !pair.isEmpty()
                && pair.get(0) instanceof Number;
        if (loose instanceof List<?> elements && !onePoint) {
            elements.forEach(each -> results.add(step.apply(each)));
        } else if (loose instanceof float[] vector) {
            for (float component : vector) {
                results.add(step.apply((double) component));
            }
        } else {
            results.add(step.apply(loose));
        }
        return results;
    }

    @Override
    public Converter leaf() {
        return element.leaf();
    }
}
