package io.github.lucenemapper.support;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.springframework.dao.DataAccessResourceFailureException;

/**
 * The library's own threads. An interrupt during I/O closes a file channel, and with it Lucene's writer, for good. So
 * whatever writes to disk runs on these threads, and callers wait for it without heeding interrupts.
 */
@Internal
public final class UninterruptibleIo {

    private UninterruptibleIo() {}

    public static ThreadFactory threads(String job) {
        return task -> {
            Thread thread = new Thread(null, task, "lucene-mapper-" + job, 0, false);
            thread.setDaemon(true);
            // An inherited loader would keep a restarted application's old classes alive.
            thread.setContextClassLoader(UninterruptibleIo.class.getClassLoader());
            return thread;
        };
    }

    /** Runs rare work on a thread of its own. */
    public static <T> T call(Callable<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        threads("admin")
                .newThread(() -> {
                    try {
                        result.complete(work.call());
                    } catch (Throwable e) {
                        result.completeExceptionally(e);
                    }
                })
                .start();
        return await(result);
    }

    public static void run(Runnable work) {
        call(Executors.callable(work, true));
    }

    /** Lets the tasks that were handed in finish. It never interrupts them. */
    public static void stop(ExecutorService threads) {
        threads.shutdown();
        try {
            threads.awaitTermination(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits for the result, leaving the caller's interrupt flag as it is. */
    public static <T> T await(CompletableFuture<T> result) {
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                failure.addSuppressed(new CalledFrom());
                throw failure;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new DataAccessResourceFailureException("The index failed: " + e.getCause(), e.getCause());
        }
    }

    /** Shows the waiting thread's stack in a failure that arose on another thread. */
    private static final class CalledFrom extends Exception {

        private static final long serialVersionUID = 1L;
    }
}
