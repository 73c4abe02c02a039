package io.github.lucenemapper.mapping;

import io.github.lucenemapper.schema.RowJson;
import io.github.lucenemapper.schema.ValueType;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A map as JSON text: an object if its keys are single values, and otherwise an array of pairs. */
record MapConverter(Form form, Converter keys, Converter values, Supplier<Object> container) implements Converter {

    static Converter of(Form form, Converter keys, Converter values, Supplier<Object> container, MappingScope scope) {
        MapConverter map = new MapConverter(form, keys, values, container);
        boolean holdsObjects =
                keys.form().type() == ValueType.OBJECT || values.form().type() == ValueType.OBJECT;
        return scope.indexed() || !holdsObjects
                ? map
                : new InnerMapConverter(Form.of(ValueType.OBJECT, form.format(), form.valueClass()), map);
    }

    @Override
    public Object write(Object value) {
        Map<?, ?> map = (Map<?, ?>) value;
        return NestingGuard.inside(map, () -> {
            if (hasNames(map)) {
                ObjectNode object = JsonNodeFactory.instance.objectNode();
                map.forEach((key, member) -> object.set(name(key), JsonText.write(values, member)));
                return object.toString();
            }
            ArrayNode pairs = JsonNodeFactory.instance.arrayNode();
            map.forEach((key, member) ->
                    pairs.addArray().add(JsonText.write(keys, key)).add(JsonText.write(values, member)));
            return pairs.toString();
        });
    }

    /** Whether each key has a text of its own, which cannot be taken for one of the format's marks. */
    boolean hasNames(Map<?, ?> map) {
        boolean single = hasSingleKeys();
        Set<String> names = new HashSet<>();
        for (Object key : map.keySet()) {
            boolean named = keys instanceof UntypedConverter
                    ? key instanceof String
                    : single && keys.writeNullable(key) != null;
            if (!named || name(key).startsWith("$") || !names.add(name(key))) {
                return false;
            }
        }
        return true;
    }

    boolean hasSingleKeys() {
        return keys.form().type().hasKeys() && keys.form().listDepth() == 0;
    }

    String name(Object key) {
        return String.valueOf(keys instanceof UntypedConverter ? key : keys.write(key));
    }

    @Nullable
    Object key(String name) {
        return JsonText.read(keys, JsonNodeFactory.instance.stringNode(name));
    }

    @SuppressWarnings("unchecked") // It is empty, and the entries are read as its key and value types.
    Map<@Nullable Object, @Nullable Object> newMap() {
        return (Map<@Nullable Object, @Nullable Object>) container.get();
    }

    @Override
    public Object read(Object rowValue) {
        Map<@Nullable Object, @Nullable Object> map = newMap();
        JsonNode whole = JsonText.parse((String) rowValue);
        JsonNode node = whole.has(InnerMapConverter.ENTRIES) ? whole.required(InnerMapConverter.ENTRIES) : whole;
        if (node.isObject()) {
            node.forEachEntry((name, member) -> map.put(key(name), JsonText.read(values, member)));
        } else if (node.isArray()) {
            node.forEach(
                    pair -> map.put(JsonText.read(keys, pair.required(0)), JsonText.read(values, pair.required(1))));
        } else {
            throw MappingFault.unconvertible(rowValue, form.format(), null);
        }
        return map;
    }

    @Override
    public Object readLoose(Object loose) {
        return read(loose instanceof String ? loose : RowJson.write(loose, null).toString());
    }

    @Override
    public Object adopt(Object loose) {
        String json = JsonText.adopt(this, loose);
        // The index reads single values from the text, so they must be spelt as they would be written.
        return hasSingleKeys() && values.form().type().hasKeys() ? write(read(json)) : json;
    }
}
