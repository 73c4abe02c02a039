package io.github.lucenemapper.engine.opensearch.layout;

import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.schema.PropertySchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.RowJson;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Documents that carry a write of one version of a class into the index of another, until an instance of that version
 * converts it. They are marked as deleted, so no search finds them. This is a storage format.
 */
@Internal
public enum Envelopes {

    /** Waits beside the document that it will replace. */
    FORWARDED("#forwarded", "#>"),

    /** A row that a rebuild has loaded, which is forwarded once the rebuild is committed. */
    STAGED("#staged", "#<"),

    /** Could not be converted. It takes the document's own place, so the next write of that id replaces it. */
    UNREADABLE("#unreadable", "");

    private static final String CONTENT = "content";

    private final String kind;
    private final String idPrefix;

    Envelopes(String kind, String idPrefix) {
        this.kind = kind;
        this.idPrefix = idPrefix;
    }

    public String id(String documentId) {
        return idPrefix + documentId;
    }

    /** Returns the id of the document that a hit is, or that it is an envelope for. */
    public static String documentId(JsonNode hit) {
        String id = hit.required("_id").stringValue();
        return id.startsWith(FORWARDED.idPrefix) || id.startsWith(STAGED.idPrefix) ? id.substring(2) : id;
    }

    public ObjectNode query() {
        return Json.object("term", Json.object().put(FieldNames.TYPE, kind));
    }

    /** Returns the query for the markers of deleted rows, which leaves out the envelopes. */
    public static ObjectNode plainMarkers() {
        ObjectNode typed = Json.object("exists", Json.object().put("field", FieldNames.TYPE));
        return Json.object(
                "bool", Json.object("filter", JsonDocuments.markers()).set("must_not", typed));
    }

    public ObjectNode document(String content) {
        return JsonDocuments.deletionMarker()
                .put(FieldNames.TYPE, kind)
                .set(FieldNames.ROW, Json.object().put(CONTENT, content));
    }

    public static String content(JsonNode hit) {
        return hit.required("_source")
                .required(FieldNames.ROW)
                .required(CONTENT)
                .stringValue();
    }

    /** Tells whether a document that was asked for by id has a row, whether or not this version can read it. */
    public static boolean isOccupied(JsonNode document) {
        return document.path("_source").has(FieldNames.ROW);
    }

    /** Returns the content for a deletion, or for a row with all its values, the unstored ones included. */
    public static String contentOf(Generation writer, @Nullable Row row) {
        ObjectNode content = Json.object();
        if (row != null) {
            content.put("description", writer.description()).put("id", row.id());
            ArrayNode values = content.putArray("values");
            List<PropertySchema> properties = row.schema().properties();
            for (int i = 0; i < properties.size(); i++) {
                values.add(RowJson.write(row.values()[i], properties.get(i)));
            }
            ObjectNode carried = content.putObject("carried");
            row.carried().forEach((name, value) -> carried.set(name, RowJson.write(value, null)));
        }
        return Json.ascii(content);
    }

    /** Returns the row in the writer's schema, which is found by the id of its description, or null for a deletion. */
    public static @Nullable Row row(String content, Function<String, TypeSchema> schemas) {
        JsonNode json = Json.parse(content);
        if (!json.has("id")) {
            return null;
        }
        TypeSchema schema = schemas.apply(json.required("description").stringValue());
        @Nullable Object[] values = new Object[schema.properties().size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = RowJson.read(
                    json.required("values").path(i), schema.properties().get(i));
        }
        Map<String, Object> carried = new LinkedHashMap<>();
        json.required("carried")
                .forEachEntry((name, node) -> carried.computeIfAbsent(name, key -> RowJson.read(node, null)));
        return new Row(schema, json.required("id").stringValue(), values, carried);
    }
}
