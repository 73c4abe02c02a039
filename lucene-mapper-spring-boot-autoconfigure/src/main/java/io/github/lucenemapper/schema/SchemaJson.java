package io.github.lucenemapper.schema;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The stored form of a schema. Settings at their defaults are left out, so that a setting added by a later release
 * changes no fingerprint.
 */
enum SchemaJson {
    FULL,
    /** Only what decides the stored and indexed content. */
    CONTENT;

    private static final int FORMAT = 1;

    /** Holds the fields that the first release cannot read. It ignores this member, and so still opens the index. */
    private static final String NEW_FIELDS = "newFields";

    String write(TypeSchema schema) {
        ObjectNode node =
                JsonNodeFactory.instance.objectNode().put("format", FORMAT).put("name", schema.name());
        if (this == FULL) {
            node.put("class", schema.className());
            putAll(node, "formerly", schema.formerly());
            putAll(node, "additions", schema.additions());
        }
        node.put("idField", schema.idField().name());
        Tenancy tenancy = schema.tenancy();
        if (tenancy != null) {
            node.putObject("tenants")
                    .put("field", tenancy.field().name())
                    .put("objectIdField", tenancy.objectIdField().name());
        }
        ArrayNode properties = node.putArray("properties");
        schema.properties().stream()
                .filter(property -> this == FULL || !schema.additions().contains(property.name()))
                .forEach(property -> write(property, properties.addObject()));
        ArrayNode fields = node.putArray("fields");
        schema.fields().stream()
                .filter(field -> this == FULL || !schema.isAddition(field))
                .map(FieldSchema::spec)
                .forEach(field ->
                        write(field, (field.isNewKind() ? node.withArrayProperty(NEW_FIELDS) : fields).addObject()));
        return node.toString();
    }

    private void write(PropertySchema property, ObjectNode node) {
        node.put("name", property.name()).put("type", property.type().name()).put("format", property.format());
        if (this == FULL) {
            putAll(node, "formerly", property.formerly());
        }
        if (property.listDepth() > 0) {
            node.put("listDepth", property.listDepth());
        }
        if (!property.stored()) {
            node.put("stored", false);
        }
        putAll(node, "constants", property.constants());
        if (property.mapValues() != null) {
            write(property.mapValues(), node.putObject("mapValues"));
        }
        property.children()
                .forEach(
                        child -> write(child, node.withArrayProperty("children").addObject()));
    }

    private void write(FieldSpec field, ObjectNode node) {
        node.put("name", field.name()).put("role", field.role().name());
        putAll(node, "sources", field.sources());
        if (field.ignoreCase()) {
            node.put("ignoreCase", true);
        }
        if (field.analyzer() != null) {
            node.put("analyzer", field.analyzer());
        }
        if (field.termVectors()) {
            node.put("termVectors", true);
        }
        if (field.html()) {
            node.put("html", true);
        }
        if (field.dimensions() > 0) {
            node.put("dimensions", field.dimensions());
        }
        if (field.embeddingModel() != null) {
            node.put("embeddingModel", field.embeddingModel());
        }
        if (field.collation() != null) {
            node.put("collation", field.collation().language());
        }
        if (this == FULL && field.role() == FieldRole.WORDS) {
            node.put("boost", field.boost()).put("searchedByDefault", field.searchedByDefault());
        }
    }

    private static void putAll(ObjectNode node, String name, List<String> values) {
        values.forEach(value -> node.withArrayProperty(name).add(value));
    }

    static TypeSchema read(String json) {
        try {
            JsonNode node = JsonMapper.shared().readTree(json);
            int format = node.required("format").intValue();
            if (format != FORMAT) {
                throw new IllegalArgumentException(
                        "The schema has format " + format + ", which only a newer Lucene Mapper can read");
            }
            return new TypeSchema(
                    node.required("name").stringValue(),
                    node.required("class").stringValue(),
                    strings(node.path("formerly")),
                    properties(node.required("properties")),
                    Stream.concat(
                                    node.required("fields").valueStream(),
                                    node.path(NEW_FIELDS).valueStream())
                            .map(SchemaJson::field)
                            .toList(),
                    node.required("idField").stringValue(),
                    tenants(node.path("tenants")),
                    strings(node.path("additions")));
        } catch (JacksonException e) {
            throw new IllegalArgumentException("The schema cannot be read: " + e.getOriginalMessage(), e);
        }
    }

    private static Tenancy.@Nullable Spec tenants(JsonNode node) {
        return node.isMissingNode()
                ? null
                : new Tenancy.Spec(
                        node.required("field").stringValue(),
                        node.required("objectIdField").stringValue());
    }

    private static List<PropertySchema> properties(JsonNode nodes) {
        return nodes.valueStream().map(SchemaJson::property).toList();
    }

    private static PropertySchema property(JsonNode node) {
        return new PropertySchema(
                node.required("name").stringValue(),
                strings(node.path("formerly")),
                ValueType.valueOf(node.required("type").stringValue()),
                node.required("format").stringValue(),
                node.path("listDepth").intValue(0),
                node.path("stored").booleanValue(true),
                strings(node.path("constants")),
                properties(node.path("children")),
                node.has("mapValues") ? property(node.required("mapValues")) : null);
    }

    private static FieldSpec field(JsonNode node) {
        return new FieldSpec(
                node.required("name").stringValue(),
                FieldRole.valueOf(node.required("role").stringValue()),
                strings(node.path("sources")),
                node.path("ignoreCase").booleanValue(false),
                node.has("analyzer") ? node.required("analyzer").stringValue() : null,
                (float) node.path("boost").asDouble(1),
                node.path("searchedByDefault").booleanValue(false),
                node.path("termVectors").booleanValue(false),
                node.path("html").booleanValue(false),
                node.path("dimensions").intValue(0),
                node.path("embeddingModel").stringValue(null),
                node.has("collation") ? new Collation(node.required("collation").stringValue()) : null);
    }

    private static List<String> strings(JsonNode nodes) {
        return nodes.valueStream().map(JsonNode::stringValue).toList();
    }
}
