package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.opensearch.client.Cluster;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchemas;
import io.github.lucenemapper.engine.opensearch.layout.CatalogStore;
import io.github.lucenemapper.engine.opensearch.layout.IndexSettings;
import io.github.lucenemapper.engine.opensearch.layout.Indexes;
import io.github.lucenemapper.engine.opensearch.layout.KnnPlugin;
import io.github.lucenemapper.engine.opensearch.layout.Presence;
import io.github.lucenemapper.engine.opensearch.layout.Routes;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * What the classes of one engine share.
 *
 * @param lease how long an instance or its rebuild may go without a sign of life before others give it up
 */
record EngineParts(
        Cluster cluster,
        IndexSettings settings,
        Indexes indexes,
        CatalogStore catalogs,
        Presence presence,
        UsedVersions used,
        Routes routes,
        VersionClock clock,
        Inbox inbox,
        ScheduledExecutorService timer,
        Duration lease) {

    private static final int RENEWALS_PER_LEASE = 6;
    private static final int CATALOG_READS_PER_LEASE = 60;

    /** Tidying and upkeep may each take long, and must not hold up the renewals of the instance and its rebuilds. */
    private static final int TIMER_THREADS = 4;

    static EngineParts of(Cluster cluster, IndexSettings settings, Analyzers analyzers, Duration lease) {
        Indexes indexes = new Indexes(cluster, settings);
        CatalogStore catalogs = new CatalogStore(cluster, indexes, lease.dividedBy(CATALOG_READS_PER_LEASE));
        AnalyzedSchemas schemas = new AnalyzedSchemas(analyzers, new KnnPlugin(cluster, indexes));
        UsedVersions used = new UsedVersions();
        VersionClock clock = new VersionClock();
        Inbox inbox = new Inbox(cluster, catalogs, schemas, used, clock);
        Routes routes = new Routes(catalogs, settings, schemas, used::contains, inbox::catchUp);
        Presence presence = new Presence(cluster, indexes, lease);
        CustomizableThreadFactory threads = new CustomizableThreadFactory("lucene-opensearch-");
        threads.setDaemon(true);
        ScheduledExecutorService timer = Executors.newScheduledThreadPool(TIMER_THREADS, threads);
        return new EngineParts(
                cluster, settings, indexes, catalogs, presence, used, routes, clock, inbox, timer, lease);
    }

    long renewalMillis() {
        return lease.toMillis() / RENEWALS_PER_LEASE;
    }

    Forwarder forwarder() {
        return new Forwarder(cluster, catalogs);
    }
}
