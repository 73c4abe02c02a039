package io.github.lucenemapper.sync;

import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.core.write.WriteWatches;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Row;
import java.util.List;

/**
 * Decides on the objects that seemed to differ when a scan passed them: whether that is drift or a write in flight, and
 * what to write. For one thread at a time.
 */
interface Suspects extends AutoCloseable {

    /** What the two ways of deciding have in common. {@code writes} is false for a comparison that only reports. */
    record Context(
            MappedIndex index,
            TypeModel<?> model,
            StoredComparator comparator,
            WriteWatches.Watch watch,
            DriftTally tally,
            boolean writes) {}

    /** Takes rows of the source that the index lacks or holds otherwise. */
    void addDiffering(List<Row> rows);

    void addUnreadable(String id, RuntimeException cause);

    /** Takes an id of the index that the whole scan did not meet. */
    void addUnseen(String id);

    /** Decides on what is left, after a scan that succeeded. {@code beforeBatch} may throw to end the work. */
    void finish(boolean mayDelete, Runnable beforeBatch);

    @Override
    void close();
}
