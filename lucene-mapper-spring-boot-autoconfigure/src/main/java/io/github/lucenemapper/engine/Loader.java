package io.github.lucenemapper.engine;

import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.Internal;
import java.util.List;

/** Takes many rows, faster than single writes. Whoever starts it closes it. */
@Internal
public interface Loader extends AutoCloseable {

    /**
     * Inserts or replaces rows, in order. Several threads may call this at once with different ids. The work is done on
     * the calling thread, which must be one that nobody interrupts.
     */
    void put(List<Row> rows);

    /** Makes all that was put durable and visible. */
    void commit();

    @Override
    void close();
}
