package io.github.lucenemapper.sync;

import io.github.lucenemapper.support.Internal;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Reads committed objects from a {@link SourceOfTruth}, past every cache and replica. For one thread, which closes it. */
@Internal
public interface SourceReader extends AutoCloseable {

    /**
     * Forgets what was read, so that the next read sees every commit so far, and takes a connection if it has none. It
     * is called before ids are locked, so that whoever holds a lock never waits for a pool.
     */
    void begin();

    /**
     * Returns the ids of the root's objects that changes at an origin affect. If the source may spell an id otherwise
     * than the application did, both spellings are returned. The ids may include {@link StaleIds#ANY}.
     */
    Collection<Object> affected(Origin origin, Set<Object> ids);

    /** Returns those objects that exist, in any order, each with the id that the source has for it. */
    List<?> load(Origin root, List<Object> ids);

    /** Tells whether an object that {@link #load} did not return is gone, and not merely hidden from this reader. */
    default boolean isGone(Origin root, Object id) {
        return true;
    }

    /** Starts afresh after a failed read. Returns false in an outage, when there is no bad row to look for. */
    boolean recover(RuntimeException failure);

    /** Gives a pooled connection back until the next {@link #begin}. The objects that were read are unusable after it. */
    void end();

    @Override
    void close();
}
