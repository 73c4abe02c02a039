package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.IndexFormat;
import io.github.lucenemapper.engine.Loader;
import io.github.lucenemapper.engine.opensearch.client.Bulk;
import io.github.lucenemapper.engine.opensearch.client.ErrorResponseException;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchema;
import io.github.lucenemapper.engine.opensearch.layout.ClusterCatalog;
import io.github.lucenemapper.engine.opensearch.layout.Envelopes;
import io.github.lucenemapper.engine.opensearch.layout.Generation;
import io.github.lucenemapper.engine.opensearch.layout.Lease;
import io.github.lucenemapper.engine.opensearch.layout.TypeDescription;
import io.github.lucenemapper.schema.Row;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.dao.DataAccessException;

/** Fills a new generation under a lease, and lets it serve if the lease is still held at the end. */
final class LeasedRebuild implements Loader {

    private static final Log log = LogFactory.getLog(LeasedRebuild.class);

    /** Below the version of every write that is copied to the generation. */
    private static final long LOADED_VERSION = 0;

    private final EngineParts parts;
    private final AnalyzedSchema type;
    private final Generation target;
    private final String replaces;
    private @Nullable ScheduledFuture<?> renewal;
    private long claimedAt;
    private long loadedAt;
    private boolean besideOtherVersions;
    private boolean ended;

    private LeasedRebuild(EngineParts parts, AnalyzedSchema type, Generation target, String replaces) {
        this.parts = parts;
        this.type = type;
        this.target = target;
        this.replaces = replaces;
    }

    static LeasedRebuild start(EngineParts parts, TypeDescription description, String replaces, IndexFormat format) {
        AnalyzedSchema type = parts.routes().indexed(description.schema());
        ClusterCatalog catalog = parts.catalogs().abandonExpired();
        requireNoRebuild(catalog, description.schema().name(), replaces);
        Succession.now(parts, parts.routes().version(description.schema()), replaces)
                .requirePossible(catalog);
        Generation target = parts.indexes().create(type, parts.catalogs().store(description), format);
        LeasedRebuild rebuild = new LeasedRebuild(parts, type, target, replaces);
        try {
            rebuild.claim();
        } catch (RuntimeException e) {
            rebuild.close();
            throw e;
        }
        return rebuild;
    }

    private static void requireNoRebuild(ClusterCatalog catalog, String type, String replaces) {
        if (catalog.leaseOn(type).or(() -> catalog.leaseOn(replaces)).isPresent()) {
            throw new ConcurrencyFailureException(type
                    + " is being rebuilt already, by this instance or another one. Try again when that has ended.");
        }
    }

    private void claim() {
        Succession succession = succession();
        ClusterCatalog claimed = parts.catalogs().update(catalog -> {
            if (catalog.leaseFor(target).isPresent()) {
                return catalog;
            }
            requireNoRebuild(catalog, target.type(), replaces);
            ClusterCatalog leased =
                    catalog.with(new Lease(target, replaces, Instant.now().plus(parts.lease()), false));
            return followsSource() && succession.mayMissChanges(catalog)
                    ? leased.markingBehind(List.of(target))
                    : leased;
        });
        claimedAt = System.nanoTime();
        parts.clock().observe(claimed.history().loadedAt());
        loadedAt = parts.clock().next();
        long period = parts.renewalMillis();
        renewal = parts.timer().scheduleWithFixedDelay(this::renew, period, period, TimeUnit.MILLISECONDS);
        besideOtherVersions = claimed.findVersion(target.version()).isPresent()
                && !claimed.otherVersions(target).isEmpty();
        Generation source = parts.routes().visible(claimed, replaces).orElse(null);
        if (source != null) {
            // A migration reads the old generation next, and must see every write that will not be copied.
            parts.indexes().refresh(source);
            if (claimed.hasHistory(source)) {
                parts.forwarder().carryOver(source, target);
            }
        }
    }

    private void renew() {
        try {
            parts.catalogs()
                    .update(catalog -> catalog.leaseFor(target)
                            .map(lease -> catalog.with(lease.until(Instant.now().plus(parts.lease()))))
                            .orElse(catalog));
        } catch (DataAccessException e) {
            log.warn("Could not renew the lease on the rebuild of " + target.type() + ": " + e.getMessage());
        }
    }

    @Override
    public void put(List<Row> rows) {
        List<Bulk.Item> items = DocumentEdit.of(
                        type, rows.stream().map(Change::put).toList())
                .stream()
                .map(edit -> edit.filling(target, LOADED_VERSION))
                .toList();
        // A conflict means that a write made meanwhile has won.
        if (!Bulk.arrived(Bulk.send(parts.cluster(), items))) {
            throw givenUp();
        }
        if (forwardsContent()) {
            parts.forwarder().stage(target, rows);
        }
    }

    /** Other versions of a class that follows a source read that source themselves. */
    private boolean forwardsContent() {
        return besideOtherVersions && !followsSource();
    }

    private boolean followsSource() {
        return parts.used().followsSource(target.version());
    }

    private Succession succession() {
        return Succession.now(parts, target.version(), replaces);
    }

    @Override
    public void commit() {
        try {
            parts.indexes().prepareToServe(target);
        } catch (ErrorResponseException e) {
            throw e.isMissingIndex() ? givenUp() : e;
        }
        Succession succession = succession();
        ClusterCatalog before = parts.catalogs().read();
        if (succession.hasRivals(before)
                || before.history().successorOf(target.version()).isPresent()) {
            // They must know to look for this version's writes before it makes the first.
            parts.catalogs().awaitSeenByAll(claimedAt);
        }
        ClusterCatalog committed = parts.catalogs().update(catalog -> switching(catalog, succession));
        ended = true;
        if (committed.serves(target)) {
            if (forwardsContent()) {
                parts.inbox().drain(target);
                parts.forwarder().forwardRebuild(target, loadedAt);
            }
            purgeMarkers();
        }
    }

    private ClusterCatalog switching(ClusterCatalog catalog, Succession succession) {
        if (catalog.serves(target)) {
            return catalog;
        }
        if (catalog.leaseFor(target).orElseThrow(this::givenUp).emptied()) {
            return catalog.abandoning(target);
        }
        ClusterCatalog switched = succession.switchTo(target, catalog).loadedAt(loadedAt);
        return followsSource() ? switched.markingBehind(switched.otherVersions(target)) : switched;
    }

    /** Deletes the markers that deletions have left while the generation was filled. Reads skip them anyway. */
    private void purgeMarkers() {
        try {
            new IndexScan(parts.cluster(), target)
                    .forEachPage(
                            Envelopes.plainMarkers(),
                            page -> Bulk.send(
                                    parts.cluster(),
                                    page.stream()
                                            .map(hit -> DocumentEdit.deleteUnchanged(target, hit))
                                            .toList()));
        } catch (DataAccessException e) {
            log.debug("Markers of deleted rows stay in " + target.index(), e);
        }
    }

    private DataAccessException givenUp() {
        return new ConcurrencyFailureException(
                "The rebuild of " + target.type() + " was given up, because its lease went "
                        + parts.lease().toSeconds()
                        + " s without renewal or its index was deleted. The old content is unchanged. "
                        + "Check that the instances' clocks agree, and rebuild again.");
    }

    @Override
    public void close() {
        if (renewal != null) {
            renewal.cancel(false);
        }
        // An interrupt is a common reason to give up, and must not keep the lease from being returned.
        boolean interrupted = Thread.interrupted();
        try {
            if (!ended) {
                parts.catalogs().update(catalog -> catalog.abandoning(target));
            }
            parts.catalogs().tidy();
        } catch (DataAccessException e) {
            log.warn("Could not end the rebuild of " + target.type() + ", whose lease will expire: " + e.getMessage());
        } finally {
            ended = true;
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
