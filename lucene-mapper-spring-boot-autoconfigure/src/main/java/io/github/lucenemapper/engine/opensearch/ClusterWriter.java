package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.RowRefusedException;
import io.github.lucenemapper.engine.opensearch.client.Bulk;
import io.github.lucenemapper.engine.opensearch.client.Bulk.Outcome;
import io.github.lucenemapper.engine.opensearch.client.Cluster;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.client.Scroll;
import io.github.lucenemapper.engine.opensearch.layout.CatalogStore;
import io.github.lucenemapper.engine.opensearch.layout.ClusterCatalog;
import io.github.lucenemapper.engine.opensearch.layout.Generation;
import io.github.lucenemapper.engine.opensearch.layout.JsonDocuments;
import io.github.lucenemapper.engine.opensearch.layout.Lease;
import io.github.lucenemapper.engine.opensearch.layout.Routes;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.dao.DataAccessException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Writes to the generation that serves, and reads the catalog <em>afterwards</em>. If that shows no rebuild, any later
 * one began after the write. If it shows one, the write is copied to it, and if the generation has been replaced, the
 * write is made again. So no instance needs to be told of a rebuild, and none needs a lock to write.
 */
final class ClusterWriter {

    private static final int DELETIONS_PER_REQUEST = 2_000;

    private final Cluster cluster;
    private final CatalogStore catalogs;
    private final Routes routes;
    private final VersionClock clock = new VersionClock();

    ClusterWriter(Cluster cluster, CatalogStore catalogs, Routes routes) {
        this.cluster = cluster;
        this.catalogs = catalogs;
        this.routes = routes;
    }

    /** On return the changes are durable, and the next read sees them. */
    void write(List<Change> changes) {
        write(changes, items -> Bulk.sendAndRefresh(cluster, items));
    }

    /** On return the changes are durable. */
    void writeUnseen(List<Change> changes) {
        write(changes, items -> Bulk.send(cluster, items));
    }

    private void write(List<Change> changes, Function<List<Bulk.Item>, List<Outcome>> sender) {
        Map<String, List<Change>> byType = new LinkedHashMap<>();
        changes.forEach(change -> byType.computeIfAbsent(change.schema().name(), name -> new ArrayList<>())
                .add(change));
        // Whatever can be refused on this side is refused before anything is sent.
        List<Map.Entry<TypeSchema, List<DocumentEdit>>> prepared = new ArrayList<>();
        for (List<Change> ofType : byType.values()) {
            TypeSchema schema = ofType.get(0).schema();
            writable(schema);
            prepared.add(Map.entry(schema, DocumentEdit.of(routes.indexed(schema), ofType)));
        }
        List<EditBatch.Refusal> refusals = new ArrayList<>();
        for (Map.Entry<TypeSchema, List<DocumentEdit>> entry : prepared) {
            while (true) {
                Generation generation = writable(entry.getKey());
                EditBatch batch = EditBatch.write(sender, clock, generation, entry.getValue());
                if (confirm(generation, batch)) {
                    refusals.addAll(batch.refusals());
                    break;
                }
            }
        }
        if (!refusals.isEmpty()) {
            List<Change> refused = refusals.stream()
                    .map(refusal -> Objects.requireNonNull(refusal.edit().change()))
                    .toList();
            throw new RowRefusedException(refused, refusals.get(0).reason());
        }
    }

    /** Deletes what matches now, and spares a row that another write changes in the meantime. */
    long deleteMatching(TypeSchema schema, JsonNode query) {
        long deleted = 0;
        boolean done = false;
        while (!done) {
            done = true;
            try (Stream<List<JsonNode>> pages =
                    routes.read(() -> hits(writable(schema).readAlias(), query))) {
                catalogs.read();
                Generation generation = writable(schema);
                for (Iterator<List<JsonNode>> page = pages.iterator(); done && page.hasNext(); ) {
                    List<JsonNode> hits = page.next();
                    if (!hits.get(0).required("_index").stringValue().equals(generation.index())) {
                        done = false;
                        break;
                    }
                    EditBatch batch = EditBatch.deleteUnchanged(cluster, generation, hits, 0);
                    done = confirm(generation, batch);
                    if (!batch.refusals().isEmpty()) {
                        throw batch.refusals().get(0).reason();
                    }
                    deleted += done ? batch.confirmed() : 0;
                }
            }
        }
        return deleted;
    }

    /** Deletes the markers that deletions have left in a generation while it was filled. Reads skip them anyway. */
    void purgeMarkers(Generation generation) {
        try (Stream<List<JsonNode>> pages = hits(generation.index(), JsonDocuments.markers())) {
            pages.forEach(page -> Bulk.send(
                    cluster,
                    page.stream()
                            .map(hit -> DocumentEdit.deleteUnchanged(generation, hit))
                            .toList()));
        }
    }

    private Stream<List<JsonNode>> hits(String index, JsonNode query) {
        ObjectNode request = Json.object("query", query)
                .put("size", DELETIONS_PER_REQUEST)
                .put("_source", false)
                .put("seq_no_primary_term", true)
                .put("version", true)
                .put("sort", "_doc");
        return Scroll.pages(cluster, Scroll.searchPath(index), request);
    }

    /** Refuses a write before it is sent, if this instance knows already that it would be refused afterwards. */
    private Generation writable(TypeSchema schema) {
        Generation generation = routes.searchable(schema);
        if (isMigrated(generation, catalogs.lastSeen()) && isMigrated(generation, catalogs.abandonExpired())) {
            throw beingMigrated(generation);
        }
        return generation;
    }

    /** Returns false if the edits went to a generation that no longer serves, and must be made again. */
    private boolean confirm(Generation generation, EditBatch batch) {
        ClusterCatalog catalog = catalogs.abandonExpired();
        if (!catalog.serves(generation)) {
            return false;
        }
        if (batch.indexMissing()) {
            throw Routes.lost("It is " + generation.index() + ".");
        }
        if (isMigrated(generation, catalog)) {
            throw beingMigrated(generation);
        }
        Lease lease = catalog.leaseOn(generation.type()).orElse(null);
        if (lease == null || lease.emptied() || copy(lease.target(), batch)) {
            return true;
        }
        // Its index is gone. The rebuild was given up, or it has ended and been replaced in turn.
        return catalogs.update(latest -> latest.abandoning(lease.target())).serves(generation);
    }

    /** Copies edits to a rebuild in their order. Returns false if the rebuild's index is missing. */
    private boolean copy(Generation target, EditBatch batch) {
        List<Bulk.Item> copies = batch.applied().stream()
                .map(applied -> applied.edit().filling(target, applied.copyVersion()))
                .toList();
        return Bulk.arrived(Bulk.sendAndRefresh(cluster, copies));
    }

    /** Only an instance with the new class can write the new shape, so the old one's writes cannot be copied. */
    private static boolean isMigrated(Generation generation, ClusterCatalog catalog) {
        return catalog.leaseOn(generation.type())
                .map(Lease::target)
                .filter(target -> !target.readAlias().equals(generation.readAlias()))
                .isPresent();
    }

    private static DataAccessException beingMigrated(Generation generation) {
        return new ConcurrencyFailureException(
                "Another instance is migrating " + generation.type()
                        + " to a new mapping on OpenSearch, so a write in the old mapping would not last. Make it through an instance of the new version.");
    }
}
