package io.github.lucenemapper.actuate;

import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.engine.EngineStatus;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.IndexFormat;
import io.github.lucenemapper.engine.Loader;
import io.github.lucenemapper.engine.Rollout;
import io.github.lucenemapper.engine.Searcher;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An engine whose reads and writes are observed, and which tells when its set of types changes. */
final class ObservedEngine implements Engine {

    private final Engine engine;
    private final Observations observations;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    ObservedEngine(Engine engine, Observations observations) {
        this.engine = engine;
        this.observations = observations;
    }

    void onTypesChanged(Runnable listener) {
        listeners.add(listener);
    }

    private void typesChanged() {
        listeners.forEach(Runnable::run);
    }

    @Override
    public IndexFormat format(TypeSchema schema) {
        return engine.format(schema);
    }

    @Override
    public boolean isOutdated(TypeSchema schema) {
        return engine.isOutdated(schema);
    }

    @Override
    public Rollout rollout() {
        return engine.rollout();
    }

    @Override
    public void register(TypeSchema schema) {
        engine.register(schema);
        typesChanged();
    }

    @Override
    public void drop(String typeName) {
        engine.drop(typeName);
        typesChanged();
    }

    @Override
    public void write(List<Change> changes) {
        String operation = changes.stream().allMatch(change -> change.row() == null) ? "delete" : "save";
        observations.write(operation, changes.stream().map(Change::schema)).observe(() -> engine.write(changes));
    }

    @Override
    public Loader load() {
        return new ObservedLoader(engine::load, observations.write("bulk-save", Stream.empty()), () -> {});
    }

    @Override
    public Loader rebuild(TypeSchema target, String replaces, List<String> removedProperties, IndexFormat format) {
        return new ObservedLoader(
                () -> engine.rebuild(target, replaces, removedProperties, format),
                observations.admin("rebuild", Stream.of(target)),
                this::typesChanged);
    }

    @Override
    public long deleteMatching(TypeSchema schema, Filter filter) {
        return observations
                .write("delete-matching", Stream.of(schema))
                .observe(() -> engine.deleteMatching(schema, filter));
    }

    @Override
    public void deleteAll(TypeSchema schema) {
        observations.write("delete-all", Stream.of(schema)).observe(() -> engine.deleteAll(schema));
    }

    @Override
    public List<@Nullable Row> get(TypeSchema schema, List<String> ids) {
        return observations.search("find-by-id", Stream.of(schema)).observe(() -> engine.get(schema, ids));
    }

    @Override
    public Searcher searcher() {
        return new ObservedSearcher(engine.searcher(), observations);
    }

    @Override
    public void optimize() {
        observations.admin("optimize", Stream.empty()).observe(engine::optimize);
    }

    @Override
    public void backup(Path emptyFolder) {
        observations.admin("backup", Stream.empty()).observe(() -> engine.backup(emptyFolder));
    }

    @Override
    public Collection<TypeSchema> types() {
        return engine.types();
    }

    @Override
    public List<String> removedProperties(String typeName) {
        return engine.removedProperties(typeName);
    }

    @Override
    public boolean holds(TypeSchema schema) {
        return engine.holds(schema);
    }

    /** The gauges call this at every scrape, which would drown the application's own searches. */
    @Override
    public long count(TypeSchema schema) {
        return engine.count(schema);
    }

    @Override
    public Stream<Row> rows(TypeSchema schema, Filter filter) {
        return engine.rows(schema, filter);
    }

    @Override
    public Stream<Row> rows(TypeSchema schema) {
        return engine.rows(schema);
    }

    @Override
    public EngineStatus status() {
        return engine.status();
    }

    @Override
    public boolean isShared() {
        return engine.isShared();
    }

    @Override
    public void close() {
        engine.close();
    }
}
