package io.github.lucenemapper.engine.lucene.store;

import io.github.lucenemapper.support.UninterruptibleIo;
import java.io.Closeable;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Commits in the background, which bounds the log and the time that a replay takes. */
final class Checkpoints implements Closeable {

    private static final long COMMIT_AT_BYTES = 16 << 20;
    private static final long HOLD_WRITERS_AT_BYTES = 128 << 20;
    private static final Duration COMMIT_AFTER = Duration.ofSeconds(30);
    private static final long TICK_MILLIS = 250;

    /** Two threads, so that a long commit does not delay the fsync that asynchronous writes rely on. */
    private final ScheduledExecutorService threads =
            Executors.newScheduledThreadPool(2, UninterruptibleIo.threads("commit"));

    private final Journal journal;
    private final Refresher refresher;
    private final StoreState condition;
    private final boolean commitEachWrite;

    Checkpoints(Journal journal, Refresher refresher, StoreState condition, StoreSettings settings) {
        this.journal = journal;
        this.refresher = refresher;
        this.condition = condition;
        this.commitEachWrite = settings.folder() == null && settings.directory() != null;
        if (settings.folder() != null) {
            repeat(this::commitIfDue);
            repeat(journal::deleteObsoleteLogs);
            if (!settings.sync()) {
                repeat(journal::syncLog);
            }
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The journal reports its failures to the condition.
    private void repeat(Runnable task) {
        threads.scheduleWithFixedDelay(task, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    private void commitIfDue() {
        long size = journal.logSize();
        boolean due =
                size >= COMMIT_AT_BYTES || (size > 0 && journal.sinceCommit().compareTo(COMMIT_AFTER) >= 0);
        if (due && condition.isWritable()) {
            journal.commit();
            // An old searcher would keep the files of merged segments on disk.
            refresher.refreshNow();
        }
    }

    /** Commits on the writer's time where there is no log, or where the background commits have fallen behind. */
    void afterWrite() {
        if (commitEachWrite || journal.logSize() >= HOLD_WRITERS_AT_BYTES) {
            journal.commit();
        }
    }

    @Override
    public void close() {
        UninterruptibleIo.stop(threads);
    }
}
