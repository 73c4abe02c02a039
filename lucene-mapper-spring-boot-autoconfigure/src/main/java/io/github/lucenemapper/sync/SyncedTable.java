package io.github.lucenemapper.sync;

import io.github.lucenemapper.support.Internal;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of exactly one class in a {@link SourceOfTruth}. Threads may share it. */
@Internal
public interface SyncedTable {

    Origin root();

    Reconciler reconciler();

    long count();

    /** Tells whether the class's hierarchy has a row, of whichever class. */
    boolean hasAnyRow();

    /** Returns the next {@link Batches#SIZE} ids in their order, or fewer at the end. */
    List<Object> idsAfter(@Nullable Object last);

    /** Tells whether the database ends with the process, so that an empty table is no sign of a mistake. */
    boolean isInMemory();

    /** Tells whether another connection might find rows that this one does not, as behind a routing data source. */
    boolean mayHideRows();

    /** Adds ids to the changes of the thread's transaction, and returns false if the source has no part in one. */
    boolean addToTransaction(Collection<Object> ids);
}
