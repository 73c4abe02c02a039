package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.RowMatch;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gives the matches of a search one at a time. One thread uses it at a time. */
interface Cursor {

    /** Returns null at the end. */
    @Nullable
    RowMatch next() throws IOException;
}
