package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.Fetch;
import io.github.lucenemapper.engine.Position;
import io.github.lucenemapper.engine.RowMatch;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks the matches of a search in its order, a batch at a time. */
final class OrderedCursor implements Cursor {

    /** Every batch searches again, so batches grow; the first is small for a caller who wants only a few. */
    private static final int FIRST_BATCH = 256;

    private static final int LARGEST_BATCH = 16_384;

    private final PlanExecution execution;
    private final Duration timeout;
    private Iterator<RowMatch> batch = Collections.emptyIterator();
    private @Nullable Position after;
    private int size = FIRST_BATCH;
    private boolean last;

    OrderedCursor(PlanExecution execution, Duration timeout) {
        this.execution = execution;
        this.timeout = timeout;
    }

    @Override
    public @Nullable RowMatch next() throws IOException {
        if (!batch.hasNext() && !last) {
            List<RowMatch> matches = execution
                    .fetch(new Fetch(0, size, false, after, false), new Deadline(timeout))
                    .matches();
            last = matches.size() < size;
            after = last ? null : matches.get(size - 1).position();
            size = Math.min(size * 4, LARGEST_BATCH);
            batch = matches.iterator();
        }
        return batch.hasNext() ? batch.next() : null;
    }
}
