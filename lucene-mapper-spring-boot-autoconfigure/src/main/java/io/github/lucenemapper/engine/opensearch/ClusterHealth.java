package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.engine.EngineStatus;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.client.Scroll;
import io.github.lucenemapper.engine.opensearch.layout.ClusterCatalog;
import io.github.lucenemapper.engine.opensearch.layout.Envelopes;
import io.github.lucenemapper.engine.opensearch.layout.Generation;
import io.github.lucenemapper.support.Quoted;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.dao.DataAccessException;
import tools.jackson.databind.JsonNode;

/** Judges whether the cluster can serve this instance. It never waits for the cluster to recover. */
record ClusterHealth(EngineParts parts) {

    private static final String ENGINE = "opensearch";

    EngineStatus status() {
        try {
            ClusterCatalog catalog = parts.catalogs().peek();
            List<Generation> generations = parts.routes().visible(catalog);
            String pattern = parts.settings().pattern();
            JsonNode health =
                    parts.cluster().callOnce("GET", "/_cluster/health/" + pattern + "?level=indices&timeout=0s");
            JsonNode sizes = parts.cluster().callOnce("GET", "/" + pattern + "/_stats/store");
            long size = generations.stream()
                    .mapToLong(generation -> sizes.path("indices")
                            .path(generation.index())
                            .at("/primaries/store/size_in_bytes")
                            .asLong(0))
                    .sum();
            Optional<String> problem = Stream.concat(
                            Stream.of(parts.indexes().catalog()),
                            generations.stream().map(Generation::index))
                    .flatMap(index -> unavailable(health, index).stream())
                    .findFirst()
                    .or(() -> versionWithoutIndex(catalog))
                    .or(() -> unreadableObjects(catalog));
            return new EngineStatus(ENGINE, problem.orElse(null), size, 0);
        } catch (DataAccessException e) {
            return new EngineStatus(ENGINE, String.valueOf(e.getMessage()), 0, 0);
        }
    }

    /** Yellow, a replica that is missing, stops neither reads nor writes. */
    private static Optional<String> unavailable(JsonNode health, String index) {
        return switch (health.path("indices").path(index).path("status").asString("")) {
            case "green", "yellow" -> Optional.empty();
            case "red" -> Optional.of("A primary shard of the index " + index + " is not available.");
            default -> Optional.of("The index " + index + " is missing.");
        };
    }

    private Optional<String> versionWithoutIndex(ClusterCatalog catalog) {
        return parts.used().prepared().stream()
                .filter(version -> catalog.findVersion(version).isEmpty())
                .flatMap(version -> parts.used().find(version).stream())
                .map(type -> "No index serves this instance's version of "
                        + type.schema().name() + ", because another instance has changed or removed the type.")
                .findFirst();
    }

    /** A superseded version is expected to miss what only the newest can express, as a new constant of an enum. */
    private Optional<String> unreadableObjects(ClusterCatalog catalog) {
        for (Generation generation : catalog.serving()) {
            if (catalog.hasHistory(generation) && parts.used().contains(generation.version())) {
                JsonNode request = Json.object("query", Envelopes.UNREADABLE.query())
                        .put("size", 1)
                        .put("_source", false);
                JsonNode hits = parts.cluster()
                        .callOnce("POST", Scroll.searchPath(generation.index()), request)
                        .path("hits");
                if (hits.path("hits").has(0)) {
                    return Optional.of("Another version has saved " + hits.at("/total/value") + " object(s) of "
                            + generation.type() + " with values that this version cannot take, such as "
                            + Quoted.of(hits.at("/hits/0/_id").asString(""))
                            + ". Save or delete each by its id.");
                }
            }
        }
        return Optional.empty();
    }
}
