package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.engine.EngineStatus;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.IndexFormat;
import io.github.lucenemapper.engine.Loader;
import io.github.lucenemapper.engine.Rollout;
import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Searcher;
import io.github.lucenemapper.engine.opensearch.client.Cluster;
import io.github.lucenemapper.engine.opensearch.client.ConnectionSettings;
import io.github.lucenemapper.engine.opensearch.layout.ClusterCatalog;
import io.github.lucenemapper.engine.opensearch.layout.Generation;
import io.github.lucenemapper.engine.opensearch.layout.IndexSettings;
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
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/** Keeps each type in an index of its own, behind an alias, in a cluster that other instances use too. */
@Internal
public final class OpenSearchEngine implements Engine {

    private static final Duration LEASE = Duration.ofSeconds(60);
    private static final Duration CLOSING = Duration.ofSeconds(5);

    /** Up to this many rows, deleting each is cheaper than creating an index. */
    private static final int FEW_ROWS = 2_000;

    private final EngineParts parts;
    private final TypeRegistration types;
    private final RowFetcher rows;
    private final OpenSearchSearcher searcher;
    private final ClusterWriter writes;
    private final AtomicBoolean closed = new AtomicBoolean();

    private OpenSearchEngine(EngineParts parts, SearchLimits limits) {
        this.parts = parts;
        this.types = new TypeRegistration(parts);
        this.writes = new ClusterWriter(parts);
        this.rows = new RowFetcher(parts.cluster(), parts.routes());
        this.searcher = new OpenSearchSearcher(parts.cluster(), parts.routes(), limits);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Each task logs its own failures.
    private OpenSearchEngine startTimers() {
        long renewal = parts.renewalMillis();
        ScheduledExecutorService timer = parts.timer();
        timer.scheduleWithFixedDelay(this::tidy, 0, parts.lease().toMillis(), TimeUnit.MILLISECONDS);
        timer.scheduleWithFixedDelay(parts.presence()::renew, renewal, renewal, TimeUnit.MILLISECONDS);
        timer.scheduleWithFixedDelay(new VersionUpkeep(parts), renewal, renewal, TimeUnit.MILLISECONDS);
        return this;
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
            return new OpenSearchEngine(EngineParts.of(cluster, indexes, analyzers, lease), limits).startTimers();
        } catch (RuntimeException e) {
            cluster.close();
            throw e;
        }
    }

    private void tidy() {
        ClusterCatalog catalog = parts.catalogs().lastSeen();
        if (!catalog.retired().isEmpty() || !catalog.leases().isEmpty()) {
            parts.catalogs().tidy();
        }
    }

    @Override
    public Collection<TypeSchema> types() {
        return parts.routes().visible(parts.catalogs().read()).stream()
                .map(generation -> parts.catalogs().describe(generation).schema())
                .sorted(Comparator.comparing(TypeSchema::name))
                .toList();
    }

    @Override
    public List<String> removedProperties(String typeName) {
        return visible(typeName)
                .map(generation -> parts.catalogs().describe(generation).removedProperties())
                .orElse(List.of());
    }

    private Optional<Generation> visible(String typeName) {
        return parts.routes().visible(parts.catalogs().read(), typeName);
    }

    @Override
    public boolean holds(TypeSchema schema) {
        return types.holds(schema);
    }

    @Override
    public IndexFormat format(TypeSchema schema) {
        return parts.routes().recorded(schema).format();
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
        writes.write(changes);
    }

    @Override
    public Loader load() {
        return new BulkLoader(writes, type -> visible(type).ifPresent(parts.indexes()::refresh));
    }

    @Override
    public Loader rebuild(TypeSchema target, String replaces, List<String> removedProperties, IndexFormat format) {
        return LeasedRebuild.start(parts, new TypeDescription(target, removedProperties), replaces, format);
    }

    @Override
    public long deleteMatching(TypeSchema schema, Filter filter) {
        return searcher.withQuery(schema, filter, query -> writes.deleteMatching(schema, query));
    }

    @Override
    public void deleteAll(TypeSchema schema) {
        ClusterCatalog catalog = parts.catalogs().abandonExpired();
        if (!catalog.otherVersions(parts.routes().own(schema)).isEmpty()) {
            // Only the deletion of each row reaches the other versions.
            types.outdateRebuild(schema);
            deleteMatching(schema, Filter.ALL);
        } else if (catalog.leaseOn(schema.name()).isEmpty() && count(schema) <= FEW_ROWS) {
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
    public Stream<Row> rows(TypeSchema schema, Filter filter) {
        return searcher.stream(SearchPlan.filtering(schema, filter)).map(RowMatch::row);
    }

    @Override
    public Searcher searcher() {
        return searcher;
    }

    @Override
    public void optimize() {
        parts.routes().visible(parts.catalogs().read()).forEach(parts.indexes()::merge);
    }

    @Override
    public void backup(Path emptyFolder) {
        throw new InvalidDataAccessApiUsageException(
                "backup(...) copies an embedded index, and lucene.engine is opensearch. "
                        + "Use OpenSearch's snapshots, or exportTo(...).");
    }

    @Override
    public EngineStatus status() {
        return new ClusterHealth(parts).status();
    }

    @Override
    public boolean isShared() {
        return true;
    }

    @Override
    public Rollout rollout() {
        return new ClusterRollout(parts, types);
    }

    /** Tells the other instances, so that they need not wait for leases to expire, unless the cluster is silent. */
    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        parts.timer().shutdownNow();
        Thread farewell = new Thread(parts.presence()::leave, "lucene-opensearch-close");
        farewell.setDaemon(true);
        farewell.start();
        try {
            farewell.join(CLOSING.toMillis());
            if (!parts.timer().awaitTermination(CLOSING.toMillis(), TimeUnit.MILLISECONDS)) {
                LogFactory.getLog(OpenSearchEngine.class).debug("Closing while a background task still runs");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            parts.cluster().close();
        }
    }
}
