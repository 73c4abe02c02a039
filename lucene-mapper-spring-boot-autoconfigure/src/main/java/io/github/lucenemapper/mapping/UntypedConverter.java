package io.github.lucenemapper.mapping;

import io.github.lucenemapper.schema.RowJson;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A value declared as {@code Object} or the like, as JSON text. What JSON would blur, such as a small {@code Long} or
 * a date, is {@code {"$type": "Long", "value": 1}}. Only built-in types and those of codecs are named so: stored data
 * must never choose an arbitrary class to make.
 */
record UntypedConverter(Form form, List<PropertyCodec<?>> codecs) implements Converter {

    private static final String TYPE = "$type";
    private static final String VALUE = "value";
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    @Override
    public Object write(Object value) {
        return toNode(value).toString();
    }

    private JsonNode toNode(@Nullable Object value) {
        if (value == null || value instanceof String || value instanceof Boolean) {
            return RowJson.write(value, null);
        }
        if (value instanceof Integer number) {
            return NODES.numberNode(number.intValue());
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            return NODES.numberNode(number.doubleValue());
        }
        for (PropertyCodec<?> codec : codecs) {
            if (codec.type().isInstance(value)) {
                return tagged(codec.type().getName(), JsonText.write(Scalars.of(codec), value));
            }
        }
        if (value instanceof Map<?, ?> map) {
            return NestingGuard.inside(value, () -> mapToNode(map));
        }
        if (value instanceof Collection<?> elements) {
            ArrayNode array = NestingGuard.inside(
                    value,
                    () -> NODES.arrayNode()
                            .addAll(elements.stream().map(this::toNode).toList()));
            return value instanceof Set ? tagged("Set", array) : array;
        }
        Converter scalar = Scalars.holding(value);
        if (scalar == null) {
            throw new MappingFault(
                    "it holds a " + value.getClass().getName() + " where the declared type is " + form.format()
                            + ", so it could not be read back. Declare its class or an interface of your own, or add a PropertyCodec for it.");
        }
        return tagged(scalar.form().format(), JsonText.write(scalar, value));
    }

    private JsonNode mapToNode(Map<?, ?> map) {
        if (map.keySet().stream().allMatch(key -> key instanceof String && !key.equals(TYPE))) {
            ObjectNode object = NODES.objectNode();
            map.forEach((key, member) -> object.set((String) key, toNode(member)));
            return object;
        }
        ArrayNode pairs = NODES.arrayNode();
        map.forEach((key, member) -> pairs.addArray().add(toNode(key)).add(toNode(member)));
        return tagged("Map", pairs);
    }

    private static JsonNode tagged(String type, JsonNode value) {
        return NODES.objectNode().put(TYPE, type).set(VALUE, value);
    }

    @Override
    public @Nullable Object read(Object rowValue) {
        return form.valueClass().cast(fromNode(JsonText.parse((String) rowValue)));
    }

    private @Nullable Object fromNode(JsonNode node) {
        if (node.isArray()) {
            return elements(node, new ArrayList<>());
        }
        if (node.has(TYPE)) {
            return fromTagged(node.required(TYPE).stringValue(), node.required(VALUE));
        }
        if (node.isObject()) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            node.forEachEntry((name, member) -> map.put(name, fromNode(member)));
            return map;
        }
        return node.isNumber() ? node.numberValue() : RowJson.read(node, null);
    }

    private @Nullable Object fromTagged(String type, JsonNode value) {
        if (type.equals("Set")) {
            return elements(value, new LinkedHashSet<>());
        }
        if (type.equals("Map")) {
            Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
            value.forEach(pair -> map.put(fromNode(pair.required(0)), fromNode(pair.required(1))));
            return map;
        }
        Converter converter = codecs.stream()
                .filter(codec -> codec.type().getName().equals(type))
                .findFirst()
                .map(Scalars::of)
                .orElseGet(() -> Scalars.named(type));
        if (converter == null) {
            throw new MappingFault(
                    "it holds a " + Quoted.of(type) + ", for which there is no PropertyCodec. Declare one.");
        }
        return JsonText.read(converter, value);
    }

    private Object elements(JsonNode array, Collection<@Nullable Object> into) {
        array.forEach(element -> into.add(fromNode(element)));
        return into;
    }

    @Override
    public Object adopt(Object loose) {
        return JsonText.adopt(this, loose instanceof String ? loose : write(loose));
    }
}
