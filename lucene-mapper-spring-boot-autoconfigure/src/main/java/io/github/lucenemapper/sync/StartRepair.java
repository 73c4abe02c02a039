package io.github.lucenemapper.sync;

import io.github.lucenemapper.core.MappedIndex;
import java.util.List;
import java.util.stream.Stream;

/** What one start of the application does about one followed type. */
final class StartRepair {

    private final MappedIndex index;
    private final Comparisons comparisons;
    private final TypeSource source;
    private final SyncSettings.OnStart onStart;
    private final List<Note> written;
    private final List<Note> restored;
    private final boolean filled;

    /** {@code left} has the notes that earlier runs and other instances left. */
    StartRepair(
            MappedIndex index,
            Comparisons comparisons,
            TypeSource source,
            SyncSettings.OnStart onStart,
            List<Note> left) {
        this.index = index;
        this.comparisons = comparisons;
        this.source = source;
        this.onStart = onStart;
        this.written = RepairNotes.among(left, source, RepairNotes.Reason.UNNAMED_WRITE);
        this.restored = RepairNotes.among(left, source, RepairNotes.Reason.RESTORED);
        this.filled = isEntity() || RepairNotes.wasFilled(left, source);
    }

    /** Tells whether the index is known or likely to be wrong, so that no search should see it before the repair. */
    boolean isUrgent() {
        return !written.isEmpty()
                || !filled
                || isEmpty()
                || (onStart != SyncSettings.OnStart.NEVER && (!restored.isEmpty() || source.isInMemory()));
    }

    void run(Runnable checkCancelled) {
        if (!written.isEmpty() || isEmpty()) {
            comparisons.runUnreported(source, Comparison.Mode.REPAIR, checkCancelled);
        } else if (!filled || isDue(checkCancelled)) {
            comparisons.run(source, Comparison.Mode.CAUTIOUS_REPAIR, checkCancelled);
        }
        if (!filled) {
            new RepairNotes(index).markFilled(source);
        }
        // Another instance's transaction may still be open, and a sweep then finds its note.
        boolean shared = index.engine().isShared();
        new Notes(index)
                .delete(Stream.concat(
                                restored.stream(),
                                written.stream().filter(note -> !shared || NoteSweep.outlastsAnyCommit(note)))
                        .toList());
    }

    /**
     * An entity's table is loaded when its type is prepared. Any other class is migrated from its stored objects, which
     * lack the columns that it has gained.
     */
    private boolean isEntity() {
        return index.types().isOwnedElsewhere(source.model().type());
    }

    private boolean isEmpty() {
        return !isEntity() && indexed() == 0;
    }

    private boolean isDue(Runnable checkCancelled) {
        return switch (onStart) {
            case NEVER -> false;
            case ALWAYS -> true;
            case AUTO ->
                !restored.isEmpty()
                        || indexed() <= AutomaticRepairs.SMALL_TYPE
                        || source.isInMemory()
                        || source.count() != indexed()
                        || !comparisons.sampleAgrees(source, checkCancelled);
        };
    }

    private long indexed() {
        return index.gateway().count(source.model().schema());
    }
}
