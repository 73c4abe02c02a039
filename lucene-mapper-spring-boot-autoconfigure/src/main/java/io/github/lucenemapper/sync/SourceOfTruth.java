package io.github.lucenemapper.sync;

import io.github.lucenemapper.support.Internal;
import org.jspecify.annotations.Nullable;

/** Holds the objects that the index copies, as a database does. Threads share it. */
@Internal
public interface SourceOfTruth {

    /** Returns the origin that a note names, or null if the note belongs to another source or application. */
    @Nullable
    Origin origin(String name);

    /** Returns a reader of what is committed, which depends on no caller's transaction. */
    SourceReader reader();
}
