package io.github.lucenemapper.sync;

import io.github.lucenemapper.IndexAdmin;
import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.support.Quoted;
import io.github.lucenemapper.support.UninterruptibleIo;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/**
 * The repairs that nobody calls for: at start-up, at an interval, and after a write that did not name its rows. A failure
 * is logged and reported, and never thrown. Threads share it, from one start of the application to its stop.
 */
final class AutomaticRepairs implements AutoCloseable {

    private static final Log LOG = LogFactory.getLog(IndexAdmin.class);

    /** Up to so many objects, a whole repair is about as quick as a sample. */
    static final long SMALL_TYPE = 10_000;

    private static final Duration RETRY = Duration.ofSeconds(30);
    private static final Duration SWEEP_INTERVAL = Duration.ofMinutes(5);
    private static final Duration STOP_WAIT = Duration.ofSeconds(10);

    private final MappedIndex index;
    private final Comparisons comparisons;
    private final SyncSettings settings;
    private final Notes notes;
    private final Map<String, String> failures = new ConcurrentHashMap<>();
    private final Map<String, Request> requests = new HashMap<>();

    /** Periodic and start-up repairs take turns on one thread, so that they use one connection. */
    private final ScheduledThreadPoolExecutor routine = executor("repair");

    private final ScheduledThreadPoolExecutor requested = executor("repair-after-write");
    private final ScheduledThreadPoolExecutor renewals = executor("repair-lease");
    private volatile boolean stopped;

    /** The writes that wait for one repair, which has not begun. */
    private record Request(List<Note> notes, CompletableFuture<Void> tried) {}

    AutomaticRepairs(MappedIndex index, Comparisons comparisons, SyncSettings settings) {
        this.index = index;
        this.comparisons = comparisons;
        this.settings = settings;
        this.notes = new Notes(index);
    }

    private static ScheduledThreadPoolExecutor executor(String name) {
        ScheduledThreadPoolExecutor executor = new ScheduledThreadPoolExecutor(1, UninterruptibleIo.threads(name));
        executor.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        return executor;
    }

    /** Returns when the repairs that must precede the first search are done. */
    void start(List<TypeSource> followed) {
        if (followed.isEmpty()) {
            return;
        }
        List<Note> left = notes.all();
        for (TypeSource source : followed) {
            StartRepair repair = new StartRepair(index, comparisons, source, settings.onStart(), left);
            attempt(
                    source,
                    () -> {
                        if (repair.isUrgent()) {
                            repair.run(this::checkStopped);
                        } else {
                            later(
                                    routine,
                                    Duration.ZERO,
                                    () -> untilDone(source, () -> repair.run(this::checkStopped)));
                        }
                    },
                    () -> later(routine, RETRY, () -> untilDone(source, () -> repair.run(this::checkStopped))));
            Duration interval = settings.interval();
            if (interval != null) {
                repeat(source, interval);
            }
        }
        if (index.engine().isShared()) {
            every(routine, SWEEP_INTERVAL, () -> followed.forEach(this::takeOverAbandoned));
        }
    }

    private void untilDone(TypeSource source, Runnable repair) {
        attempt(source, repair, () -> later(routine, RETRY, () -> untilDone(source, repair)));
    }

    private void repeat(TypeSource source, Duration interval) {
        Runnable repair = () -> comparisons.run(source, Comparison.Mode.CAUTIOUS_REPAIR, this::checkStopped);
        if (!index.engine().isShared()) {
            periodically(source, interval, interval, repair);
            return;
        }
        RepairTurn turn = new RepairTurn(notes, source.name(), interval);
        Runnable inTurn = () -> {
            if (turn.take()) {
                try {
                    repair.run();
                } finally {
                    turn.finish();
                }
            }
        };
        every(renewals, RepairTurn.RENEWAL, turn::renew);
        periodically(source, interval, interval, inTurn);
    }

    /** A failure shows in health, so the next try must not be a long interval away. */
    private void periodically(TypeSource source, Duration delay, Duration interval, Runnable repair) {
        Runnable repairAndGoOn = () -> {
            repair.run();
            periodically(source, interval, interval, repair);
        };
        Duration retry = RETRY.compareTo(interval) < 0 ? RETRY : interval;
        later(
                routine,
                jittered(delay),
                () -> attempt(source, repairAndGoOn, () -> periodically(source, retry, interval, repair)));
    }

    /** Shortens a delay by up to a tenth, so that instances which started together do not keep claiming one turn. */
    private static Duration jittered(Duration delay) {
        return delay.minusNanos(ThreadLocalRandom.current().nextLong(1 + TimeUnit.NANOSECONDS.convert(delay) / 10));
    }

    /** Repairs a type for an instance that stopped before it could. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for it.
    private void takeOverAbandoned(TypeSource source) {
        List<Note> abandoned = RepairNotes.among(notes.all(), source, RepairNotes.Reason.UNNAMED_WRITE).stream()
                .filter(NoteSweep::outlastsAnyCommit)
                .toList();
        if (!abandoned.isEmpty()) {
            request(source, abandoned);
        }
    }

    /** Repairs a type soon and then deletes the notes. The future is completed after the first try. */
    CompletableFuture<Void> request(TypeSource source, List<Note> written) {
        synchronized (requests) {
            Request request = requests.get(source.name());
            if (request == null) {
                request = new Request(new ArrayList<>(), new CompletableFuture<>());
                requests.put(source.name(), request);
                if (!later(requested, Duration.ZERO, () -> serve(source))) {
                    request.tried().complete(null);
                }
            }
            request.notes().addAll(written);
            return request.tried();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for a retry.
    private void serve(TypeSource source) {
        Request request;
        synchronized (requests) {
            request = Objects.requireNonNull(requests.remove(source.name()));
        }
        Runnable repair = () -> {
            comparisons.runUnreported(source, Comparison.Mode.REPAIR, this::checkStopped);
            notes.delete(request.notes());
        };
        attempt(source, repair, () -> later(requested, RETRY, () -> request(source, request.notes())));
        request.tried().complete(null);
    }

    private void attempt(TypeSource source, Runnable repair, Runnable onFailure) {
        try {
            repair.run();
            failures.remove(source.name());
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            if (!stopped) {
                String problem =
                        "The repair of " + source.name() + " failed, and will be tried again: " + Quoted.of(e) + ".";
                if (failures.put(source.name(), problem) == null) {
                    LOG.warn(problem, e);
                }
                onFailure.run();
            }
        }
    }

    Collection<String> problems() {
        return new TreeMap<>(failures).values();
    }

    private void checkStopped() {
        if (stopped) {
            throw new CancellationException("The application is stopping");
        }
    }

    private void every(ScheduledExecutorService executor, Duration interval, Runnable task) {
        later(executor, interval, () -> {
            try {
                task.run();
            } catch (RuntimeException e) {
                LOG.warn("Could not read or write the notes on repairs; trying again later", e);
            }
            every(executor, interval, task);
        });
    }

    /** Returns false if the application is stopping. */
    @SuppressWarnings("FutureReturnValueIgnored") // Each task reports its own failures.
    private static boolean later(ScheduledExecutorService executor, Duration delay, Runnable task) {
        try {
            executor.schedule(task, TimeUnit.NANOSECONDS.convert(delay), TimeUnit.NANOSECONDS);
            return true;
        } catch (RejectedExecutionException stopping) {
            return false;
        }
    }

    /** A running repair ends after its batch. No thread is interrupted, since that can close a database's file. */
    @Override
    public void close() {
        stopped = true;
        WaitBudget budget = WaitBudget.of(STOP_WAIT);
        for (ExecutorService executor : List.of(routine, requested, renewals)) {
            executor.shutdown();
            budget.spendOn(nanos -> executor.awaitTermination(nanos, TimeUnit.NANOSECONDS));
        }
    }
}
