package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.engine.opensearch.client.Cluster;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.client.Scroll;
import io.github.lucenemapper.engine.opensearch.layout.Generation;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads one generation's documents as they are, with their versions, for the engine's own upkeep. */
record IndexScan(Cluster cluster, Generation generation) {

    private static final int HITS_PER_PAGE = 500;

    /** An index that has been deleted meanwhile has no hits. */
    void forEachPage(JsonNode query, Consumer<List<JsonNode>> action) {
        ObjectNode request = Json.object("query", query)
                .put("size", HITS_PER_PAGE)
                .put("version", true)
                .put("seq_no_primary_term", true)
                .put("sort", "_doc");
        String path = Scroll.searchPath(generation.index()) + "&ignore_unavailable=true";
        try (Stream<List<JsonNode>> pages = Scroll.pages(cluster, path, request)) {
            pages.forEach(action);
        }
    }

    /** Returns an answer for each id, in order, whether or not it has a document. */
    JsonNode documents(List<String> documentIds) {
        return cluster.documents("/" + generation.index() + "/_mget", Json.object("ids", Json.value(documentIds)));
    }

    static long version(JsonNode hit) {
        return hit.path("_version").asLong(0);
    }
}
