package io.github.lucenemapper.sync;

import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.UninterruptibleIo;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/**
 * Sees every stale id of one source through to the index: at once, in the background, or from the notes that a crash
 * left. It never throws at a transaction. Threads share it.
 */
@Internal
public final class Reconciler implements AutoCloseable {

    private static final Log LOG = LogFactory.getLog(Reconciler.class);
    private static final Duration SWEEP_INTERVAL = Duration.ofSeconds(30);
    private static final Duration COMMIT_IN_FLIGHT = Duration.ofMinutes(1);
    private static final Duration STOP_WAIT = Duration.ofSeconds(10);

    private final SourceOfTruth source;
    private final Notes notes;
    private final IndexWriteGuard guard;
    private final ReindexPass.Context context;
    private final NoteSweep sweep;
    private final Backlog backlog;
    private final ScheduledThreadPoolExecutor background =
            new ScheduledThreadPoolExecutor(1, UninterruptibleIo.threads("sync"));

    /** {@code commitWait} is how long a commit waits for the index; null asks for the engine's default. */
    public Reconciler(MappedIndex index, SourceOfTruth source, @Nullable Duration commitWait) {
        boolean shared = index.engine().isShared();
        // Only a stalled disk makes a local index slow, so there a busy machine should not cost a commit its
        // visibility.
        Duration usualWait = Duration.ofSeconds(shared ? 1 : 30);
        this.source = source;
        this.notes = new Notes(index);
        this.guard = new IndexWriteGuard(index.pipeline(), notes, Objects.requireNonNullElse(commitWait, usualWait));
        this.context = new ReindexPass.Context(index, notes, new IdLocks(), guard);
        this.sweep = new NoteSweep(notes, source, shared);
        this.backlog = new Backlog(background, guard, work -> pass(work, source::reader, WaitBudget.unlimited()));
        background.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    /** Settles what an earlier run left, and from then on looks out for the notes of other instances that crashed. */
    @SuppressWarnings("FutureReturnValueIgnored") // A sweep logs its own failures.
    public void start() {
        sweep(Instant.MAX);
        long interval = SWEEP_INTERVAL.toMillis();
        background.scheduleWithFixedDelay(
                () -> sweep(Instant.now().minus(SWEEP_INTERVAL)), interval, interval, TimeUnit.MILLISECONDS);
    }

    /** Starts to collect what one transaction changes. */
    public PendingChanges newTransaction() {
        return new PendingChanges(this, guard.newBudget());
    }

    /** Takes in a write outside any transaction. Nothing tells when it takes effect, so its note stays for a sweep too. */
    public void changedWithoutTransaction(StaleIds stale) {
        note(stale, guard.newBudget());
        backlog.delay(Unsettled.of(stale));
    }

    /** Reads ids again in the background, away from whatever the calling thread has bound to its connections. */
    public void recheck(StaleIds doubtful) {
        backlog.defer(Unsettled.of(doubtful));
    }

    /** Does what {@link #recheck} does, and waits for it as a commit would. The caller must hold no connection. */
    public void recheckAndWait(StaleIds doubtful) {
        CompletableFuture<Void> tried = backlog.deferAndWatch(Unsettled.of(doubtful));
        if (guard.outage() == null) {
            guard.newBudget().await(tried);
        }
    }

    /** Takes in ids that a load of the whole source had to leave out. They are reported and retried. */
    public void skipped(StaleIds unreadable, RuntimeException cause) {
        Unsettled work = new Unsettled(unreadable, new LinkedHashSet<>(note(unreadable, WaitBudget.unlimited())));
        backlog.retry(Failures.of(work, cause));
    }

    /** Describes what keeps the index behind the source. */
    public Optional<String> problem() {
        return backlog.problem();
    }

    SourceOfTruth source() {
        return source;
    }

    /** Returns the changes that may affect a root and whose commits are presumably on their way to the index. */
    StaleIds recentlyNoted(Origin root) {
        Instant since = Instant.now().minus(COMMIT_IN_FLIGHT);
        StaleIds noted = new StaleIds();
        for (Note note : notes.all()) {
            Origin origin = source.origin(note.dependency());
            if (origin != null && origin.root().equals(root) && note.written().isAfter(since)) {
                noted.addAll(origin, notes.ids(note, origin));
            }
        }
        return noted;
    }

    /** Waits until the passes that have read the source by now have written what they read. */
    void awaitRunningPasses() {
        context.locks().awaitHolders();
    }

    /** Brings the ids up to date on this thread. Those that fail are retried; an outage of the index is thrown. */
    Failures repair(StaleIds drifted) {
        try (SourceReader reader = source.reader()) {
            Failures failures = ReindexPass.forRepair(context, reader).run(Unsettled.of(drifted));
            if (failures.cause() != null) {
                backlog.retry(failures);
            }
            return failures;
        } catch (RuntimeException e) {
            backlog.defer(Unsettled.of(drifted));
            throw e;
        }
    }

    /** Makes a write on behalf of a commit, unless the index is down, and tells whether it succeeded in time. */
    boolean tryWrite(Runnable write) {
        try {
            return guard.outage() == null
                    && guard.call(guard.newBudget(), () -> {
                        write.run();
                        return true;
                    });
        } catch (RuntimeException e) {
            LOG.debug("Could not write a note on behalf of a commit", e);
            backlog.defer(Unsettled.none());
            return false;
        }
    }

    /** Waits for background work as a commit would, and no longer than the limit. */
    void awaitAsCommit(CompletableFuture<Void> work, Duration limit) {
        if (guard.outage() == null) {
            guard.newBudget().await(work.copy().orTimeout(limit.toMillis(), TimeUnit.MILLISECONDS));
        }
    }

    /** Writes notes of the ids, unless the index is down, and returns the ids of those that may have been written. */
    List<String> note(StaleIds stale, WaitBudget budget) {
        if (guard.outage() != null) {
            backlog.markUnnoted();
            return List.of();
        }
        List<Change> creations = List.of();
        try {
            creations = notes.creations(stale);
            guard.write(budget, creations);
        } catch (RuntimeException e) {
            LOG.debug("Could not note the changes to " + stale.typeNames() + " before the commit", e);
            backlog.markUnnoted();
        }
        return creations.stream().map(Change::id).toList();
    }

    /** Brings the ids up to date on this thread, and leaves what that does not achieve to the background. */
    void settle(Unsettled work, Supplier<SourceReader> reader, WaitBudget budget) {
        if (guard.outage() != null) {
            backlog.defer(work);
            return;
        }
        Failures failures = pass(work, reader, budget);
        if (guard.outage() != null) {
            backlog.defer(failures.unsettled());
        } else if (failures.cause() != null) {
            backlog.retry(failures);
        }
    }

    void settleLater(Unsettled work) {
        backlog.delay(work);
    }

    private Failures pass(Unsettled work, Supplier<SourceReader> readers, WaitBudget budget) {
        try (SourceReader reader = readers.get()) {
            return new ReindexPass(context, reader, budget).run(work);
        } catch (RuntimeException e) {
            return Failures.of(work, e);
        } catch (LinkageError | StackOverflowError | AssertionError e) {
            // An entity's own code can throw these, and the ids must not be lost with the thread's task.
            return Failures.of(work, new IllegalStateException(e));
        }
    }

    private void sweep(Instant writtenBefore) {
        try {
            Unsettled due = sweep.next(writtenBefore);
            if (!due.isEmpty()) {
                LOG.info("Reading " + due.ids().size() + " unsettled row(s) of "
                        + due.ids().typeNames() + " again");
                settle(due, source::reader, WaitBudget.unlimited());
            }
        } catch (RuntimeException e) {
            LOG.warn("Could not look for changes that did not reach the index; trying again later", e);
        }
    }

    @Override
    public void close() {
        background.shutdown();
        if (!WaitBudget.of(STOP_WAIT).spendOn(nanos -> background.awaitTermination(nanos, TimeUnit.NANOSECONDS))) {
            LOG.warn("Stopping while rows are still being indexed; the next start will finish them");
        }
        StaleIds unnoted = backlog.unnoted();
        try {
            guard.write(WaitBudget.of(STOP_WAIT), notes.creations(unnoted));
        } catch (RuntimeException e) {
            LOG.error(
                    "Changes to " + unnoted.typeNames() + " were committed while the index could not be written."
                            + " Call admin().repair for those types after the next start.",
                    e);
        }
        guard.close();
    }
}
