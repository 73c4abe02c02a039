package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A stream over a cursor, which releases its snapshot at the end, on a failure, on close, or once it is garbage. */
final class MatchStream extends Spliterators.AbstractSpliterator<RowMatch> {

    private static final Cleaner CLEANER = Cleaner.create();

    private final Cursor cursor;
    private final Cleaner.Cleanable release;
    private boolean ended;
    private boolean closed;

    private MatchStream(Snapshot snapshot, Cursor cursor) {
        super(Long.MAX_VALUE, ORDERED | NONNULL);
        this.cursor = cursor;
        this.release = CLEANER.register(this, snapshot::close);
    }

    static Stream<RowMatch> of(Snapshot snapshot, Cursor cursor) {
        MatchStream matches = new MatchStream(snapshot, cursor);
        return StreamSupport.stream(matches, false).onClose(matches::close);
    }

    @Override
    public boolean tryAdvance(Consumer<? super RowMatch> action) {
        RowMatch match = next();
        if (match == null) {
            return false;
        }
        try {
            action.accept(match);
            return true;
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private synchronized @Nullable RowMatch next() {
        if (ended) {
            return null;
        }
        if (closed) {
            throw new IllegalStateException("This stream of matches is closed");
        }
        try {
            RowMatch match = cursor.next();
            if (match == null) {
                ended = true;
                close();
            }
            return match;
        } catch (IOException | RuntimeException e) {
            close();
            throw SearchFailures.translate(e);
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    private synchronized void close() {
        closed = true;
        release.clean();
    }
}
