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
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Writes to the generation that serves, and reads the catalog <em>afterwards</em>. If that shows no rebuild, any later
 * one began after the write. If it shows one, the write is copied to it, and if the generation has been replaced, the
 * write is made again. So no instance needs to be told of a rebuild, and none needs a lock to write. The same
 * reading shows the other versions of the class, to which the write is forwarded.
 */
final class ClusterWriter {

    private static final int DELETIONS_PER_REQUEST = 2_000;

    private final Cluster cluster;
    private final CatalogStore catalogs;
    private final Routes routes;
    private final VersionClock clock;
    private final Forwarder forwarder;

    ClusterWriter(EngineParts parts) {
        this.cluster = parts.cluster();
        this.catalogs = parts.catalogs();
        this.routes = parts.routes();
        this.clock = parts.clock();
        this.forwarder = parts.forwarder();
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
            routes.own(schema);
            prepared.add(Map.entry(schema, DocumentEdit.of(routes.indexed(schema), ofType)));
        }
        List<EditBatch.Refusal> refusals = new ArrayList<>();
        for (Map.Entry<TypeSchema, List<DocumentEdit>> entry : prepared) {
            while (true) {
                Generation generation = routes.searchable(entry.getKey());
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
                    routes.read(() -> hits(routes.searchable(schema).readAlias(), query))) {
                long leastVersion = catalogs.read().history().loadedAt() + 1;
                Generation generation = routes.own(schema);
                for (Iterator<List<JsonNode>> page = pages.iterator(); done && page.hasNext(); ) {
                    List<JsonNode> hits = page.next();
                    if (!hits.get(0).required("_index").stringValue().equals(generation.index())) {
                        done = false;
                        break;
                    }
                    EditBatch batch = EditBatch.deleteUnchanged(cluster, generation, hits, leastVersion);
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

    private Stream<List<JsonNode>> hits(String index, JsonNode query) {
        ObjectNode request = Json.object("query", query)
                .put("size", DELETIONS_PER_REQUEST)
                .put("_source", false)
                .put("seq_no_primary_term", true)
                .put("version", true)
                .put("sort", "_doc");
        return Scroll.pages(cluster, Scroll.searchPath(index), request);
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
        Generation rebuilt = catalog.leaseOn(generation.type())
                .filter(lease -> !lease.emptied() && lease.target().version().equals(generation.version()))
                .map(Lease::target)
                .orElse(null);
        if (rebuilt != null && !copy(rebuilt, batch, catalog)) {
            // Its index is gone. The rebuild was given up, or it has ended and been replaced in turn.
            catalog = catalogs.update(latest -> latest.abandoning(rebuilt));
            if (!catalog.serves(generation)) {
                return false;
            }
        }
        forwarder.forward(generation, batch.applied(), catalog);
        return true;
    }

    /**
     * Copies edits to a rebuild in their order, and returns false if its index is missing. Beside other versions of the
     * class that order is the one of the external versions, which their forwarded writes are compared with.
     */
    private boolean copy(Generation target, EditBatch batch, ClusterCatalog catalog) {
        boolean alone = catalog.otherVersions(target).isEmpty();
        List<Bulk.Item> copies = batch.applied().stream()
                .map(applied -> applied.edit().filling(target, alone ? applied.copyVersion() : applied.version()))
                .toList();
        return Bulk.arrived(Bulk.sendAndRefresh(cluster, copies));
    }
}
