package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.engine.EngineStatus;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.IndexFormat;
import io.github.lucenemapper.engine.Loader;
import io.github.lucenemapper.engine.Searcher;
import io.github.lucenemapper.engine.opensearch.client.Cluster;
import io.github.lucenemapper.engine.opensearch.client.ConnectionSettings;
import io.github.lucenemapper.engine.opensearch.layout.CatalogStore;
import io.github.lucenemapper.engine.opensearch.layout.ClusterCatalog;
import io.github.lucenemapper.engine.opensearch.layout.IndexSettings;
import io.github.lucenemapper.engine.opensearch.layout.Indexes;
import io.github.lucenemapper.engine.opensearch.layout.KnnPlugin;
import io.github.lucenemapper.engine.opensearch.layout.Routes;
import io.github.lucenemapper.engine.opensearch.layout.TypeDescription;
import io.github.lucenemapper.engine.opensearch.query.OpenSearchSearcher;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.SetupException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** Keeps each type in an index of its own, behind an alias, in a cluster that other instances use too. */
@Internal
public final class OpenSearchEngine implements Engine {

    private static final Duration LEASE = Duration.ofSeconds(60);

    /** Up to this many rows, deleting each is cheaper than creating an index. */
    private static final int FEW_ROWS = 2_000;

    private final EngineParts parts;
    private final TypeRegistration types;
    private final RowFetcher rows;
    private final OpenSearchSearcher searcher;
    private final ClusterHealth health;

    @SuppressWarnings("FutureReturnValueIgnored") // Tidying logs its own failures.
    private OpenSearchEngine(
            Cluster cluster, IndexSettings settings, Analyzers analyzers, SearchLimits limits, Duration lease) {
        Indexes indexes = new Indexes(cluster, settings);
        CatalogStore catalogs = new CatalogStore(cluster, indexes);
        Routes routes = new Routes(catalogs, settings, analyzers, new KnnPlugin(cluster, indexes));
        CustomizableThreadFactory threads = new CustomizableThreadFactory("lucene-opensearch-");
        threads.setDaemon(true);
        ScheduledExecutorService timer = Executors.newScheduledThreadPool(2, threads);
        this.parts = new EngineParts(
                cluster, indexes, catalogs, routes, new ClusterWriter(cluster, catalogs, routes), timer, lease);
        this.types = new TypeRegistration(parts);
        this.rows = new RowFetcher(cluster, routes);
        this.searcher = new OpenSearchSearcher(cluster, routes, limits);
        this.health = new ClusterHealth(cluster, settings, indexes, catalogs);

        timer.scheduleWithFixedDelay(this::tidy, 0, lease.toMillis(), TimeUnit.MILLISECONDS);
    }

    /**
     * Connects to the cluster.
     *
     * @throws SetupException if the settings are wrong, or the cluster cannot be used
     */
    public static OpenSearchEngine open(
            ConnectionSettings connection, IndexSettings indexes, Analyzers analyzers, SearchLimits limits) {
        return open(connection, indexes, analyzers, limits, LEASE);
    }

    static OpenSearchEngine open(
            ConnectionSettings connection,
            IndexSettings indexes,
            Analyzers analyzers,
            SearchLimits limits,
            Duration lease) {
        Cluster cluster = new Cluster(connection);
        try {
            cluster.connect();
            return new OpenSearchEngine(cluster, indexes, analyzers, limits, lease);
        } catch (RuntimeException e) {
            cluster.close();
            throw e;
        }
    }

    private void tidy() {
        ClusterCatalog catalog = parts.catalogs().lastSeen();
        // Tidying reads the catalog, which is how an instance that only searches learns of another's reindex.
        boolean outdated = catalog.serving().stream().anyMatch(type -> type.format() != IndexFormat.CURRENT);
        if (outdated || !catalog.retired().isEmpty() || !catalog.leases().isEmpty()) {
            parts.catalogs().tidy();
        }
    }

    @Override
    public Collection<TypeSchema> types() {
        return parts.catalogs().read().serving().stream()
                .map(generation -> parts.catalogs().describe(generation).schema())
                .sorted(Comparator.comparing(TypeSchema::name))
                .toList();
    }

    @Override
    public List<String> removedProperties(String typeName) {
        return parts.catalogs()
                .read()
                .find(typeName)
                .map(generation -> parts.catalogs().describe(generation).removedProperties())
                .orElse(List.of());
    }

    @Override
    public boolean holds(TypeSchema schema) {
        return types.holds(schema);
    }

    @Override
    public IndexFormat format(TypeSchema schema) {
        return parts.routes().readable(schema).format();
    }

    @Override
    public boolean isOutdated(TypeSchema schema) {
        return rows.countOutdated(schema) > 0 || format(schema) != IndexFormat.CURRENT;
    }

    @Override
    public void register(TypeSchema schema) {
        types.register(schema);
    }

    @Override
    public void drop(String typeName) {
        types.drop(typeName);
    }

    @Override
    public void write(List<Change> changes) {
        parts.writes().write(changes);
    }

    @Override
    public Loader load() {
        return new BulkLoader(
                parts.writes(), type -> parts.catalogs().read().find(type).ifPresent(parts.indexes()::refresh));
    }

    @Override
    public Loader rebuild(TypeSchema target, String replaces, List<String> removedProperties, IndexFormat format) {
        return LeasedRebuild.start(parts, new TypeDescription(target, removedProperties), replaces, format);
    }

    @Override
    public long deleteMatching(TypeSchema schema, Filter filter) {
        return searcher.withQuery(schema, filter, query -> parts.writes().deleteMatching(schema, query));
    }

    @Override
    public void deleteAll(TypeSchema schema) {
        if (parts.catalogs().abandonExpired().leaseOn(schema.name()).isEmpty() && count(schema) <= FEW_ROWS) {
            deleteMatching(schema, Filter.ALL);
        } else {
            types.empty(schema);
        }
    }

    @Override
    public List<@Nullable Row> get(TypeSchema schema, List<String> ids) {
        return rows.get(schema, ids);
    }

    @Override
    public long count(TypeSchema schema) {
        return rows.count(schema);
    }

    @Override
    public Stream<Row> rows(TypeSchema schema) {
        return rows.all(schema);
    }

    @Override
    public Searcher searcher() {
        return searcher;
    }

    @Override
    public void optimize() {
        parts.catalogs().read().serving().forEach(parts.indexes()::merge);
    }

    @Override
    public void backup(Path emptyFolder) {
        throw new InvalidDataAccessApiUsageException(
                "backup(...) copies an embedded index, and lucene.engine is opensearch. "
                        + "Use OpenSearch's snapshots, or exportTo(...).");
    }

    @Override
    public EngineStatus status() {
        return health.status();
    }

    @Override
    public boolean isShared() {
        return true;
    }

    @Override
    public void close() {
        parts.timer().shutdownNow();
        parts.cluster().close();
    }
}
