package io.github.lucenemapper.engine.lucene.store;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.IndexFormat;
import io.github.lucenemapper.engine.Loader;
import io.github.lucenemapper.engine.lucene.layout.AnalyzerFingerprints;
import io.github.lucenemapper.engine.lucene.layout.Catalog;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.lucene.layout.Snapshots;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.UninterruptibleIo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.store.Directory;
import org.jspecify.annotations.Nullable;

/** One application context's hold on an index: every way to change it, and the views to read it. Threads share it. */
@Internal
public final class IndexStore implements Snapshots, AutoCloseable {

    private final SharedIndexes.Lease lease;
    private final OpenIndex index;
    private final Analyzers analyzers;
    private final Deletions deletions;
    private final AtomicBoolean closed = new AtomicBoolean();

    public IndexStore(StoreSettings settings, Analyzers analyzers) {
        this(settings, analyzers, Disk.REAL);
    }

    IndexStore(StoreSettings settings, Analyzers analyzers, Disk disk) {
        this.lease = UninterruptibleIo.call(() -> SharedIndexes.acquire(settings, analyzers, disk));
        this.index = lease.index();
        this.analyzers = analyzers;
        this.deletions = new Deletions(index, this::acquireNewest);
    }

    public Directory directory() {
        return index.directory;
    }

    public IndexWriter writer() {
        return index.writer;
    }

    public SearcherManager searchers() {
        return index.refresher.searchers();
    }

    public Analyzers analyzers() {
        return analyzers;
    }

    public Catalog catalog() {
        return index.journal.catalog();
    }

    @Override
    public Snapshot acquire() {
        while (true) {
            // A catalog is shown after its documents, and before the old ones go; so one that held throughout fits.
            Catalog catalog = catalog();
            Snapshot snapshot = new Snapshot(index.refresher.acquire(), catalog);
            if (catalog == catalog()) {
                return snapshot;
            }
            snapshot.close();
        }
    }

    /** Returns a view with every write that has returned, whatever staleness is allowed. */
    public Snapshot acquireNewest() {
        index.refresher.refreshNow();
        return acquire();
    }

    public void register(TypeSchema schema) {
        String analysis = AnalyzerFingerprints.fingerprint(schema, analyzers);
        UninterruptibleIo.run(() -> index.journal.exclusively(() -> {
            IndexedType known = catalog().find(schema.name());
            if (known == null) {
                IndexedType type = new IndexedType(
                        schema, index.journal.takeGeneration(), IndexFormat.CURRENT, analysis, List.of());
                index.documents.prepare(type, analyzers);
                index.journal.switchTo(catalog().with(type));
            } else if (!catalog().require(schema).schema().equals(schema)) {
                IndexedType type = known.withSchema(schema);
                index.journal.switchTo(catalog().with(type));
                if (!schema.additions().equals(known.schema().additions())) {
                    index.documents.prepare(type, analyzers);
                }
            }
        }));
    }

    public void drop(String typeName) {
        UninterruptibleIo.run(() -> index.journal.exclusively(() -> {
            IndexedType type = catalog().find(typeName);
            if (type != null) {
                index.journal.switchTo(catalog().without(typeName));
                index.condition.guard(() -> index.indexer.discard(type));
                index.refresher.noteWrites();
            }
        }));
    }

    public void write(List<Change> changes) {
        List<Operation> operations = new ArrayList<>(changes.size());
        for (Change change : changes) {
            Row row = change.row();
            if (row != null) {
                index.documents.of(catalog().require(row.schema())).check(row);
            }
            operations.add(Operation.of(change));
        }
        index.queue.write(new Write(operations));
    }

    /** Deletes what a query matches in the newest state, as one write, and returns the number of rows. */
    public long delete(TypeSchema schema, Function<Snapshot, Query> query) {
        return UninterruptibleIo.call(() -> deletions.matching(schema, query));
    }

    public void deleteAll(TypeSchema schema) {
        UninterruptibleIo.run(() -> deletions.all(schema));
    }

    public Loader load() {
        return new BulkLoad(index);
    }

    public Loader rebuild(TypeSchema target, String replaces, List<String> removedProperties, IndexFormat format) {
        String analysis = AnalyzerFingerprints.fingerprint(target, analyzers);
        return GenerationRebuild.start(
                index,
                analyzers,
                target,
                replaces,
                generation -> new IndexedType(target, generation, format, analysis, removedProperties));
    }

    public void optimize() {
        UninterruptibleIo.run(() -> {
            index.condition.guard(() -> index.writer.forceMerge(1));
            index.journal.commit();
            index.refresher.refreshNow();
        });
    }

    public void backup(Path emptyFolder) {
        UninterruptibleIo.run(() -> Backup.write(index, emptyFolder));
    }

    /** Returns why writes fail, or null. */
    public @Nullable String problem() {
        return index.condition.isWritable() ? null : index.condition.refusal().getMessage();
    }

    public long logSize() {
        return index.journal.logSize();
    }

    /** Returns the size of Lucene's files, or 0 if they cannot be listed. */
    public long size() {
        Directory files = index.writer.getDirectory();
        long size = 0;
        try {
            for (String name : files.listAll()) {
                size += LogFiles.isLog(name) ? 0 : lengthOf(files, name);
            }
        } catch (IOException | AlreadyClosedException e) {
            return 0;
        }
        return size;
    }

    private static long lengthOf(Directory files, String name) {
        try {
            return files.fileLength(name);
        } catch (IOException mergedAway) {
            return 0;
        }
    }

    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            UninterruptibleIo.run(lease.release());
        }
    }
}
