package io.github.lucenemapper.sync;

import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.engine.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One pass that makes the index equal to the source for some ids. It reads each object again and writes it under the
 * id's lock, so whichever of two passes writes last has also read last. For one thread, and one run.
 */
final class ReindexPass {

    private static final int MAX_CHECKS = 5;

    /** What all passes over one source have in common. */
    record Context(MappedIndex index, Notes notes, IdLocks locks, IndexWriteGuard guard) {}

    private final Context context;
    private final SourceReader reader;
    private final WaitBudget budget;
    private final boolean shared;
    private final Failures failures = new Failures();
    private final StaleIds unconfirmed = new StaleIds();
    private final SourceRows source;
    private List<Change> noteDeletions = List.of();
    private VectorPrefetch vectors = new VectorPrefetch();

    ReindexPass(Context context, SourceReader reader, WaitBudget budget) {
        this(context, reader, budget, context.index().engine().isShared());
    }

    /** Returns a pass that checks each write, since a direct save takes no lock and must not lose to a repair. */
    static ReindexPass forRepair(Context context, SourceReader reader) {
        return new ReindexPass(context, reader, WaitBudget.unlimited(), true);
    }

    private ReindexPass(Context context, SourceReader reader, WaitBudget budget, boolean shared) {
        this.context = context;
        this.reader = reader;
        this.budget = budget;
        this.shared = shared;
        this.source = new SourceRows(context.index(), reader, failures);
    }

    /**
     * Settles the ids and deletes their notes. The ids that fail get new notes. It throws, and leaves the old notes, if
     * the source or the index is down.
     */
    Failures run(Unsettled work) {
        noteDeletions = context.notes().deletions(work.notes());
        if (!work.ids().isEmpty()) {
            reader.begin();
            List<List<SourceId>> batches = Batches.of(source.affectedBy(work.ids()));
            for (int i = 0; i < batches.size(); i++) {
                settle(batches.get(i), i == batches.size() - 1);
            }
            reader.end();
        }
        List<Change> kept = context.notes().creations(failures.unsettled().ids());
        List<Change> closing = new ArrayList<>(context.notes().creations(unconfirmed));
        closing.addAll(kept);
        closing.addAll(noteDeletions);
        kept.forEach(note -> failures.unsettled().notes().add(note.id()));
        try {
            context.guard().write(budget, closing);
        } catch (RuntimeException e) {
            // The new notes may still arrive, and must then be deleted with the old.
            work.notes().addAll(failures.unsettled().notes());
            throw e;
        }
        return failures;
    }

    /**
     * The locks do not reach other processes, so on a shared index a write may have replaced a newer one. It stands only
     * once a read that follows it agrees.
     */
    private void settle(List<SourceId> batch, boolean last) {
        Map<SourceId, Change> written = writeWhatDiffers(withVectors(batch), Map.of(), last && !shared);
        if (shared) {
            for (int i = 0; i < MAX_CHECKS && !written.isEmpty(); i++) {
                written = writeWhatDiffers(List.copyOf(written.keySet()), written, false);
            }
            written.keySet().forEach(id -> unconfirmed.add(id.root(), id.key()));
        }
    }

    /** Computes the vectors that the batch needs, and returns it without the ids for which that failed. */
    private List<SourceId> withVectors(List<SourceId> batch) {
        List<SourceId> semantic = batch.stream()
                .filter(id -> id.model().schema().embeddingField() != null)
                .toList();
        if (semantic.isEmpty()) {
            return batch;
        }
        reader.begin();
        Map<SourceId, Change> read = source.read(semantic);
        reader.end();
        vectors = context.guard().call(budget, () -> VectorPrefetch.of(context.index(), read));
        vectors.failed().forEach(failures::add);
        return batch.stream().filter(id -> !vectors.failed().containsKey(id)).toList();
    }

    /** Reads the objects, writes those that differ from what is known to be in the index, and returns them. */
    private Map<SourceId, Change> writeWhatDiffers(List<SourceId> ids, Map<SourceId, Change> known, boolean closes) {
        reader.begin();
        Runnable unlock =
                context.locks().acquire(ids.stream().map(SourceId::objectId).toList(), budget);
        if (unlock == null) {
            throw context.guard().tooSlow();
        }
        Map<SourceId, Change> changes;
        boolean handedOver = false;
        try {
            changes = source.read(ids);
            reader.end();
            known.forEach((id, before) -> changes.computeIfPresent(
                    id, (same, now) -> RowContents.same(before.row(), now.row()) ? null : now));
            changes.replaceAll(vectors::attachTo);
            handedOver = !changes.isEmpty();
        } finally {
            if (!handedOver) {
                unlock.run();
            }
        }
        if (handedOver) {
            write(changes, closes && failures.cause() == null, unlock);
        }
        return changes;
    }

    /** Takes the changes that the index refuses out of the map. */
    private void write(Map<SourceId, Change> changes, boolean closes, Runnable unlock) {
        RowWrite write = new RowWrite(context, changes, closes ? noteDeletions : List.of(), !budget.isLimited());
        budget.allowFor(changes.size());
        Map<SourceId, RuntimeException> refused = context.guard().call(budget, () -> {
            try {
                return write.run();
            } finally {
                unlock.run();
            }
        });
        refused.forEach(failures::add);
        changes.keySet().removeAll(refused.keySet());
        if (closes && write.wasWhole()) {
            noteDeletions = List.of();
        }
    }
}
