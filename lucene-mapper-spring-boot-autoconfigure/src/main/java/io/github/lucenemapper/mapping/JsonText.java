package io.github.lucenemapper.mapping;

import io.github.lucenemapper.schema.RowJson;
import io.github.lucenemapper.schema.ValueType;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The private JSON settings, and what the converters to JSON text share. */
final class JsonText {

    /** Reads and writes trees only, so that it never holds on to a user's class. */
    private static final JsonMapper TREES = JsonMapper.builder(RowJson.factory())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private JsonText() {}

    static JsonNode parse(String json) {
        return TREES.readTree(json);
    }

    /** A value inside JSON text. */
    static JsonNode write(Converter converter, @Nullable Object value) {
        Object written = converter.writeNullable(value);
        return written instanceof String json && converter.form().type() == ValueType.JSON
                ? parse(json)
                : RowJson.write(written, null);
    }

    /** No schema describes what JSON text holds, so it is read as leniently as a migration reads. */
    static @Nullable Object read(Converter converter, JsonNode node) {
        boolean json = !node.isNull()
                && converter.form().type() == ValueType.JSON
                && converter.form().listDepth() == 0;
        return json ? converter.read(node.toString()) : converter.readLooseNullable(RowJson.read(node, null));
    }

    /** Takes JSON text, or else the JSON of a value, provided that the converter can read it. */
    static String adopt(Converter converter, Object loose) {
        String json = loose instanceof String text && isJson(text)
                ? text
                : RowJson.write(loose, null).toString();
        try {
            converter.read(json);
            return json;
        } catch (RuntimeException e) {
            throw MappingFault.unconvertible(loose, converter.form().format(), e);
        }
    }

    private static boolean isJson(String text) {
        try {
            return !parse(text).isMissingNode();
        } catch (JacksonException e) {
            return false;
        }
    }
}
