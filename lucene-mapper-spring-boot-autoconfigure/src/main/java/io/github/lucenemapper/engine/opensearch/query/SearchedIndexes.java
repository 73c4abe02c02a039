package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.IndexFormat;
import io.github.lucenemapper.engine.opensearch.client.Cluster;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.client.Scroll;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchema;
import io.github.lucenemapper.engine.opensearch.layout.FieldNames;
import io.github.lucenemapper.engine.opensearch.layout.Generation;
import io.github.lucenemapper.engine.opensearch.layout.JsonDocuments;
import io.github.lucenemapper.engine.opensearch.layout.Routes;
import io.github.lucenemapper.engine.opensearch.layout.SafeNames;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.SearchLimits;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjLongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The indexes that one attempt at a search covers. Each request to them is answered in full, or fails. */
final class SearchedIndexes {

    /** OpenSearch reads 4,096 bytes of a request's first line. */
    private static final int MAX_INDEXES_LENGTH = 3_500;

    private static final int KEYS_PER_PAGE = 10_000;

    private final Cluster cluster;
    private final Routes routes;
    private final SearchLimits limits;
    private final Map<String, Generation> generations = new LinkedHashMap<>();
    private final Map<String, TypeSchema> byAlias = new HashMap<>();
    private @Nullable Confirmations confirmations;
    private @Nullable FruitlessQueries fruitless;

    SearchedIndexes(Cluster cluster, Routes routes, SearchLimits limits, List<TypeSchema> schemas) {
        this.cluster = cluster;
        this.routes = routes;
        this.limits = limits;
        for (TypeSchema schema : schemas) {
            Generation generation = routes.searchable(schema);
            generations.put(schema.name(), generation);
            byAlias.put(generation.alias(), schema);
        }
    }

    SearchedIndexes only(TypeSchema schema) {
        return new SearchedIndexes(cluster, routes, limits, List.of(schema));
    }

    Confirmations confirmations() {
        if (confirmations == null) {
            confirmations = new Confirmations(this, limits.searchTimeout());
        }
        return confirmations;
    }

    FruitlessQueries fruitless() {
        if (fruitless == null) {
            fruitless = new FruitlessQueries(this);
        }
        return fruitless;
    }

    AnalyzedSchema indexed(TypeSchema schema) {
        return routes.indexed(schema);
    }

    IndexFormat format(TypeSchema schema) {
        return Objects.requireNonNull(generations.get(schema.name())).format();
    }

    Analyzers analyzers() {
        return routes.analyzers();
    }

    /** Returns the boost that brings BM25 to Lucene's scale. OpenSearch 2 multiplies it by 1 + k1. */
    float bm25Scale() {
        return cluster.majorVersion() == 2 ? 1 / 2.2f : 1;
    }

    /** Returns a query that matches in the index of this type alone. Other shards drop it before they parse it. */
    ObjectNode confine(TypeSchema schema, ObjectNode query) {
        return generations.size() == 1 ? query : QueryDsl.filtered(query, QueryDsl.term("_index", alias(schema)));
    }

    private String alias(TypeSchema schema) {
        return Objects.requireNonNull(generations.get(schema.name())).readAlias();
    }

    /** Returns the terms that a field of a row was indexed with, each with its {@code term_freq}. */
    JsonNode termVector(Row row, FieldSchema field) {
        ObjectNode wanted =
                Json.object().put("_id", SafeNames.documentId(row.id())).put("field_statistics", false);
        wanted.putArray("fields").add(FieldNames.of(field));
        ObjectNode request = Json.object("docs", Json.array(List.of(wanted)));
        return cluster.documents("/" + alias(row.schema()) + "/_mtermvectors", request)
                .path(0)
                .at("/term_vectors/" + FieldNames.of(field) + "/terms");
    }

    List<JsonNode> searchEach(List<ObjectNode> requests) {
        return cluster.searchEach(
                indexes(),
                requests.stream().map(request -> timed(request.deepCopy())).toList());
    }

    Row row(JsonNode hit) {
        String alias = Generation.aliasOf(hit.required("_index").stringValue());
        return JsonDocuments.row(Objects.requireNonNull(byAlias.get(alias)), hit);
    }

    JsonNode search(ObjectNode request) {
        return search(request, "");
    }

    /**
     * Scores with the statistics of all shards and types. The same query always asks the same copy of each shard,
     * because copies differ in their deleted documents, hence in their scores, and pages would overlap.
     */
    JsonNode searchWithScores(ObjectNode request) {
        return search(request, scoring(request));
    }

    private static String scoring(ObjectNode request) {
        return "&search_type=dfs_query_then_fetch&preference=q"
                + request.required("query").toString().hashCode();
    }

    private JsonNode search(ObjectNode request, String parameters) {
        return cluster.callShards("POST", Scroll.searchPath(indexes()) + parameters, timed(request));
    }

    private ObjectNode timed(ObjectNode request) {
        return request.put("timeout", Math.max(1, limits.searchTimeout().toMillis()) + "ms");
    }

    Stream<JsonNode> scroll(ObjectNode request, boolean scores) {
        return Scroll.hits(cluster, Scroll.searchPath(indexes()) + (scores ? scoring(request) : ""), request);
    }

    List<String> documentIds(ObjectNode query) {
        ObjectNode request = Json.object("query", query)
                .put("size", KEYS_PER_PAGE)
                .put("_source", false)
                .put("sort", "_doc");
        try (Stream<JsonNode> hits = scroll(request, false)) {
            return hits.map(hit -> hit.required("_id").stringValue()).toList();
        }
    }

    /** Hands over every key of a {@link KeyScripts#source} among the matches of a query, with the number that have it. */
    void forEachKey(ObjectNode query, ObjectNode source, ObjLongConsumer<Object> action) {
        ObjectNode composite = Json.object().put("size", KEYS_PER_PAGE);
        composite.putArray("sources").addObject().putObject("key").set("terms", source);
        ObjectNode request = Json.object("query", query).put("size", 0).put("track_total_hits", false);
        request.putObject("aggs").putObject("keys").set("composite", composite);
        while (true) {
            JsonNode page = search(request).at("/aggregations/keys");
            for (JsonNode bucket : page.path("buckets")) {
                action.accept(
                        key(bucket.requiredAt("/key/key")),
                        bucket.required("doc_count").asLong());
            }
            if (page.path("buckets").size() < KEYS_PER_PAGE) {
                return;
            }
            composite.set("after", page.required("after_key"));
        }
    }

    /** Returns the least key of up to so many matches, chosen at random but alike until the index changes. */
    List<Object> sample(ObjectNode having, FieldSchema field, int size) {
        ObjectNode random = Json.object("query", having).put("boost_mode", "replace");
        random.putObject("random_score").put("seed", 1).put("field", "_seq_no");
        ObjectNode request = Json.object("query", Json.object("function_score", random))
                .put("size", size)
                .put("track_total_hits", false)
                .put("stored_fields", "_none_");
        request.putObject("script_fields")
                .putObject("keys")
                .set("script", KeyScripts.script(FieldNames.of(field), field));
        // The query visits every document, so the shards are asked to keep their answers.
        return search(request, "&request_cache=true")
                .at("/hits/hits")
                .valueStream()
                .map(hit -> key(hit.requiredAt("/fields/keys/0")))
                .toList();
    }

    static Object key(JsonNode key) {
        return key.isNumber() ? (Object) key.longValue() : key.stringValue();
    }

    private String indexes() {
        String aliases =
                generations.values().stream().map(Generation::readAlias).collect(Collectors.joining(","));
        return aliases.length() <= MAX_INDEXES_LENGTH ? aliases : routes.everyReadAlias();
    }
}
