package io.github.lucenemapper.engine.opensearch.layout;

import io.github.lucenemapper.engine.IndexFormat;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.text.DerivedField;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import tools.jackson.databind.node.ObjectNode;

/** The settings and the mapping of a type's index. */
final class IndexDefinition {

    /** Far enough that no phrase spans two values. */
    private static final int VALUE_GAP = 1000;

    private IndexDefinition() {}

    static ObjectNode of(AnalyzedSchema type, IndexFormat format, int majorVersion) {
        ObjectNode properties = Json.object();
        properties.set(FieldNames.ROW, ofType("object").put("enabled", false));
        properties.set(FieldNames.TYPE, ofType("keyword"));
        properties.set(FieldNames.NUMERIC_ID, ofType("long").put("index", false));
        properties.set(FieldNames.TEXT_ID, ofType("keyword").put("index", false));
        properties.set(FieldNames.SHORTENED, ofType("keyword").put("doc_values", false));
        properties.set(FieldNames.DELETED, ofType("boolean").put("doc_values", false));
        type.schema().fields().forEach(field -> add(properties, type, field));
        for (CombinedField blend : type.blends()) {
            properties.set(blend.name(), words(Tokens.COUNTS_ANALYZER).put("index_options", "freqs"));
        }

        if (format.hasDerivedFields()) {
            addDerived(properties, type);
        }
        ObjectNode mappings = Json.object("properties", properties).put("dynamic", "strict");
        mappings.putObject("_source").putArray("includes").add(FieldNames.ROW);
        // The limits under lucene.limits apply instead of OpenSearch's own.
        ObjectNode settings = Json.object("analysis", Json.parse(Tokens.ANALYSIS))
                .put(
                        "mapping.total_fields.limit",
                        1000 + properties.size() + type.derived().size())
                .put("max_result_window", Integer.MAX_VALUE)
                .put("max_terms_count", Integer.MAX_VALUE);
        if (type.indexesVectors()) {
            settings.put("knn", true);
            if (majorVersion > 2) {
                settings.put("knn.derived_source.enabled", false); // There is no vector in _source to derive.
            }
        }
        return Json.object("settings", settings).set("mappings", mappings);
    }

    static ObjectNode ofAdditions(AnalyzedSchema type) {
        ObjectNode properties = Json.object();
        type.schema().fields().stream()
                .filter(type.schema()::isAddition)
                .forEach(field -> add(properties, type, field));
        return Json.object("properties", properties);
    }

    private static void addDerived(ObjectNode properties, AnalyzedSchema type) {
        properties.set(FieldNames.FORMAT, ofType("keyword").put("doc_values", false));
        ObjectNode derived = properties.putObject(FieldNames.DERIVED).putObject("properties");
        for (DerivedField field : type.derived()) {
            derived.set(
                    FieldNames.withinDerived(field.name()), ofType("keyword").put("doc_values", false));
        }
    }

    private static void add(ObjectNode properties, AnalyzedSchema type, FieldSchema field) {
        String name = type.name(field);
        properties.set(
                name,
                switch (field.role()) {
                    case EXACT, PRESENCE, COLLATED, ENTRIES -> keys(field);
                    case WORDS ->
                        words(Tokens.POSITIONS_ANALYZER)
                                .put("position_increment_gap", VALUE_GAP)
                                .put("term_vector", field.termVectors() ? "yes" : "no");
                    case POINT -> ofType("geo_point");
                    case VECTOR -> type.indexesVectors() ? vector(field) : ofType("boolean");
                });
        String companion = type.companion(field);
        if (field.role() == FieldRole.WORDS) {
            properties.set(companion, ofType("keyword").put("index", companion.equals(type.wholeWords(field))));
        } else if (!companion.equals(name)) {
            properties.set(companion, field.ignoreCase() ? alias(name) : keys(field));
        }
        for (String path : field.sources()) {
            if (!path.equals(field.name()) && field.equals(type.schema().field(path, field.role()))) {
                properties.set(FieldNames.of(field, path), alias(name));
                if (FieldNames.hasFolded(field)) {
                    properties.set(FieldNames.folded(field, path), alias(field.ignoreCase() ? name : companion));
                }
            }
        }
    }

    /**
     * Collation keys only sort. If they were indexed, each page after the first would have OpenSearch look for the greatest
     * term, which for long keys takes seconds.
     */
    private static ObjectNode keys(FieldSchema field) {
        ObjectNode keys = ofType(field.numericKeys() ? "long" : "keyword");
        return field.role() == FieldRole.COLLATED ? keys.put("index", false) : keys;
    }

    private static ObjectNode words(String analyzer) {
        return ofType("text").put("analyzer", analyzer);
    }

    /** The plugin's Lucene engine scores as the embedded one does, and needs no native library. */
    private static ObjectNode vector(FieldSchema field) {
        ObjectNode method =
                Json.object().put("name", "hnsw").put("engine", "lucene").put("space_type", "cosinesimil");
        return ofType("knn_vector").put("dimension", field.dimensions()).set("method", method);
    }

    private static ObjectNode alias(String target) {
        return ofType("alias").put("path", target);
    }

    private static ObjectNode ofType(String type) {
        return Json.object().put("type", type);
    }
}
