package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.FieldNames;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyTerms;
import java.util.Map;
import tools.jackson.databind.node.ObjectNode;

/** Painless that reads the keys of a field. Those of a map's entry it picks from the map's terms, as {@link KeyTerms} does. */
final class KeyScripts {

    /** Starts a script that calls {@code keysOf(doc[x.field], x)} for rising keys, where {@code x} is a {@link #describe}d field. */
    static final String KEYS_OF = """
            List keysOf(List terms, Map field) {
              String prefix = field.prefix;
              if (prefix.isEmpty()) { return terms; }
              List keys = new ArrayList();
              for (int i = 0; i < terms.size(); i++) {
                String term = terms.get(i);
                if (!term.startsWith(prefix)) { continue; }
                String key = term.substring(prefix.length());
                if (field.numeric) { keys.add(Long.parseUnsignedLong(key, 16) ^ Long.MIN_VALUE); } else { keys.add(key); }
              }
              return keys;
            }
            """;

    private static final String OF_FIELD = KEYS_OF + "return keysOf(doc[params.field], params);";

    private static final String BY_TYPE = KEYS_OF + """
            def source = params.types[doc[params.typeField].value];
            return source == null ? [] : keysOf(doc[source.field], source);
            """;

    private KeyScripts() {}

    /** The name is that of the field in the index, or of its folded keys. */
    static ObjectNode describe(String name, FieldSchema field) {
        return Json.object()
                .put("field", name)
                .put("prefix", field.terms().prefix())
                .put("numeric", field.numericKeys());
    }

    /** Returns the script for the keys of one type's field. */
    static ObjectNode script(String name, FieldSchema field) {
        return QueryDsl.script(OF_FIELD, describe(name, field));
    }

    /** Returns the script for the keys of several types' fields, which are given by type name. */
    static ObjectNode script(Map<String, FieldSchema> fields) {
        ObjectNode params = Json.object().put("typeField", FieldNames.TYPE);
        ObjectNode types = params.putObject("types");
        fields.forEach((type, field) -> types.set(type, describe(FieldNames.of(field), field)));
        return QueryDsl.script(BY_TYPE, params);
    }

    /** Returns what an aggregation takes the keys of one type's field from. */
    static ObjectNode source(FieldSchema field) {
        return source(FieldNames.of(field), field);
    }

    static ObjectNode source(String name, FieldSchema field) {
        return field.terms().shared()
                ? source(script(name, field), field.numericKeys())
                : Json.object().put("field", name);
    }

    static ObjectNode source(ObjectNode script, boolean numeric) {
        return Json.object("script", script).put("value_type", numeric ? "long" : "string");
    }
}
