package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.HtmlText;
import io.github.lucenemapper.support.Quoted;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The prepared way from a row to the values of one property, through nested objects and lists. */
final class ValuePath {

    private final int position;
    private final PropertySchema[] steps;
    private final boolean html;

    ValuePath(List<PropertySchema> properties, String path, boolean html) {
        this.html = html;
        String[] names = path.split("\\.", -1);
        steps = new PropertySchema[names.length];
        List<PropertySchema> level = properties;
        for (int i = 0; i < names.length; i++) {
            String name = names[i];
            steps[i] = level.stream()
                    .filter(property -> property.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("There is no property " + Quoted.of(path)));
            level = steps[i].children();
        }
        position = properties.indexOf(steps[0]);
    }

    PropertySchema leaf() {
        return steps[steps.length - 1].indexedValues();
    }

    boolean isMap() {
        return steps[steps.length - 1].mapValues() != null;
    }

    boolean stored() {
        return Arrays.stream(steps).allMatch(PropertySchema::stored);
    }

    /** Tells whether a row may have several values here, or for one key of a map. */
    boolean holdsList() {
        return leaf().listDepth() > 0 || Arrays.stream(steps).anyMatch(step -> step.listDepth() > 0);
    }

    boolean insideList() {
        return Arrays.stream(steps, 0, steps.length - 1).anyMatch(step -> step.listDepth() > 0);
    }

    void forEachValue(Row row, Consumer<Object> action) {
        if (isMap()) {
            forEachEntry(row, (key, value) -> action.accept(value));
        } else {
            walk(row.values()[position], 0, steps[0].listDepth(), false, action);
        }
    }

    void forEachEntry(Row row, BiConsumer<String, Object> action) {
        walk(
                row.values()[position],
                0,
                steps[0].listDepth(),
                false,
                json -> MapEntries.forEach((String) json, leaf().type(), action));
    }

    boolean isPlainText() {
        return !html && (leaf().type().isText() || leaf().type() == ValueType.ENUM);
    }

    void forEachText(Row row, Consumer<Object> action) {
        forEachValue(row, isPlainText() ? action : value -> action.accept(text(value)));
    }

    private String text(Object value) {
        return html ? HtmlText.of((String) value) : ValueText.of(leaf().type(), value);
    }

    void forEachPresence(Row row, Consumer<Object> action) {
        walk(row.values()[position], 0, steps[0].listDepth(), true, action);
    }

    private void walk(@Nullable Object value, int step, int lists, boolean presence, Consumer<Object> action) {
        if (value == null) {
            return;
        }
        boolean last = step == steps.length - 1;
        if (last && presence) {
            action.accept(hasContent(value));
        } else if (lists > 0) {
            for (Object element : (List<?>) value) {
                walk(element, step, lists - 1, presence, action);
            }
        } else if (last) {
            action.accept(value);
        } else {
            PropertySchema next = steps[step + 1];
            walk(((Map<?, ?>) value).get(next.name()), step + 1, next.listDepth(), presence, action);
        }
    }

    private static boolean hasContent(Object value) {
        if (value instanceof List<?> list) {
            return !list.isEmpty();
        }
        if (value instanceof byte[] bytes) {
            return bytes.length > 0;
        }
        return !"{}".equals(value) && !"[]".equals(value);
    }
}
