package io.github.lucenemapper.sync;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** How long one commit may still wait for the index, over all of its writes. For one thread. */
final class WaitBudget {

    /** A large transaction takes longer to index without the index being slow. */
    private static final long NANOS_PER_ROW = Duration.ofMillis(2).toNanos();

    /** A wait that ends after the given time, and then tells whether it got what it waited for. */
    interface TimedWait {
        boolean await(long nanos) throws InterruptedException;
    }

    private final boolean limited;
    private long nanos;

    private WaitBudget(boolean limited, long nanos) {
        this.limited = limited;
        this.nanos = nanos;
    }

    static WaitBudget of(Duration limit) {
        return new WaitBudget(true, TimeUnit.NANOSECONDS.convert(limit));
    }

    /** For work that no transaction waits for. */
    static WaitBudget unlimited() {
        return new WaitBudget(false, Long.MAX_VALUE);
    }

    boolean isLimited() {
        return limited;
    }

    void allowFor(int rows) {
        nanos = Math.max(nanos, nanos + rows * NANOS_PER_ROW);
    }

    /** Waits, leaving the thread's interrupt flag as it is, and returns false if the time ran out. */
    boolean spendOn(TimedWait wait) {
        boolean interrupted = false;
        try {
            while (true) {
                long start = System.nanoTime();
                try {
                    return wait.await(Math.max(0, nanos));
                } catch (InterruptedException e) {
                    interrupted = true;
                } finally {
                    nanos -= System.nanoTime() - start;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Returns whether the future was completed in time, normally or not. */
    boolean await(CompletableFuture<?> future) {
        return spendOn(limit -> {
            try {
                future.get(limit, TimeUnit.NANOSECONDS);
                return true;
            } catch (ExecutionException | TimeoutException e) {
                return future.isDone();
            }
        });
    }
}
