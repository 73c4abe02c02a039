package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.FieldNames;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The keys of the exact fields of one name, in all types of a search. One index field holds them, unless the name is
 * that of a map's entry in some type: then each type is asked in its own way.
 */
final class NamedKeys {

    private final SearchedIndexes scope;
    private final List<Target> targets;
    private final Map<String, FieldSchema> fields = new LinkedHashMap<>();
    private final String name;
    private final boolean numeric;
    private final boolean scripted;

    NamedKeys(SearchedIndexes scope, List<Target> targets, String property, boolean numeric) {
        this.scope = scope;
        this.targets = targets;
        this.name = FieldNames.exact(property, numeric);
        this.numeric = numeric;
        for (Target target : targets) {
            FieldSchema field = target.schema().field(property, FieldRole.EXACT);
            if (field != null) {
                fields.put(target.schema().name(), field);
            }
        }
        this.scripted = fields.values().stream().anyMatch(field -> field.terms().shared());
    }

    /** Returns what an aggregation takes the keys from. */
    ObjectNode source() {
        return scripted
                ? KeyScripts.source(KeyScripts.script(fields), numeric)
                : Json.object().put("field", name);
    }

    ObjectNode exists() {
        return scripted ? inAnyType(KeyDsl::exists) : QueryDsl.exists(name);
    }

    ObjectNode in(List<Object> keys) {
        return scripted ? inAnyType((own, field) -> KeyDsl.in(own, field, keys)) : QueryDsl.terms(name, keys);
    }

    private ObjectNode inAnyType(BiFunction<String, FieldSchema, ObjectNode> query) {
        List<ObjectNode> byType = new ArrayList<>();
        for (Target target : targets) {
            TypeSchema schema = target.schema();
            FieldSchema field = fields.get(schema.name());
            if (field != null) {
                byType.add(scope.confine(schema, query.apply(FieldNames.of(field), field)));
            }
        }
        return QueryDsl.anyOf(byType);
    }

    /** Makes a request give what {@link #keyOf} needs with each hit. */
    void addTo(ObjectNode request) {
        if (scripted) {
            // Script fields would otherwise take the place of the source.
            request.put("_source", true)
                    .putObject("script_fields")
                    .putObject(name)
                    .set("script", KeyScripts.script(fields));
        } else {
            request.putArray("docvalue_fields").add(name);
        }
    }

    /** Returns a hit's least key. */
    @Nullable
    Object keyOf(JsonNode hit) {
        JsonNode key = hit.path("fields").path(name).path(0);
        return key.isMissingNode() ? null : SearchedIndexes.key(key);
    }
}
