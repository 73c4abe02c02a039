package io.github.lucenemapper.engine.opensearch.layout;

import io.github.lucenemapper.engine.opensearch.client.Backoff;
import io.github.lucenemapper.engine.opensearch.client.Cluster;
import io.github.lucenemapper.engine.opensearch.client.ErrorResponseException;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.SetupException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.TransientDataAccessResourceException;
import tools.jackson.databind.JsonNode;

/**
 * Reads the catalog from the cluster and changes it by compare-and-set. A switch of generations is decided in the
 * catalog and then carried out on the aliases; whoever finds one half done finishes it before going on.
 */
@Internal
public final class CatalogStore {

    private static final Log log = LogFactory.getLog(CatalogStore.class);

    private record Version(ClusterCatalog catalog, long sequenceNumber, long primaryTerm) {}

    /** A catalog, and the {@code nanoTime} at which it was asked for. */
    private record Reading(ClusterCatalog catalog, long asked) {}

    private static final Version ABSENT = new Version(ClusterCatalog.EMPTY, -1, 0);

    private final Cluster cluster;
    private final Indexes indexes;
    private final String index;
    private final Map<String, TypeDescription> descriptions = new ConcurrentHashMap<>();
    private final Duration maxAge;
    private final AtomicReference<Reading> lastSeen =
            new AtomicReference<>(new Reading(ClusterCatalog.EMPTY, System.nanoTime()));

    /** Reads the catalog, whose index it creates on first use. {@code maxAge} is how old a {@link #recent} one may be. */
    public CatalogStore(Cluster cluster, Indexes indexes, Duration maxAge) {
        this.maxAge = maxAge;
        this.cluster = cluster;
        this.indexes = indexes;
        this.index = indexes.catalog();
        createIfMissing();
        // In this order, since another instance that is starting writes the catalog before any alias.
        Optional<String> serving = indexes.anyServing();
        if (settled().equals(ABSENT) && serving.isPresent()) {
            throw new SetupException(
                    "OpenSearch has the index " + serving.get() + ", but " + index + ", which describes it, was lost.",
                    "Restore " + index
                            + " from the same snapshot, or delete the application's other indexes to start empty.");
        }
    }

    /** A cluster that is short of disk refuses to create even an index that exists. */
    private void createIfMissing() {
        try {
            fetch(path -> cluster.call("GET", path));
        } catch (ErrorResponseException e) {
            if (!e.isMissingIndex()) {
                throw e;
            }
            indexes.createCatalog();
        }
    }

    /** Returns a catalog that may be out of date, at no cost. */
    public ClusterCatalog lastSeen() {
        return Objects.requireNonNull(lastSeen.get()).catalog();
    }

    /** Returns a catalog that is not older than the maximum age, or nothing if one attempt to read it fails. */
    public Optional<ClusterCatalog> recent() {
        Reading last = Objects.requireNonNull(lastSeen.get());
        long now = System.nanoTime();
        if (now - last.asked() < maxAge.toNanos()) {
            return Optional.of(last.catalog());
        }
        try {
            ClusterCatalog catalog = peek();
            if (!catalog.isSwitching()) {
                remember(new Reading(catalog, now));
            }
            return Optional.of(catalog);
        } catch (ErrorResponseException | TransientDataAccessResourceException e) {
            return Optional.empty();
        }
    }

    /** Waits until every instance's {@link #recent} catalog has a change that was complete at this {@code nanoTime}. */
    public void awaitSeenByAll(long changed) {
        Backoff backoff = cluster.backoff();
        while (System.nanoTime() - changed < maxAge.toNanos()) {
            backoff.pause();
        }
    }

    private void remember(Reading reading) {
        lastSeen.accumulateAndGet(reading, (old, next) -> next.asked() - old.asked() >= 0 ? next : old);
    }

    /** Returns the catalog as it is now, after one attempt and without finishing a switch. */
    public ClusterCatalog peek() {
        return fetch(path -> cluster.callOnce("GET", path)).catalog();
    }

    /** Returns the catalog as it is now. The aliases agree with it. */
    public ClusterCatalog read() {
        return settled().catalog();
    }

    /**
     * Applies a change atomically and returns the result. The function is called again after a conflict, which may be
     * with its own earlier result, if the answer to that was lost.
     */
    public ClusterCatalog update(UnaryOperator<ClusterCatalog> change) {
        while (true) {
            Version version = settled();
            ClusterCatalog changed = change.apply(version.catalog());
            if (changed.equals(version.catalog())) {
                return changed;
            }
            if (replace(version, changed)) {
                return read();
            }
        }
    }

    private Version settled() {
        while (true) {
            long asked = System.nanoTime();
            Version version = fetch(path -> cluster.call("GET", path));
            ClusterCatalog catalog = version.catalog();
            if (!catalog.isSwitching()) {
                remember(new Reading(catalog, asked));
                return version;
            }
            indexes.switchAliases(catalog.entering(), catalog.leaving());
            replace(version, catalog.switched());
        }
    }

    private Version fetch(Function<String, JsonNode> get) {
        try {
            JsonNode document = get.apply(path("catalog"));
            return new Version(
                    ClusterCatalog.fromJson(document.required("_source")),
                    document.required("_seq_no").asLong(),
                    document.required("_primary_term").asLong());
        } catch (ErrorResponseException e) {
            if (e.isMissingDocument()) {
                return ABSENT;
            }
            throw e;
        }
    }

    private String path(String id) {
        return "/" + index + "/_doc/" + id + "?preference=_primary";
    }

    private boolean replace(Version expected, ClusterCatalog catalog) {
        String condition = expected.equals(ABSENT)
                ? "op_type=create"
                : "if_seq_no=" + expected.sequenceNumber() + "&if_primary_term=" + expected.primaryTerm();
        try {
            cluster.call("PUT", "/" + index + "/_doc/catalog?" + condition, catalog.toJson());
            return true;
        } catch (ErrorResponseException e) {
            if (e.status() == 409) {
                return false;
            }
            throw e;
        }
    }

    /** Stores a description for the catalog to refer to, and returns its id. */
    public String store(TypeDescription description) {
        String id = description.id();
        if (!descriptions.containsKey(id)) {
            cluster.call("PUT", "/" + index + "/_doc/" + id, description.toJson());
            descriptions.put(id, description);
        }
        return id;
    }

    public TypeDescription describe(Generation generation) {
        return describe(generation.description());
    }

    public TypeDescription describe(String id) {
        TypeDescription description = descriptions.get(id);
        if (description == null) {
            description = TypeDescription.fromJson(cluster.call("GET", path(id)).required("_source"));
            descriptions.put(id, description);
        }
        return description;
    }

    /** Gives up the rebuilds whose instances have stopped renewing their leases, and returns the catalog. */
    public ClusterCatalog abandonExpired() {
        return update(catalog -> {
            ClusterCatalog rest = catalog;
            for (Lease lease : catalog.leases()) {
                rest = lease.hasExpired() ? rest.abandoning(lease.target()) : rest;
            }
            return rest;
        });
    }

    /** Deletes what dead rebuilds and finished ones have left behind. What cannot be deleted now waits for next time. */
    public void tidy() {
        try {
            for (String retired : abandonExpired().retired()) {
                if (indexes.deleteUnlessRead(retired)) {
                    update(catalog -> catalog.forgetting(retired));
                }
            }
        } catch (DataAccessException e) {
            log.warn("Could not delete the indexes that are no longer needed: " + e.getMessage());
        }
    }
}
