package io.github.lucenemapper.schema;

import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.io.Reader;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.data.mapping.MappingException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The JSON form of rows, a storage format that loses nothing in any JSON parser. Decimals, dates and times are text,
 * bytes are Base64, and so are written the doubles that JSON has no number for: NaN, the infinities and -0.0. Values
 * that no schema describes, and that plain JSON would blur, are objects of one member such as {@code {"$date": ...}}.
 */
@Internal
public final class RowJson {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private RowJson() {}

    /** Whatever could be written must be readable, so the limits on lengths are lifted. */
    public static JsonFactory factory() {
        return JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Integer.MAX_VALUE)
                        .maxNameLength(Integer.MAX_VALUE)
                        .maxNumberLength(100_000)
                        .build())
                .build();
    }

    /** Writes the stored properties and the carried values. The id is the caller's to record. */
    public static ObjectNode write(Row row) {
        ObjectNode node = NODES.objectNode();
        row.byName()
                .forEach((name, value) ->
                        node.set(name, write(value, stored(row.schema().property(name)))));
        return node;
    }

    /** Writes one row value, as it appears in a row's JSON. */
    public static JsonNode write(@Nullable Object value, @Nullable PropertySchema property) {
        if (value == null) {
            return NODES.nullNode();
        }
        if (value instanceof List<?> elements) {
            ArrayNode array = NODES.arrayNode(elements.size());
            elements.forEach(element -> array.add(write(element, property)));
            return array;
        }
        if (value instanceof Map<?, ?> members) {
            ObjectNode object = NODES.objectNode();
            members.forEach((name, member) ->
                    object.set((String) name, write(member, property == null ? null : property.child((String) name))));
            return object;
        }
        if (value instanceof String text) {
            return NODES.stringNode(text);
        }
        if (value instanceof Boolean truth) {
            return NODES.booleanNode(truth);
        }
        if (value instanceof Long number) {
            return NODES.numberNode(number.longValue());
        }
        if (value instanceof Double number && Double.isFinite(number) && !number.equals(-0.0)) {
            return NODES.numberNode(number.doubleValue());
        }
        Tag tag = Tag.of(value);
        JsonNode plain = tag.write(value);
        return property != null ? plain : NODES.objectNode().set(tag.member, plain);
    }

    /** Reads what {@link #write(Row)} wrote under the same schema. For any other JSON use {@link #byName}. */
    public static Row read(TypeSchema schema, String id, JsonNode node) {
        List<PropertySchema> properties = schema.properties();
        @Nullable Object[] values = new Object[properties.size()];
        for (int i = 0; i < values.length; i++) {
            PropertySchema property = properties.get(i);
            values[i] = property.stored() ? read(node.path(property.name()), property) : null;
        }
        Map<String, Object> carried = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> member : node.properties()) {
            Object value = stored(schema.property(member.getKey())) == null ? read(member.getValue(), null) : null;
            if (value != null) {
                carried.put(member.getKey(), value);
            }
        }
        return new Row(schema, id, values, carried);
    }

    /** Reads any JSON object into row values, for {@link TypeModel#adopt} to convert. */
    public static Map<String, @Nullable Object> byName(JsonNode node) {
        if (!node.isObject()) {
            throw new MappingException("Expected a JSON object, but found " + Quoted.of(node));
        }
        return members(node, null);
    }

    /** Parses JSON for {@link #byName}, keeping every digit of its numbers. */
    public static JsonNode parse(String json) {
        return Parser.MAPPER.readTree(json);
    }

    /** The same, for all that a reader gives. It closes the reader. */
    public static JsonNode parse(Reader json) {
        return Parser.MAPPER.readTree(json);
    }

    /** Reads one row value. */
    public static @Nullable Object read(JsonNode node, @Nullable PropertySchema property) {
        if (node.isNull() || node.isMissingNode()) {
            return null;
        }
        Tag tag = property == null ? null : Tag.of(property.type());
        if (tag != null
                && (!node.isArray() || (tag == Tag.VECTOR && node.path(0).isNumber()))) {
            return tag.read(node);
        }
        if (node.isArray()) {
            List<@Nullable Object> elements = new ArrayList<>(node.size());
            node.forEach(element -> elements.add(read(element, property)));
            return elements;
        }
        if (node.isObject()) {
            for (Tag candidate : node.size() == 1 ? Tag.values() : new Tag[0]) {
                if (node.has(candidate.member)) {
                    return candidate.read(node.required(candidate.member));
                }
            }
            return members(node, property);
        }
        if (node.isBoolean()) {
            return node.booleanValue();
        }
        return node.isNumber() ? number(node) : node.asString();
    }

    private static Object number(JsonNode node) {
        if (node.isIntegralNumber() && node.canConvertToLong()) {
            return node.longValue();
        }
        if (node.isDouble() || node.isFloat()) {
            return node.doubleValue();
        }
        BigDecimal exact = node.decimalValue();
        double rounded = exact.doubleValue();
        return Double.isFinite(rounded) && Double.toString(rounded).equals(exact.toString()) ? (Object) rounded : exact;
    }

    private static Map<String, @Nullable Object> members(JsonNode node, @Nullable PropertySchema property) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        node.forEachEntry(
                (name, member) -> members.put(name, read(member, property == null ? null : property.child(name))));
        return members;
    }

    private static @Nullable PropertySchema stored(@Nullable PropertySchema property) {
        return property != null && property.stored() ? property : null;
    }

    private static final class Parser {
        static final JsonMapper MAPPER = JsonMapper.builder(factory())
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
                .build();
    }

    /** The row values that JSON has no form for. */
    private enum Tag {
        DOUBLE("$double", Double.class),
        DECIMAL("$decimal", BigDecimal.class),
        INSTANT("$instant", Instant.class),
        DATE("$date", LocalDate.class),
        DATE_TIME("$dateTime", LocalDateTime.class),
        BYTES("$bytes", byte[].class),
        VECTOR("$vector", float[].class);

        private final String member;
        private final Class<?> type;

        Tag(String member, Class<?> type) {
            this.member = member;
            this.type = type;
        }

        static Tag of(Object value) {
            for (Tag tag : values()) {
                if (tag.type.isInstance(value)) {
                    return tag;
                }
            }
            throw new IllegalArgumentException(value.getClass().getName() + " is not a row value");
        }

        static @Nullable Tag of(ValueType type) {
            return switch (type) {
                case FLOAT, DOUBLE, POINT -> DOUBLE;
                case DECIMAL -> DECIMAL;
                case INSTANT -> INSTANT;
                case DATE -> DATE;
                case DATE_TIME -> DATE_TIME;
                case BYTES -> BYTES;
                case VECTOR -> VECTOR;
                default -> null;
            };
        }

        JsonNode write(Object value) {
            if (value instanceof float[] vector) {
                ArrayNode array = NODES.arrayNode(vector.length);
                for (float component : vector) {
                    array.add(component);
                }
                return array;
            }
            return NODES.stringNode(
                    value instanceof byte[] bytes ? Base64.getEncoder().encodeToString(bytes) : value.toString());
        }

        /** An imported file may have been written by another program. */
        private static Object instant(String text) {
            try {
                return Instant.parse(text);
            } catch (DateTimeException otherForm) {
                return ValueCoercion.to(ValueType.INSTANT, text);
            }
        }

        Object read(JsonNode node) {
            try {
                return switch (this) {
                    case DOUBLE -> node.isDouble() ? node.doubleValue() : Double.parseDouble(node.asString());
                    case DECIMAL -> new BigDecimal(node.asString());
                    case INSTANT -> instant(node.asString());
                    case DATE -> LocalDate.parse(node.asString());
                    case DATE_TIME -> LocalDateTime.parse(node.asString());
                    case BYTES -> Base64.getDecoder().decode(node.asString());
                    case VECTOR -> {
                        float[] vector = new float[node.size()];
                        for (int i = 0; i < vector.length; i++) {
                            vector[i] = Float.parseFloat(node.required(i).asString());
                        }
                        yield vector;
                    }
                };
            } catch (IllegalArgumentException | DateTimeException | JacksonException e) {
                throw new MappingException("Cannot read " + Quoted.of(node) + " as " + type.getSimpleName() + ".", e);
            }
        }
    }
}
