package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.IndexFormat;
import io.github.lucenemapper.engine.Loader;
import io.github.lucenemapper.engine.opensearch.client.Bulk;
import io.github.lucenemapper.engine.opensearch.client.ErrorResponseException;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchema;
import io.github.lucenemapper.engine.opensearch.layout.ClusterCatalog;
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

    private static final int RENEWALS_PER_LEASE = 6;

    private final EngineParts parts;
    private final AnalyzedSchema type;
    private final Generation target;
    private final String replaces;
    private @Nullable ScheduledFuture<?> renewal;
    private boolean ended;

    private LeasedRebuild(EngineParts parts, AnalyzedSchema type, Generation target, String replaces) {
        this.parts = parts;
        this.type = type;
        this.target = target;
        this.replaces = replaces;
    }

    static LeasedRebuild start(EngineParts parts, TypeDescription description, String replaces, IndexFormat format) {
        AnalyzedSchema type = parts.routes().indexed(description.schema());
        requireNoRebuild(parts.catalogs().abandonExpired(), description.schema().name(), replaces);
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
        ClusterCatalog claimed = parts.catalogs().update(catalog -> {
            if (catalog.leaseFor(target).isPresent()) {
                return catalog;
            }
            requireNoRebuild(catalog, target.type(), replaces);
            return catalog.with(new Lease(target, replaces, Instant.now().plus(parts.lease()), false));
        });
        long period = parts.lease().toMillis() / RENEWALS_PER_LEASE;
        renewal = parts.timer().scheduleWithFixedDelay(this::renew, period, period, TimeUnit.MILLISECONDS);
        // A migration reads the old generation next, and must see every write that will not be copied.
        claimed.find(replaces).ifPresent(parts.indexes()::refresh);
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
    }

    @Override
    public void commit() {
        try {
            parts.indexes().prepareToServe(target);
        } catch (ErrorResponseException e) {
            throw e.isMissingIndex() ? givenUp() : e;
        }
        ClusterCatalog committed = parts.catalogs().update(catalog -> {
            if (catalog.serves(target)) {
                return catalog;
            }
            Lease lease = catalog.leaseFor(target).orElseThrow(this::givenUp);
            return lease.emptied() ? catalog.abandoning(target) : catalog.switchingTo(target, replaces);
        });
        ended = true;
        try {
            if (committed.serves(target)) {
                parts.writes().purgeMarkers(target);
            }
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
