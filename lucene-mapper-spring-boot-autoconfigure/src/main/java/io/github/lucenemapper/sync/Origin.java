package io.github.lucenemapper.sync;

import io.github.lucenemapper.support.Internal;
import java.util.Collection;
import java.util.List;

/**
 * Where a change can happen that makes indexed objects stale: in an indexed type itself, which is a root, or in something
 * whose values that type indexes, such as the author of a book.
 */
@Internal
public interface Origin {

    /** Returns the name that notes are stored under: a root's type name, or a path such as {@code Book/author}. */
    String name();

    /** Returns the class of what changes here. A root stands for the objects of exactly that class. */
    Class<?> type();

    /** Returns the indexed type that a change here affects. */
    default Origin root() {
        return this;
    }

    default boolean isRoot() {
        return root().equals(this);
    }

    /** Returns ids as text for a note, or none for "any". A root is not asked, since its mapping gives the text. */
    default List<String> format(Collection<Object> ids) {
        return List.of();
    }

    /** The inverse of {@link #format}, for one id. */
    default Object parse(String id) {
        return StaleIds.ANY;
    }
}
