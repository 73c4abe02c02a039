package io.github.lucenemapper.engine.lucene.store;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.apache.lucene.index.IndexWriter;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataAccessResourceFailureException;

/**
 * Whether the store takes writes. After a failed write or fsync nobody knows what the disk holds, so it takes none
 * until a restart has replayed the log.
 */
final class StoreState {

    interface Step {
        void run() throws IOException;
    }

    private static final Log LOG = LogFactory.getLog(StoreState.class);

    private final String index;
    private final IndexWriter writer;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile boolean closed;

    StoreState(String index, IndexWriter writer) {
        this.index = index;
        this.writer = writer;
    }

    /** Runs a step whose failure leaves the log or the index in doubt. */
    void guard(Step step) {
        requireWritable();
        try {
            step.run();
        } catch (IOException | RuntimeException | Error e) {
            throw fail(e);
        }
    }

    DataAccessException fail(Throwable cause) {
        Throwable tragedy = writer.getTragicException();
        if (!closed && failure.compareAndSet(null, tragedy == null ? cause : tragedy)) {
            LOG.error(problem(), failure.get());
        }
        return refusal();
    }

    void requireWritable() {
        if (!isWritable()) {
            throw refusal();
        }
    }

    boolean isWritable() {
        if (!writer.isOpen() || writer.getTragicException() != null) {
            fail(new IllegalStateException("the IndexWriter was closed"));
        }
        return !closed && failure.get() == null;
    }

    DataAccessException refusal() {
        return new DataAccessResourceFailureException(problem(), failure.get());
    }

    private String problem() {
        Throwable cause = failure.get();
        if (closed || cause == null) {
            return index + " is closed.";
        }
        return index + " takes no more writes, because one failed: " + cause + ". Reads go on. Mend the cause (for a "
                + "full disk, free some space) and restart the application, which recovers every acknowledged write.";
    }

    void markClosed() {
        closed = true;
    }
}
