package io.github.lucenemapper.schema;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads the entries of a searchable map, whose row value is JSON text: an object, or else an array of pairs. */
final class MapEntries {

    private static final JsonMapper JSON = JsonMapper.builder(RowJson.factory()).build();

    private MapEntries() {}

    /** Gives each key, as text, with each of its non-null values. The entry of a null key has no name, and is left out. */
    static void forEach(String json, ValueType type, BiConsumer<String, Object> action) {
        JsonNode map = JSON.readTree(json);
        if (map.isObject()) {
            map.forEachEntry((key, value) -> flatten(key, RowJson.read(value, null), type, action));
            return;
        }
        for (JsonNode pair : map) {
            Object key = RowJson.read(pair.path(0), null);
            if (key != null) {
                flatten(key.toString(), RowJson.read(pair.path(1), null), type, action);
            }
        }
    }

    private static void flatten(String key, @Nullable Object value, ValueType type, BiConsumer<String, Object> action) {
        if (value instanceof List<?> elements) {
            elements.forEach(element -> flatten(key, element, type, action));
        } else if (value != null) {
            // The text may date from when the values had another type.
            action.accept(key, ValueCoercion.to(type, value));
        }
    }
}
