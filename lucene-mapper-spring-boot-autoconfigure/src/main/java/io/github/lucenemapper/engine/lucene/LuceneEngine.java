package io.github.lucenemapper.engine.lucene;

import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.engine.EngineStatus;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.IndexFormat;
import io.github.lucenemapper.engine.Loader;
import io.github.lucenemapper.engine.Searcher;
import io.github.lucenemapper.engine.lucene.layout.AnalyzerFingerprints;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.lucene.query.LuceneSearcher;
import io.github.lucenemapper.engine.lucene.store.IndexStore;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.support.Internal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** The engine on an index in this process. */
@Internal
public final class LuceneEngine implements Engine {

    private final IndexStore store;
    private final LuceneSearcher searcher;

    /** Closing the engine closes the store. */
    public LuceneEngine(IndexStore store, SearchLimits limits) {
        this.store = store;
        this.searcher = new LuceneSearcher(store, store.analyzers(), limits);
    }

    @Override
    public Collection<TypeSchema> types() {
        return store.catalog().types().stream().map(IndexedType::schema).toList();
    }

    @Override
    public List<String> removedProperties(String typeName) {
        IndexedType type = store.catalog().find(typeName);
        return type == null ? List.of() : type.removedProperties();
    }

    @Override
    public boolean holds(TypeSchema schema) {
        IndexedType type = store.catalog().find(schema.name());
        return type != null
                && type.fits(schema)
                && type.analysis().equals(AnalyzerFingerprints.fingerprint(schema, store.analyzers()));
    }

    @Override
    public IndexFormat format(TypeSchema schema) {
        return store.catalog().require(schema).format();
    }

    @Override
    public boolean isOutdated(TypeSchema schema) {
        return format(schema) != IndexFormat.CURRENT;
    }

    @Override
    public void register(TypeSchema schema) {
        store.register(schema);
    }

    @Override
    public void drop(String typeName) {
        store.drop(typeName);
    }

    @Override
    public void write(List<Change> changes) {
        store.write(changes);
    }

    @Override
    public Loader load() {
        return store.load();
    }

    @Override
    public Loader rebuild(TypeSchema target, String replaces, List<String> removedProperties, IndexFormat format) {
        return store.rebuild(target, replaces, removedProperties, format);
    }

    @Override
    public long deleteMatching(TypeSchema schema, Filter filter) {
        return store.delete(schema, snapshot -> searcher.query(snapshot, schema, filter));
    }

    @Override
    public void deleteAll(TypeSchema schema) {
        store.deleteAll(schema);
    }

    @Override
    public List<@Nullable Row> get(TypeSchema schema, List<String> ids) {
        try (Snapshot snapshot = store.acquire()) {
            return RowAccess.byIds(snapshot, snapshot.indexed(schema), ids);
        } catch (IOException e) {
            throw RowAccess.unreadable(e);
        }
    }

    @Override
    public long count(TypeSchema schema) {
        try (Snapshot snapshot = store.acquire()) {
            return snapshot.searcher().count(snapshot.indexed(schema).allDocuments());
        } catch (IOException e) {
            throw RowAccess.unreadable(e);
        }
    }

    @Override
    public Stream<Row> rows(TypeSchema schema) {
        return rows(snapshot -> snapshot.indexed(schema).allDocuments());
    }

    @Override
    public Stream<Row> rows(TypeSchema schema, Filter filter) {
        return rows(snapshot -> searcher.query(snapshot, schema, filter));
    }

    private Stream<Row> rows(Function<Snapshot, Query> query) {
        // A migration or an export must not miss a write because reads are allowed to be stale.
        Snapshot snapshot = store.acquireNewest();
        try {
            return RowAccess.matching(snapshot, query.apply(snapshot)).onClose(snapshot::close);
        } catch (RuntimeException e) {
            snapshot.close();
            throw e;
        }
    }

    @Override
    public Searcher searcher() {
        return searcher;
    }

    @Override
    public void optimize() {
        store.optimize();
    }

    @Override
    public void backup(Path emptyFolder) {
        store.backup(emptyFolder);
    }

    @Override
    public EngineStatus status() {
        return new EngineStatus("embedded", store.problem(), store.size(), store.logSize());
    }

    @Override
    public boolean isShared() {
        return false;
    }

    @Override
    public void close() {
        store.close();
    }
}
