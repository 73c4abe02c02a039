package io.github.lucenemapper.mapping;

import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.Internal;

/** Makes objects of rows. Threads may share it. */
@Internal
public interface ObjectReader<T> {

    /**
     * Reads a row whose schema has the fingerprint that this reader was made for.
     *
     * @param score the hit's score, or NaN when there is none
     */
    T read(Row row, float score);
}
