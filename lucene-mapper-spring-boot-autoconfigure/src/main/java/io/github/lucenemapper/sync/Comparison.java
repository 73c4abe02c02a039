package io.github.lucenemapper.sync;

import io.github.lucenemapper.Drift;
import io.github.lucenemapper.IndexAdmin;
import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.core.admin.UnseenIds;
import io.github.lucenemapper.core.write.WriteWatches;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Progress;
import io.github.lucenemapper.support.UninterruptibleIo;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** One comparison of a class's objects in the index with those in its source, in bounded memory. */
final class Comparison {

    private static final Log LOG = LogFactory.getLog(IndexAdmin.class);

    /** The hashes of so many ids are held at once. A larger type is searched for extra objects in parts. */
    private static final long IDS_PER_PART = 2_000_000;

    /** What is done about the differences. */
    enum Mode {
        VERIFY,
        REPAIR,
        /** A repair that deletes nothing if the source may be the wrong or an unfinished one. */
        CAUTIOUS_REPAIR
    }

    private final MappedIndex index;
    private final TypeSource source;
    private final TypeSchema schema;
    private final Runnable checkCancelled;
    private final DriftTally tally = new DriftTally();

    /** {@code checkCancelled} is called between batches, and may throw to end the work. */
    Comparison(MappedIndex index, TypeSource source, Runnable checkCancelled) {
        this.index = index;
        this.source = source;
        this.schema = source.model().schema();
        this.checkCancelled = checkCancelled;
    }

    Drift run(Mode mode) {
        String work = (mode == Mode.VERIFY ? "Verifying " : "Repairing ") + schema.name();
        Progress progress = new Progress(LOG, work, source.count());
        ExecutorService worker = Executors.newSingleThreadExecutor(UninterruptibleIo.threads("compare"));
        try (WriteWatches.Watch watch = openWatch();
                IdSpool seen = new IdSpool()) {
            Suspects.Context context = context(watch, mode != Mode.VERIFY);
            try (Suspects suspects = suspects(context);
                    ScanBatches batches = new ScanBatches(context, suspects, seen, worker, objects -> {
                        checkCancelled.run();
                        progress.advance(objects);
                    })) {
                source.scan(batches);
                batches.finish();
                findUnseen(seen, suspects);
                boolean mayDelete = mode != Mode.CAUTIOUS_REPAIR || isTrusted(progress.count());
                // On the caller's thread, a source would show what the caller's transaction has not committed.
                UninterruptibleIo.await(CompletableFuture.runAsync(
                        () -> suspects.finish(mayDelete, checkCancelled),
                        SpringTransactionChanges.isTransactionActive() ? worker : Runnable::run));
            }
        } finally {
            worker.shutdown();
        }
        tally.addChecked(progress.finish());
        return tally.result();
    }

    /** Compares some objects of the index with a source that can be read by id, and writes nothing. */
    Drift sample(List<String> ids) {
        try (WriteWatches.Watch watch = openWatch();
                Suspects suspects = suspects(context(watch, false))) {
            ids.forEach(suspects::addUnseen);
            suspects.finish(false, checkCancelled);
        }
        tally.addChecked(ids.size());
        return tally.result();
    }

    /** A write that the watch sees counts as up to date, so those that have read the source earlier must end first. */
    private WriteWatches.Watch openWatch() {
        TypeSource.Lookup lookup = source.lookup();
        if (lookup != null) {
            lookup.reconciler().awaitRunningPasses();
        }
        if (!index.engine().isShared()) {
            // This makes every write so far visible to lookups by id, whatever staleness is allowed.
            index.gateway().rows(schema).close();
        }
        return index.pipeline().watches().open(schema);
    }

    private Suspects.Context context(WriteWatches.Watch watch, boolean writes) {
        TypeModel<?> model = source.model();
        StoredComparator comparator = new StoredComparator(model, index.types().isOwnedElsewhere(model.type()));
        return new Suspects.Context(index, model, comparator, watch, tally, writes);
    }

    private Suspects suspects(Suspects.Context context) {
        TypeSource.Lookup lookup = source.lookup();
        return lookup == null ? new ScannedSuspects(context) : new RereadSuspects(context, lookup);
    }

    private boolean isTrusted(long objects) {
        return (objects > 0 || source.isInMemory() || source.hasAnyRow()) && !source.mayHideRows();
    }

    private void findUnseen(IdSpool seen, Suspects suspects) {
        long parts = 1 + index.gateway().count(schema) / IDS_PER_PART;
        for (long i = 0; i < parts; i++) {
            long part = i;
            UnseenIds unseen;
            try (Stream<String> ids = indexedIds()) {
                unseen = new UnseenIds(ids.filter(id -> Math.floorMod((long) id.hashCode(), parts) == part));
            }
            seen.forEachBatch(ids -> ids.forEach(unseen::see));
            if (!unseen.isEmpty()) {
                try (Stream<String> ids = indexedIds()) {
                    ids.filter(unseen::contains).forEach(suspects::addUnseen);
                }
            }
        }
    }

    private Stream<String> indexedIds() {
        return index.gateway().rows(schema).map(row -> {
            checkCancelled.run();
            return row.id();
        });
    }
}
