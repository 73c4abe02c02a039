package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.engine.opensearch.client.Cluster;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.client.Scroll;
import io.github.lucenemapper.engine.opensearch.layout.FieldNames;
import io.github.lucenemapper.engine.opensearch.layout.JsonDocuments;
import io.github.lucenemapper.engine.opensearch.layout.Routes;
import io.github.lucenemapper.engine.opensearch.layout.SafeNames;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads rows by id, and all the rows of a type. */
final class RowFetcher {

    private static final int IDS_PER_REQUEST = 1_000;
    private static final int ROWS_PER_PAGE = 500;

    private final Cluster cluster;
    private final Routes routes;

    RowFetcher(Cluster cluster, Routes routes) {
        this.cluster = cluster;
        this.routes = routes;
    }

    List<@Nullable Row> get(TypeSchema schema, List<String> ids) {
        List<@Nullable Row> rows = new ArrayList<>(ids.size());
        for (int from = 0; from < ids.size(); from += IDS_PER_REQUEST) {
            List<String> batch = ids.subList(from, Math.min(ids.size(), from + IDS_PER_REQUEST));
            for (JsonNode document : routes.read(() -> fetch(schema, batch))) {
                rows.add(JsonDocuments.hasRow(document) ? JsonDocuments.row(schema, document) : null);
            }
        }
        return rows;
    }

    private JsonNode fetch(TypeSchema schema, List<String> ids) {
        ObjectNode request = Json.object(
                "ids", Json.value(ids.stream().map(SafeNames::documentId).toList()));
        String path = "/" + routes.readable(schema).readAlias() + "/_mget?_source_includes=" + FieldNames.ROW;
        return cluster.documents(path, request);
    }

    long count(TypeSchema schema) {
        return count(schema, everyRow());
    }

    /** Counts the rows that were written in an older format, as an instance of an older release does in any index. */
    long countOutdated(TypeSchema schema) {
        JsonNode others = Json.array(List.of(JsonDocuments.markers(), JsonDocuments.current()));
        return count(schema, Json.object("query", Json.object("bool", Json.object("must_not", others))));
    }

    private long count(TypeSchema schema, ObjectNode search) {
        ObjectNode request = search.put("size", 0).put("track_total_hits", true);
        return routes.read(() -> cluster.callShards("POST", searchPath(schema), request))
                .requiredAt("/hits/total/value")
                .asLong();
    }

    Stream<Row> all(TypeSchema schema) {
        ObjectNode request = everyRow().put("size", ROWS_PER_PAGE).put("sort", "_doc");
        return routes.read(() -> Scroll.hits(cluster, searchPath(schema), request))
                .map(hit -> JsonDocuments.row(schema, hit));
    }

    private String searchPath(TypeSchema schema) {
        return Scroll.searchPath(routes.readable(schema).readAlias());
    }

    private static ObjectNode everyRow() {
        return Json.object("query", Json.object("bool", Json.object("must_not", JsonDocuments.markers())));
    }
}
