package io.github.lucenemapper.core.types;

import io.github.lucenemapper.CurrentTenant;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Progress;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the objects of some types somewhere else, such as a database or a folder, and feeds them to the index. */
@Internal
public interface Feeder {

    /** Tells whether the objects of this class, or of this root of a hierarchy, come from here. */
    boolean feeds(Class<?> type);

    /** Returns the concrete classes to prepare at start-up, and to cover when one of their supertypes is rebuilt. */
    Collection<Class<?>> types();

    /**
     * Returns every object of exactly this class, for a rebuild. It is called once the rebuild has begun to track
     * concurrent writes. Each object is turned into a row on the calling thread before the next is asked for, and the
     * stream is closed there too.
     */
    Stream<?> load(Class<?> type);

    /** Returns how many objects {@link #load} will give, if that is cheap to know. */
    default long count(Class<?> type) {
        return Progress.UNKNOWN;
    }

    /**
     * Tells whether the index holds only a part of each object. If so, a type is loaded when it is new to the index and
     * whenever its mapping changes, and the objects that reads return come from {@link #fetch}.
     */
    default boolean ownsObjects() {
        return false;
    }

    /**
     * Returns one element for each row, in order: the live object, or null if it has vanished. The rows may be of
     * several fed types.
     */
    default List<@Nullable Object> fetch(List<Row> rows) {
        throw new UnsupportedOperationException("Only a feeder that owns its objects is asked for them");
    }

    /** Returns the source's own notion of the current tenant for this class, which then replaces the application's. */
    default Optional<CurrentTenant> currentTenant(Class<?> type) {
        return Optional.empty();
    }

    /** Throws if users may not save or delete objects of this class through the template. */
    default void checkDirectWrite(Class<?> type) {}

    /** Describes what keeps the index behind its source, for the health indicator. */
    default Optional<String> problem() {
        return Optional.empty();
    }
}
