package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.Rollout.ClassVersion;
import io.github.lucenemapper.engine.opensearch.client.Bulk;
import io.github.lucenemapper.engine.opensearch.client.Bulk.Outcome;
import io.github.lucenemapper.engine.opensearch.client.Cluster;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchemas;
import io.github.lucenemapper.engine.opensearch.layout.CatalogStore;
import io.github.lucenemapper.engine.opensearch.layout.ClusterCatalog;
import io.github.lucenemapper.engine.opensearch.layout.Envelopes;
import io.github.lucenemapper.engine.opensearch.layout.Generation;
import io.github.lucenemapper.engine.opensearch.layout.JsonDocuments;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;
import tools.jackson.databind.JsonNode;

/**
 * Converts the writes that other versions of a class have forwarded to this one. It does so before each read and write,
 * so that a write which has returned is seen by every instance. Any number of instances may do it at once.
 *
 * @see Forwarder
 */
final class Inbox {

    private static final Log log = LogFactory.getLog(Inbox.class);

    /** Lets the threads that wait for one version share a pass. */
    private static final class Passes {
        final ReentrantLock lock = new ReentrantLock();
        final AtomicLong begun = new AtomicLong();
        long completed;
        String drained = "";

        /** The index that has been emptied since its type's other versions went. */
        volatile String settled = "";
    }

    private final Cluster cluster;
    private final CatalogStore catalogs;
    private final AnalyzedSchemas schemas;
    private final UsedVersions used;
    private final VersionClock clock;
    private final Map<String, Passes> passesByVersion = new ConcurrentHashMap<>();

    Inbox(Cluster cluster, CatalogStore catalogs, AnalyzedSchemas schemas, UsedVersions used, VersionClock clock) {
        this.cluster = cluster;
        this.catalogs = catalogs;
        this.schemas = schemas;
        this.used = used;
        this.clock = clock;
    }

    /** Costs no request while the type has one version, apart from keeping the catalog recent. */
    void catchUp(Generation generation) {
        Passes passes = passes(generation);
        ClusterCatalog catalog = catalogs.recent().orElse(null);
        if (catalog == null || !catalog.otherVersions(generation).isEmpty()) {
            passes.settled = "";
            drain(generation);
            // After a rebuild, writes are forwarded to the new generation, which the caller must then turn to.
            if (catalog != null && catalog.hasHistory(generation)) {
                catalogs.read();
            }
        } else if (catalog.hasHistory(generation) && !passes.settled.equals(generation.index())) {
            drain(generation);
            passes.settled = generation.index();
        }
    }

    private Passes passes(Generation generation) {
        return passesByVersion.computeIfAbsent(generation.version(), version -> new Passes());
    }

    void drain(Generation generation) {
        ClassVersion version = used.find(generation.version()).orElse(null);
        if (version == null) {
            return;
        }
        Passes passes = passes(generation);
        long begunBefore = passes.begun.get();
        passes.lock.lock();
        try {
            if (passes.completed <= begunBefore || !passes.drained.equals(generation.index())) {
                long pass = passes.begun.incrementAndGet();
                IndexScan scan = new IndexScan(cluster, generation);
                scan.forEachPage(Envelopes.FORWARDED.query(), page -> apply(scan, version, page));
                passes.completed = pass;
                passes.drained = generation.index();
            }
        } finally {
            passes.lock.unlock();
        }
    }

    private void apply(IndexScan scan, ClassVersion version, List<JsonNode> envelopes) {
        Generation generation = scan.generation();
        JsonNode current = version.followsSource() || version.schema().embeddingField() != null
                ? scan.documents(envelopes.stream().map(Envelopes::documentId).toList())
                : Json.object();
        List<Bulk.Item> writes = new ArrayList<>();
        List<Bulk.Item> removals = new ArrayList<>();
        for (int i = 0; i < envelopes.size(); i++) {
            JsonNode envelope = envelopes.get(i);
            long written = IndexScan.version(envelope);
            clock.observe(written);
            writes.add(edit(version, envelope, current.path(i)).above(generation, written));
            removals.add(DocumentEdit.deleting(envelope.required("_id").stringValue())
                    .above(generation, written));
        }
        // A conflict means that a later write has won.
        List<Outcome> outcomes = Bulk.sendAndRefresh(cluster, writes);
        List<Bulk.Item> setAside = new ArrayList<>();
        for (int i = 0; i < envelopes.size(); i++) {
            if (outcomes.get(i) instanceof Outcome.Refused refused) {
                JsonNode envelope = envelopes.get(i);
                setAside.add(
                        unreadable(version, envelope, refused.reason()).above(generation, IndexScan.version(envelope)));
            }
        }
        Bulk.arrived(Bulk.sendAndRefresh(cluster, setAside));
        Bulk.sendAndRefresh(cluster, removals);
    }

    private DocumentEdit edit(ClassVersion version, JsonNode envelope, JsonNode document) {
        Row foreign = Envelopes.row(
                Envelopes.content(envelope), id -> catalogs.describe(id).schema());
        if (foreign == null) {
            return DocumentEdit.deleting(Envelopes.documentId(envelope));
        }
        try {
            Row converted = version.convert(foreign, rowOf(version, document));
            return DocumentEdit.of(schemas.of(version.schema()), Change.put(converted));
        } catch (DataAccessResourceFailureException | TransientDataAccessException outage) {
            throw outage;
        } catch (RuntimeException e) {
            return unreadable(version, envelope, e);
        }
    }

    private static @Nullable Row rowOf(ClassVersion version, JsonNode document) {
        return JsonDocuments.hasRow(document) ? JsonDocuments.row(version.schema(), document) : null;
    }

    private static DocumentEdit unreadable(ClassVersion version, JsonNode envelope, RuntimeException reason) {
        String id = Envelopes.documentId(envelope);
        log.warn("Another version of " + version.schema().name() + " has saved " + Quoted.of(id) + " with a value that "
                + "this version cannot take. The object is kept, but this version does not see it until it is saved "
                + "again. " + reason.getMessage());
        return new DocumentEdit(id, Envelopes.UNREADABLE.document(Envelopes.content(envelope)), null);
    }
}
