package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.engine.Rollout.ClassVersion;
import io.github.lucenemapper.engine.opensearch.layout.ClusterCatalog;
import io.github.lucenemapper.engine.opensearch.layout.Generation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.dao.ConcurrencyFailureException;

/**
 * Ends a rolling deployment in the background. Once the other versions of a type have stopped, it retires the indexes of
 * superseded ones, and reloads from the source what only they could have seen. One thread runs it at a time.
 */
final class VersionUpkeep implements Runnable {

    private static final Log log = LogFactory.getLog(VersionUpkeep.class);

    /** Lets an instance restart, or renew its entry after an outage, before it is taken to have stopped. */
    private static final int QUIET_ROUNDS = 3;

    private final EngineParts parts;
    private final Map<String, Integer> quietRounds = new HashMap<>();
    private boolean failing;

    VersionUpkeep(EngineParts parts) {
        this.parts = parts;
    }

    @Override
    public void run() {
        ClusterCatalog catalog;
        try {
            catalog = parts.catalogs().read();
        } catch (RuntimeException e) {
            quietRounds.clear();
            log.debug("Could not read the catalog", e);
            return;
        }
        boolean failed = false;
        for (String version : parts.used().prepared()) {
            try {
                tend(version, parts.used().find(version).orElseThrow(), catalog);
            } catch (ConcurrencyFailureException e) {
                log.debug("Another instance was first", e);
            } catch (RuntimeException e) {
                quietRounds.remove(version);
                failed = true;
                if (!failing && !parts.timer().isShutdown()) {
                    log.warn("Could not bring " + version + " up to date with its other versions; will try again", e);
                }
            }
        }
        failing = failed;
    }

    private void tend(String version, ClassVersion type, ClusterCatalog catalog) {
        String name = type.schema().name();
        Generation own = catalog.findVersion(version).orElse(null);
        if (own == null) {
            // A release that keeps no history would migrate the type again in its turn, without end.
            if (catalog.history().successorOf(version).isPresent()
                    || catalog.versionsOf(name).isEmpty()) {
                log.warn("The index for this version of " + name + " is gone, and is built again");
                type.restore();
            }
            return;
        }
        if (catalog.hasHistory(own)) {
            parts.inbox().drain(own);
        }
        List<Generation> others = catalog.otherVersions(own);
        if ((others.isEmpty() && !catalog.isBehind(own))
                || Succession.now(parts, version, name).mayMissChanges(catalog)) {
            quietRounds.remove(version);
        } else if (quietRounds.merge(version, 1, Integer::sum) >= QUIET_ROUNDS) {
            finish(type, own, others);
        }
    }

    private void finish(ClassVersion type, Generation own, List<Generation> others) {
        ClusterCatalog catalog = parts.catalogs().abandonExpired();
        if (catalog.serving().contains(own) && !others.isEmpty()) {
            catalog = parts.catalogs().update(latest -> retiring(latest, own, others));
            parts.inbox().drain(own);
            parts.catalogs().tidy();
        }
        if (type.followsSource() && catalog.serves(own) && catalog.isBehind(own)) {
            log.info("No other version of " + own.type() + " runs any more, so it is loaded from its source once more");
            type.reload();
        }
    }

    /** Not during a rebuild, whose writers order their copies by whether the type has other versions. */
    private ClusterCatalog retiring(ClusterCatalog catalog, Generation own, List<Generation> others) {
        if (!catalog.serving().contains(own)
                || catalog.leaseOn(own.type()).isPresent()
                || !catalog.otherVersions(own).equals(others)) {
            return catalog;
        }
        ClusterCatalog rest = catalog;
        for (Generation other : others) {
            rest = rest.retiring(other);
        }
        return parts.used().followsSource(own.version()) ? rest.markingBehind(List.of(own)) : rest;
    }
}
