package io.github.lucenemapper.engine.lucene.store;

import io.github.lucenemapper.support.UninterruptibleIo;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.store.AlreadyClosedException;

/** Refreshes the searcher when a reader needs it, not at each write. Readers that wait together share one refresh. */
final class Refresher implements Closeable {

    private final SearcherManager searchers;
    private final StoreState condition;
    private final long maxStaleness;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(UninterruptibleIo.threads("refresh"));
    private final AtomicLong written = new AtomicLong();
    private volatile long visible;
    private volatile long visibleAsOf = System.nanoTime();

    Refresher(IndexWriter writer, StoreState condition, Duration maxStaleness) throws IOException {
        this.searchers = new SearcherManager(writer, null);
        this.condition = condition;
        this.maxStaleness = TimeUnit.NANOSECONDS.convert(maxStaleness);
    }

    SearcherManager searchers() {
        return searchers;
    }

    /** Notes writes that the index writer has taken and that are about to be acknowledged. */
    void noteWrites() {
        written.incrementAndGet();
    }

    /** Returns a searcher that is fresh enough, with a reference to its reader that the caller gives back. */
    IndexSearcher acquire() {
        long needed = written.get();
        if (visible < needed && System.nanoTime() - visibleAsOf >= maxStaleness) {
            awaitVisible(needed);
        }
        try {
            return searchers.acquire();
        } catch (IOException | AlreadyClosedException e) {
            throw condition.fail(e);
        }
    }

    /** Makes all that the index writer has taken visible, whatever staleness is allowed. */
    void refreshNow() {
        awaitVisible(written.incrementAndGet());
    }

    private void awaitVisible(long needed) {
        try {
            UninterruptibleIo.await(CompletableFuture.runAsync(() -> refresh(needed), thread));
        } catch (RejectedExecutionException e) {
            throw condition.refusal();
        }
    }

    private void refresh(long needed) {
        if (visible >= needed) {
            return;
        }
        long started = System.nanoTime();
        long covered = written.get();
        try {
            searchers.maybeRefreshBlocking();
        } catch (IOException | RuntimeException e) {
            // The failure stops writes and shows in the health; reads go on from the last searcher.
            condition.fail(e);
        }
        visibleAsOf = started;
        visible = covered;
    }

    @Override
    public void close() throws IOException {
        UninterruptibleIo.stop(thread);
        searchers.close();
    }
}
