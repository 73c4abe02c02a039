package io.github.lucenemapper.core.write;

import io.github.lucenemapper.core.tenant.TenantScope;
import io.github.lucenemapper.embedding.CheckedEmbedder;
import io.github.lucenemapper.embedding.EmbeddingStep;
import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.engine.Loader;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.schema.UnstoredDigest;
import io.github.lucenemapper.support.BadInput;
import io.github.lucenemapper.support.HeapBudget;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Progress;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/**
 * Takes every row to the engine: those of saves, bulk loads, rebuilds, migrations, imports and feeders. Threads may share
 * it. It has two stages.
 *
 * <ol>
 *   <li>Each row is checked on the caller's thread, by {@link #row} or {@link #checked}, so that a refusal names one
 *       object.
 *   <li>Rows are gathered in batches, which reach the engine in {@link #write} or {@link #put} and nowhere else. Work that
 *       is cheaper for many rows at once belongs there. A batch waits until the heap has room for it.
 * </ol>
 */
@Internal
public final class WritePipeline {

    private final Engine engine;
    private final ObjectSize objectSize;
    private final HeapAdmission heap;
    private final EmbeddingStep embedding;
    private final WriteWatches watches;
    private final TenantScope scope;

    /** {@code objectSize} is the most bytes in one object. */
    public WritePipeline(Engine engine, long objectSize, CheckedEmbedder embedder) {
        this.engine = engine;
        this.embedding = new EmbeddingStep(embedder);
        this.objectSize = new ObjectSize(objectSize);
        // An index that other processes write to is built by a server.
        this.heap = new HeapAdmission(HeapBudget.OF_THIS_JVM, !engine.isShared());
        this.watches = new WriteWatches();
        this.scope = TenantScope.ALL;
    }

    private WritePipeline(WritePipeline whole, TenantScope scope) {
        this.engine = whole.engine;
        this.embedding = whole.embedding;
        this.objectSize = whole.objectSize;
        this.heap = whole.heap;
        this.watches = whole.watches;
        this.scope = scope;
    }

    /** Returns this pipeline for the rows of one scope, which refuses all others. */
    public WritePipeline in(TenantScope other) {
        return new WritePipeline(this, other);
    }

    /** Returns the object, or a copy if it is immutable, with the tenant and the id that it lacked. */
    public <T> T completed(TypeModel<T> model, T object) {
        String tenant = scope.tenantOf(model.schema());
        return model.withId(tenant == null ? object : BadInput.refusing(() -> model.withTenant(object, tenant)));
    }

    /** Returns the checked row of an object that has its id. */
    public <T> Row row(TypeModel<T> model, T object) {
        return checked(BadInput.refusing(() -> model.write(object)));
    }

    /** Returns the row, unless it is another tenant's, or too large for the settings or for the heap. */
    public Row checked(Row row) {
        if (row.schema().tenancy() != null) {
            requireOwn(row);
        }
        objectSize.check(row);
        heap.check(row);
        return row;
    }

    private void requireOwn(Row row) {
        TypeSchema schema = row.schema();
        scope.requireOwn(schema, schema.objectId(row.id()), row.tenant());
        if (!schema.hasIdsPerTenant() && scope.tenantOf(schema) != null) {
            Row replaced = engine.get(schema, List.of(row.id())).get(0);
            if (replaced != null && !scope.covers(replaced)) {
                throw new InvalidDataAccessApiUsageException("Cannot save " + row + ": another tenant has that id, and"
                        + " the ids of an entity are unique among all tenants. Give it another id.");
            }
        }
    }

    /**
     * Applies one batch in order. On return it is durable and visible. A feeder's batch may hold deletions too, since they
     * must keep their place among its rows.
     */
    public void write(List<Change> changes) {
        changes.forEach(change -> watches.writing(change.schema(), change.id()));
        List<Change> digested = changes.stream()
                .map(change -> change.row() == null ? change : Change.put(UnstoredDigest.attach(change.row())))
                .toList();
        heap.admitChanges(withVectors(digested), engine::write);
    }

    public WriteWatches watches() {
        return watches;
    }

    private static List<Row> withDigests(List<Row> rows) {
        return rows.stream().map(UnstoredDigest::attach).toList();
    }

    private List<Change> withVectors(List<Change> changes) {
        for (Change change : changes) {
            if (change.schema().embeddingField() != null) {
                List<Row> rows = changes.stream()
                        .map(Change::row)
                        .filter(Objects::nonNull)
                        .toList();
                Iterator<Row> embedded = embedded(rows).iterator();
                return changes.stream()
                        .map(each -> each.row() == null ? each : Change.put(embedded.next()))
                        .toList();
            }
        }
        return changes;
    }

    /**
     * Returns the rows with the vectors that they need. Every write does this, and it can take long. A caller does it
     * beforehand to keep it outside a lock, or to write nothing if it fails.
     */
    public List<Row> embedded(List<Row> rows) {
        return embedding.apply(rows, engine::get);
    }

    /** Does the same for a row that the engine itself asks for, which gives the row that it replaces. */
    public Row embedded(Row row, @Nullable Row replaced) {
        return embedding
                .apply(List.of(row), (schema, ids) -> Collections.nCopies(ids.size(), replaced))
                .get(0);
    }

    /**
     * Saves any number of rows in constant memory, and returns their number. If the producer throws, the rows before that
     * are saved all the same.
     */
    public long writeAll(Progress progress, Consumer<Consumer<Row>> producer) {
        return new BulkSave(this, progress).run(producer);
    }

    /** Starts to replace the content of one or more types. The caller closes it. */
    public RebuildRun rebuild(Progress progress) {
        scope.requireAll("rebuild a type");
        return new RebuildRun(this, progress);
    }

    Loader openLoad() {
        return engine.load();
    }

    Loader openRebuild(TypeSchema target, String replaces, List<String> removedProperties) {
        return engine.rebuild(target, replaces, removedProperties);
    }

    /** Hands one batch of a load to the engine, on a worker's thread. */
    void put(Loader loader, List<Row> rows) {
        rows.forEach(row -> watches.writing(row.schema(), row.id()));
        heap.admit(embedded(withDigests(rows)), loader::put);
    }

    /** Does the same for a rebuild, whose rows take over the vectors of the content that it replaces. */
    void put(Loader loader, List<Row> rows, @Nullable TypeSchema replaced) {
        EmbeddingStep.StoredRows stored = (schema, ids) -> replaced == null || replaced.embeddingField() == null
                ? Collections.nCopies(ids.size(), null)
                : engine.get(replaced, ids);
        heap.admit(embedding.apply(withDigests(rows), stored), loader::put);
    }

    @Nullable
    TypeSchema recorded(String typeName) {
        return engine.types().stream()
                .filter(type -> type.name().equals(typeName))
                .findAny()
                .orElse(null);
    }
}
