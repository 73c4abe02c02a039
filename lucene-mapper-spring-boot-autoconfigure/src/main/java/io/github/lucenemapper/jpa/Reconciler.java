package io.github.lucenemapper.jpa;

import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.support.Quoted;
import io.github.lucenemapper.support.UninterruptibleIo;
import java.sql.Connection;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.jspecify.annotations.Nullable;

/**
 * Sees every stale id of one persistence unit through to the index: at once, by retrying, or from the notes that a
 * crash left. It never throws at a transaction. Threads share it.
 */
final class Reconciler implements AutoCloseable {

    private static final Log LOG = LogFactory.getLog(Reconciler.class);

    /** How long a commit may take. Until then another process's note may belong to a transaction that is still open. */
    private static final Duration LONGEST_COMMIT = Duration.ofMinutes(10);

    private static final Duration SWEEP_INTERVAL = Duration.ofSeconds(30);
    private static final long FIRST_RETRY_MILLIS = 250;
    private static final long LAST_RETRY_MILLIS = 30_000;

    @SuppressWarnings("TimeInStaticInitializer") // No note of this process is older than the class that writes them.
    private static final Instant PROCESS_START = Instant.now();

    private final SessionFactoryImplementor factory;
    private final Dependencies dependencies;
    private final ReindexPass.Context context;
    private final ScheduledThreadPoolExecutor background =
            new ScheduledThreadPoolExecutor(1, UninterruptibleIo.threads("jpa"));

    // Only sweeps use this, and they never overlap.
    private Set<String> sweptNotes = Set.of();

    // Guarded by this.
    private StaleIds waiting = new StaleIds();
    private Set<String> waitingNotes = new HashSet<>();
    private boolean retryScheduled;
    private long retryMillis = FIRST_RETRY_MILLIS;
    private boolean unnoted;
    private @Nullable String problem;

    Reconciler(SessionFactoryImplementor factory, Dependencies dependencies, MappedIndex index) {
        this.factory = factory;
        this.dependencies = dependencies;
        boolean shared = index.engine().isShared();
        this.context = new ReindexPass.Context(index, new Notes(index), new IdLocks(), shared);
        background.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    Dependencies dependencies() {
        return dependencies;
    }

    /** Settles what an earlier run left, and from then on looks out for the notes of other instances that crashed. */
    @SuppressWarnings("FutureReturnValueIgnored") // A sweep logs its own failures.
    void start() {
        sweep(Instant.MAX);
        long interval = SWEEP_INTERVAL.toMillis();
        background.scheduleWithFixedDelay(
                () -> sweep(Instant.now().minus(SWEEP_INTERVAL)), interval, interval, TimeUnit.MILLISECONDS);
    }

    /** Writes notes of the ids and returns the notes' ids, or none if the index is down: the database comes first. */
    List<String> note(StaleIds stale) {
        try {
            List<String> notes = context.notes().write(stale);
            noted(true);
            return notes;
        } catch (RuntimeException e) {
            LOG.debug("Could not note the changes to " + stale.typeNames() + " before the commit", e);
            noted(false);
            return List.of();
        }
    }

    private synchronized void noted(boolean written) {
        unnoted = !written || (unnoted && problem != null);
    }

    /** Brings the ids up to date on this thread, with the given connection between two transactions if there is one. */
    void settle(StaleIds stale, List<String> notes, @Nullable Connection idle) {
        try (TableReader reader = TableReader.committed(factory, idle)) {
            ReindexPass.Failure failure = new ReindexPass(context, reader).run(stale, notes);
            if (failure != null) {
                fail(failure.ids(), failure.notes(), failure.cause());
            }
        } catch (RuntimeException e) {
            fail(stale, notes, e);
        }
    }

    /** Leaves the ids to the background thread. */
    @SuppressWarnings("FutureReturnValueIgnored") // A retry reports its own failures.
    synchronized void settleSoon(StaleIds stale, List<String> notes) {
        waiting.addAll(stale);
        waitingNotes.addAll(notes);
        if (!retryScheduled && !background.isShutdown()) {
            retryScheduled = true;
            background.schedule(this::retry, retryMillis, TimeUnit.MILLISECONDS);
        }
    }

    synchronized Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    private synchronized void fail(StaleIds stale, List<String> notes, RuntimeException cause) {
        boolean first = problem == null;

        settleSoon(stale, notes);
        problem = "The index is behind the database for " + waiting.size() + " changed row(s) of "
                + String.join(", ", waiting.typeNames()) + ", which will be retried: " + Quoted.of(cause) + "."
                + (unnoted ? " If the application stops before that succeeds, rebuild those types." : "");
        if (first) {
            LOG.warn(problem, cause);
        } else {
            LOG.debug(problem, cause);
        }
    }

    private void retry() {
        StaleIds stale;
        List<String> notes;
        synchronized (this) {
            stale = waiting;
            notes = List.copyOf(waitingNotes);
            waiting = new StaleIds();
            waitingNotes = new HashSet<>();
            retryScheduled = false;
            retryMillis = Math.min(LAST_RETRY_MILLIS, retryMillis * 2);
        }
        settle(stale, notes, null);
        synchronized (this) {
            if (waiting.isEmpty() || problem == null) {
                if (problem != null) {
                    LOG.info("The index has caught up with the database");
                }
                problem = null;
                unnoted = false;
                retryMillis = FIRST_RETRY_MILLIS;
            }
        }
    }

    /**
     * Reads the rows of each note when it is first seen, and once more when its transaction must have ended, which is
     * when the note is deleted. A note of an unknown type is for another persistence unit or application.
     */
    private void sweep(Instant writtenBefore) {
        try {
            Instant ended = Instant.now().minus(LONGEST_COMMIT);
            if (!context.shared() && PROCESS_START.isAfter(ended)) {
                ended = PROCESS_START;
            }
            StaleIds stale = new StaleIds();
            List<String> finished = new ArrayList<>();
            Set<String> swept = new HashSet<>();
            for (Note note : context.notes().all()) {
                Dependency dependency = dependencies.named(note.dependency());
                if (dependency == null || note.written().isAfter(writtenBefore)) {
                    continue;
                }
                boolean over = note.written().isBefore(ended);
                if (over || !sweptNotes.contains(note.id())) {
                    stale.addAll(dependency, context.notes().ids(note, dependency));
                }
                (over ? finished : swept).add(note.id());
            }
            sweptNotes = swept;
            if (!stale.isEmpty()) {
                LOG.info("Reading " + stale.size() + " unsettled row(s) of " + stale.typeNames() + " again");
                settle(stale, finished, null);
            }
        } catch (RuntimeException e) {
            LOG.warn("Could not look for changes that did not reach the index; trying again later", e);
        }
    }

    @Override
    public void close() {
        synchronized (this) {
            background.shutdown();
        }
        try {
            if (!background.awaitTermination(10, TimeUnit.SECONDS)) {
                LOG.warn("Stopping while rows are still being indexed; the next start will finish them");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        synchronized (this) {
            if (unnoted && !waiting.isEmpty()) {
                LOG.error("Changes to " + waiting.typeNames() + " were committed while the index could not be written."
                        + " Call admin().rebuild for those types after the next start.");
            }
        }
    }
}
