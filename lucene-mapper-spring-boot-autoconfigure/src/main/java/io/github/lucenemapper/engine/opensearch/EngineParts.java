package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.engine.opensearch.client.Cluster;
import io.github.lucenemapper.engine.opensearch.layout.CatalogStore;
import io.github.lucenemapper.engine.opensearch.layout.Indexes;
import io.github.lucenemapper.engine.opensearch.layout.Routes;
import java.time.Duration;
import java.util.concurrent.ScheduledExecutorService;

/**
 * What the classes of one engine share.
 *
 * @param lease how long a rebuild may go without a sign of life before other instances give it up
 */
record EngineParts(
        Cluster cluster,
        Indexes indexes,
        CatalogStore catalogs,
        Routes routes,
        ClusterWriter writes,
        ScheduledExecutorService timer,
        Duration lease) {}
