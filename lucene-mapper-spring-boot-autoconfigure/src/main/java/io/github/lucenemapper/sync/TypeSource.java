package io.github.lucenemapper.sync;

import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The source of the objects of exactly one class, as a comparison needs it. */
interface TypeSource {

    /** Receives what a scan reads. */
    interface Sink {
        void row(Row row);

        void unreadable(String id, RuntimeException cause);
    }

    /** The way to read and index single objects again. */
    record Lookup(Origin root, Reconciler reconciler) {}

    TypeModel<?> model();

    /** Returns the number of objects, or {@link Progress#UNKNOWN}. */
    long count();

    /** Tells whether the source is known to have objects, be they of another class that shares its table. */
    boolean hasAnyRow();

    /** Reads every object on this thread. It throws if the source as a whole fails. */
    void scan(Sink sink);

    /** Returns null if the source can only be read whole. */
    @Nullable
    Lookup lookup();

    /** Tells whether the source is the whole truth about the type, which may therefore be repaired unasked. */
    boolean isFollowed();

    boolean isInMemory();

    boolean mayHideRows();

    /** Reads and indexes the objects again: after the thread's transaction has committed, or at once if it has none. */
    void refresh(List<Object> ids);

    default String name() {
        return model().schema().name();
    }
}
