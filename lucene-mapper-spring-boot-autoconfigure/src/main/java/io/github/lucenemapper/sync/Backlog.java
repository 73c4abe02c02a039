package io.github.lucenemapper.sync;

import io.github.lucenemapper.support.Quoted;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/**
 * The ids that wait for the background thread. They wait in three queues with a back-off each, so that a row that keeps
 * failing delays no other. Threads share it.
 */
final class Backlog {

    private static final Log LOG = LogFactory.getLog(Backlog.class);
    private static final long FIRST_RETRY_MILLIS = 250;

    private final ScheduledExecutorService thread;
    private final IndexWriteGuard guard;
    private final Function<Unsettled, Failures> pass;

    // All that follows is guarded by this.

    /** What commits did not wait for. It stays scheduled while the index is down. */
    private final RetryQueue deferred = new RetryQueue(0, 2_000);

    /** What has failed once, or may not be readable yet. */
    private final RetryQueue delayed = new RetryQueue(FIRST_RETRY_MILLIS, 2_000);

    /** What has failed in the background too. */
    private final RetryQueue failing = new RetryQueue(FIRST_RETRY_MILLIS, 30_000);

    private @Nullable RuntimeException rowFailure;
    private boolean reported;
    private boolean unnoted;

    /** {@code pass} settles ids and never throws. */
    Backlog(ScheduledExecutorService thread, IndexWriteGuard guard, Function<Unsettled, Failures> pass) {
        this.thread = thread;
        this.guard = guard;
        this.pass = pass;
    }

    /** Settles the ids as soon as the index allows. */
    synchronized void defer(Unsettled work) {
        deferred.add(work);
        report();
    }

    /** Defers the ids, and returns a future that is completed after the first try. */
    synchronized CompletableFuture<Void> deferAndWatch(Unsettled work) {
        defer(work);
        return deferred.tried;
    }

    synchronized void delay(Unsettled work) {
        delayed.add(work);
    }

    synchronized void retry(Failures failures) {
        rowFailure = failures.cause();
        delay(failures.unsettled());
        report();
    }

    /** Records that some of the ids that wait, or soon will, have no note. */
    synchronized void markUnnoted() {
        unnoted = true;
    }

    /** Returns all the ids that wait if some may have no note, and else none. */
    synchronized StaleIds unnoted() {
        return unnoted ? waiting() : new StaleIds();
    }

    synchronized Optional<String> problem() {
        RuntimeException cause = cause();
        if (cause == null) {
            return Optional.empty();
        }
        StaleIds waiting = waiting();
        if (waiting.isEmpty()) {
            return Optional.of("Commits are indexed in the background: " + Quoted.of(cause) + ".");
        }
        return Optional.of("The index is behind the database for " + waiting.size() + " changed row(s) of "
                + String.join(", ", waiting.typeNames()) + ", which will be retried: " + Quoted.of(cause) + "."
                + (unnoted ? " If the application stops before that succeeds, repair those types." : ""));
    }

    private @Nullable RuntimeException cause() {
        RuntimeException outage = guard.outage();
        return outage == null ? rowFailure : outage;
    }

    private StaleIds waiting() {
        StaleIds all = new StaleIds();
        for (RetryQueue queue : List.of(deferred, delayed, failing)) {
            all.addAll(queue.waiting.ids());
            all.addAll(queue.running.ids());
        }
        return all;
    }

    /** Logs when a problem begins and when it ends. */
    private void report() {
        RuntimeException cause = cause();
        if (cause != null && !reported) {
            problem().ifPresent(problem -> LOG.warn(problem, cause));
        } else if (cause == null && reported) {
            LOG.info("The index has caught up with the database");
        }
        reported = cause != null;
    }

    private void run(RetryQueue queue) {
        Unsettled work;
        CompletableFuture<Void> tried;
        synchronized (this) {
            tried = queue.tried;
            work = queue.take();
        }
        guard.awaitLateWrites();
        // The pass may add notes, while the queue's own copy is read by other threads.
        Failures failures = pass.apply(new Unsettled(work.ids(), new LinkedHashSet<>(work.notes())));
        boolean indexAnswers = guard.outage() == null || guard.probe();
        synchronized (this) {
            finish(queue, failures, indexAnswers);
        }
        tried.complete(null);
    }

    private void finish(RetryQueue queue, Failures failures, boolean indexAnswers) {
        boolean failed = failures.cause() != null;
        RetryQueue next = queue;
        if (failed && indexAnswers) {
            rowFailure = failures.cause();
            next = queue.equals(deferred) ? delayed : failing;
        }
        next.waiting.addAll(failures.unsettled());
        boolean down = guard.outage() != null;
        queue.finished((failed && next.equals(queue)) || (down && queue.equals(deferred)));
        for (RetryQueue each : List.of(deferred, delayed, failing)) {
            if (!each.waiting.isEmpty() || (down && each.equals(deferred))) {
                each.schedule();
            }
        }
        if (delayed.waiting.isEmpty() && failing.waiting.isEmpty()) {
            rowFailure = null;
            unnoted &= down || !deferred.waiting.isEmpty();
        }
        report();
    }

    private final class RetryQueue {

        private final long firstMillis;
        private final long longestMillis;
        private long millis;
        private Unsettled waiting = Unsettled.none();
        private Unsettled running = Unsettled.none();
        private CompletableFuture<Void> tried = new CompletableFuture<>();
        private boolean scheduled;

        RetryQueue(long firstMillis, long longestMillis) {
            this.firstMillis = firstMillis;
            this.longestMillis = longestMillis;
            this.millis = firstMillis;
        }

        void add(Unsettled work) {
            waiting.addAll(work);
            schedule();
        }

        @SuppressWarnings("FutureReturnValueIgnored") // A run reports its own failures.
        void schedule() {
            if (!scheduled) {
                try {
                    thread.schedule(() -> run(this), millis, TimeUnit.MILLISECONDS);
                    scheduled = true;
                } catch (RejectedExecutionException closing) {
                    tried.complete(null);
                }
            }
        }

        Unsettled take() {
            running = waiting;
            waiting = Unsettled.none();
            tried = new CompletableFuture<>();
            return running;
        }

        void finished(boolean backOff) {
            running = Unsettled.none();
            scheduled = false;
            millis = backOff ? Math.min(longestMillis, Math.max(FIRST_RETRY_MILLIS, millis * 2)) : firstMillis;
        }
    }
}
