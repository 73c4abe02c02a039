package io.github.lucenemapper.engine.opensearch.layout;

import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What is recorded of a type beside the catalog, which every write reads and which therefore stays small. */
@Internal
public record TypeDescription(TypeSchema schema, List<String> removedProperties) {

    /** Returns a hash of the content, so that what is stored under it never changes. */
    public String id() {
        return SafeNames.hash(toJson().toString()).substring(0, 32);
    }

    ObjectNode toJson() {
        return Json.object().put("schema", schema.toJson()).set("removedProperties", Json.value(removedProperties));
    }

    static TypeDescription fromJson(JsonNode json) {
        return new TypeDescription(
                TypeSchema.fromJson(json.required("schema").stringValue()),
                json.required("removedProperties")
                        .valueStream()
                        .map(JsonNode::stringValue)
                        .toList());
    }
}
