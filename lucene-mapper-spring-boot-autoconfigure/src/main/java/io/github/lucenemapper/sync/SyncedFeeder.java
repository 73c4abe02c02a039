package io.github.lucenemapper.sync;

import io.github.lucenemapper.core.types.Feeder;
import io.github.lucenemapper.support.Internal;

/** A feeder whose classes can be compared with their tables. */
@Internal
public interface SyncedFeeder extends Feeder {

    /** Returns the table of a class that it {@link #feeds}. */
    SyncedTable table(Class<?> type);
}
