package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.engine.EngineStatus;
import io.github.lucenemapper.engine.opensearch.client.Cluster;
import io.github.lucenemapper.engine.opensearch.layout.CatalogStore;
import io.github.lucenemapper.engine.opensearch.layout.ClusterCatalog;
import io.github.lucenemapper.engine.opensearch.layout.Generation;
import io.github.lucenemapper.engine.opensearch.layout.IndexSettings;
import io.github.lucenemapper.engine.opensearch.layout.Indexes;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import tools.jackson.databind.JsonNode;

/** Judges whether the cluster can serve this application. It never waits for the cluster to recover. */
final class ClusterHealth {

    private static final String ENGINE = "opensearch";

    private final Cluster cluster;
    private final IndexSettings settings;
    private final Indexes indexes;
    private final CatalogStore catalogs;

    ClusterHealth(Cluster cluster, IndexSettings settings, Indexes indexes, CatalogStore catalogs) {
        this.cluster = cluster;
        this.settings = settings;
        this.indexes = indexes;
        this.catalogs = catalogs;
    }

    EngineStatus status() {
        try {
            ClusterCatalog catalog = catalogs.peek();
            JsonNode health =
                    cluster.callOnce("GET", "/_cluster/health/" + settings.pattern() + "?level=indices&timeout=0s");
            JsonNode sizes = cluster.callOnce("GET", "/" + settings.pattern() + "/_stats/store");
            String problem = problem(health, indexes.catalog());
            long size = 0;
            for (Generation generation : catalog.serving()) {
                problem = problem != null ? problem : problem(health, generation.index());
                size += sizes.path("indices")
                        .path(generation.index())
                        .at("/primaries/store/size_in_bytes")
                        .asLong(0);
            }
            return new EngineStatus(ENGINE, problem, size, 0);
        } catch (DataAccessException e) {
            return new EngineStatus(ENGINE, String.valueOf(e.getMessage()), 0, 0);
        }
    }

    /** Yellow, a replica that is missing, stops neither reads nor writes. */
    private static @Nullable String problem(JsonNode health, String index) {
        return switch (health.path("indices").path(index).path("status").asString("")) {
            case "green", "yellow" -> null;
            case "red" -> "A primary shard of the index " + index + " is not available.";
            default -> "The index " + index + " is missing.";
        };
    }
}
