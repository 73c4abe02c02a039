package io.github.lucenemapper.sync;

import io.github.lucenemapper.core.write.WritePipeline;
import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.support.UninterruptibleIo;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.dao.QueryTimeoutException;

/**
 * A time limit and a circuit breaker for the writes of commits. After a write has failed or come late, the index counts
 * as down and no commit waits for it, until it answers a probe quickly. Threads share it.
 */
final class IndexWriteGuard implements AutoCloseable {

    /** A commit makes up to three writes. */
    private static final int WRITES_PER_COMMIT = 3;

    private final WritePipeline pipeline;
    private final Notes notes;
    private final Duration commitWait;
    private final ExecutorService writers = Executors.newCachedThreadPool(UninterruptibleIo.threads("sync-write"));
    private final Queue<CompletableFuture<?>> late = new ConcurrentLinkedQueue<>();
    private volatile @Nullable RuntimeException outage;

    IndexWriteGuard(WritePipeline pipeline, Notes notes, Duration commitWait) {
        this.pipeline = pipeline;
        this.notes = notes;
        this.commitWait = commitWait;
    }

    /** Tells a failure of the index from its refusal of particular rows. */
    static boolean isOutage(RuntimeException failure) {
        return failure instanceof DataAccessException
                && !(failure instanceof DataIntegrityViolationException)
                && !(failure instanceof InvalidDataAccessApiUsageException);
    }

    /** Returns why the index counts as down, or null. */
    @Nullable
    RuntimeException outage() {
        return outage;
    }

    WaitBudget newBudget() {
        return WaitBudget.of(commitWait);
    }

    /** Runs work that writes to the index. It always runs to its end, even if this throws because the time is up. */
    <T> T call(WaitBudget budget, Supplier<T> work) {
        try {
            return budget.isLimited() && !writers.isShutdown() ? callWithin(budget, work) : work.get();
        } catch (RuntimeException e) {
            if (isOutage(e)) {
                outage = e;
            }
            throw e;
        }
    }

    void write(WaitBudget budget, List<Change> changes) {
        if (!changes.isEmpty()) {
            call(budget, () -> {
                pipeline.write(changes);
                return changes;
            });
        }
    }

    private <T> T callWithin(WaitBudget budget, Supplier<T> work) {
        CompletableFuture<T> result;
        try {
            result = CompletableFuture.supplyAsync(work, writers);
        } catch (RejectedExecutionException closing) {
            return work.get();
        }
        if (!budget.await(result)) {
            late.add(result);
            throw tooSlow();
        }
        return UninterruptibleIo.await(result);
    }

    /** Counts the index as down, and returns the reason. */
    RuntimeException tooSlow() {
        RuntimeException reason = new QueryTimeoutException(
                "The index takes longer than the " + commitWait.toMillis() + " ms of lucene.commit-wait");
        outage = reason;
        return reason;
    }

    /** Waits for the writes that commits gave up on, so that a note cannot arrive after its own deletion. */
    void awaitLateWrites() {
        for (CompletableFuture<?> write = late.poll(); write != null; write = late.poll()) {
            WaitBudget.unlimited().await(write);
        }
    }

    /** Makes a write that changes nothing, and tells whether it succeeded. If it was quick too, the index is up again. */
    boolean probe() {
        long start = System.nanoTime();
        try {
            pipeline.write(notes.deletions(List.of("probe")));
        } catch (RuntimeException e) {
            outage = e;
            return false;
        }
        if (Duration.ofNanos(System.nanoTime() - start).compareTo(commitWait.dividedBy(WRITES_PER_COMMIT)) < 0) {
            outage = null;
        }
        return true;
    }

    @Override
    public void close() {
        writers.shutdown();
    }
}
