package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The elements of a list of nested objects, each seen as a row in which that list holds nothing else. */
@Internal
public final class ListElements {

    private final String path;
    private final List<String> names;
    private final int position;

    /** The path is that of a property of the schema. */
    public ListElements(TypeSchema schema, String path) {
        this.path = path;
        this.names = List.of(path.split("\\.", -1));
        this.position = schema.properties().indexOf(Objects.requireNonNull(schema.property(names.get(0))));
    }

    public String path() {
        return path;
    }

    /** Tells whether the row passes the test for any one of its non-null elements. */
    public boolean anyMatch(Row row, Predicate<Row> test) {
        @Nullable Object[] values = row.values().clone();
        for (Object narrowed : narrowings(values[position], 1)) {
            values[position] = narrowed;
            if (test.test(new Row(row.schema(), row.id(), values))) {
                return true;
            }
        }
        return false;
    }

    /** Returns a copy of the value for each element below it, which keeps only the way to that element. */
    private List<Object> narrowings(@Nullable Object value, int step) {
        List<Object> copies = new ArrayList<>();
        if (value instanceof List<?> list) {
            for (Object element : list) {
                narrowings(element, step).forEach(copy -> copies.add(List.of(copy)));
            }
        } else if (value instanceof Map<?, ?> object) {
            if (step == names.size()) {
                return List.of(object);
            }
            String name = names.get(step);
            narrowings(object.get(name), step + 1).forEach(copy -> copies.add(Map.of(name, copy)));
        }
        return copies;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ListElements that && path.equals(that.path);
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }

    @Override
    public String toString() {
        return path;
    }
}
