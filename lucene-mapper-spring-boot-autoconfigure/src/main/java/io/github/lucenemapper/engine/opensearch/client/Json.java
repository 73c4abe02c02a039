package io.github.lucenemapper.engine.opensearch.client;

import io.github.lucenemapper.support.Internal;
import java.io.ByteArrayOutputStream;
import java.util.Collection;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Builds, writes and reads the JSON of requests and answers. */
@Internal
public final class Json {

    /** What is read was once accepted as an object, so only the limit on an object's size applies to it. */
    private static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .maxNumberLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .build();

    private Json() {}

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    /** Returns an object with one member. */
    public static ObjectNode object(String name, JsonNode value) {
        return object().set(name, value);
    }

    public static ArrayNode array(Collection<? extends JsonNode> elements) {
        return MAPPER.createArrayNode().addAll(elements);
    }

    /** Returns a string, a number, or a collection, array or map of those. */
    public static JsonNode value(Object value) {
        return MAPPER.valueToTree(value);
    }

    public static JsonNode parse(String text) {
        return MAPPER.readTree(text);
    }

    /** Returns JSON text that survives any encoding, even with half a surrogate pair in a value. */
    public static String ascii(JsonNode json) {
        return MAPPER.writer().with(JsonWriteFeature.ESCAPE_NON_ASCII).writeValueAsString(json);
    }

    static JsonNode parse(byte[] bytes) {
        return MAPPER.readTree(bytes);
    }

    static byte[] lines(JsonNode... values) {
        ByteArrayOutputStream lines = new ByteArrayOutputStream();
        for (JsonNode value : values) {
            lines.writeBytes(bytes(value));
            lines.write('\n');
        }
        return lines.toByteArray();
    }

    static byte[] bytes(JsonNode json) {
        return MAPPER.writeValueAsBytes(json);
    }
}
