package io.github.lucenemapper.engine.lucene.store;

import io.github.lucenemapper.engine.lucene.layout.Catalog;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.schema.TypeSchema;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import org.apache.lucene.index.IndexWriter;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/**
 * Makes writes durable, through the log and Lucene's commits, and owns the catalog that both are read by.
 *
 * <p>Three locks, always taken in this order: {@code commits} lets one commit run at a time; {@code structure} is shared
 * by writes and held alone by whatever must see none in flight; {@code appending} spans a write from the log to the
 * index writer, so that both see one order and a commit covers all that the log held when it was rolled.
 */
final class Journal implements Closeable {

    /** A write with a document that could not be indexed. Its other operations are applied. */
    record Refusal(Write write, DataAccessException reason) {}

    private final IndexWriter writer;
    private final StoreState condition;
    private final Indexer indexer;
    private final Refresher refresher;
    private final @Nullable WriteLog log;
    private final boolean sync;
    private final ReentrantLock commits = new ReentrantLock();
    private final ReadWriteLock structure = new ReentrantReadWriteLock();
    private final Object appending = new Object();
    private volatile Catalog catalog;
    private volatile long committedAt = System.nanoTime();
    private long firstLog;

    Journal(
            IndexWriter writer,
            StoreState condition,
            Indexer indexer,
            Refresher refresher,
            @Nullable WriteLog log,
            boolean sync,
            Catalog catalog) {
        this.writer = writer;
        this.condition = condition;
        this.indexer = indexer;
        this.refresher = refresher;
        this.log = log;
        this.sync = sync;
        this.catalog = catalog;
    }

    Catalog catalog() {
        return catalog;
    }

    /** Runs work beside other writes, while the catalog and the set of rebuilds stay as they are. */
    void shared(Runnable work) {
        structure.readLock().lock();
        try {
            work.run();
        } finally {
            structure.readLock().unlock();
        }
    }

    /** Runs work while no other write or commit is in flight. */
    <T> T exclusive(Supplier<T> work) {
        commits.lock();
        structure.writeLock().lock();
        try {
            condition.requireWritable();
            return work.get();
        } finally {
            structure.writeLock().unlock();
            commits.unlock();
        }
    }

    void exclusively(Runnable work) {
        exclusive(() -> {
            work.run();
            return true;
        });
    }

    /**
     * Logs the writes with one fsync, and only then applies them, so that no reader sees what a crash could take back.
     * The caller is in {@link #shared} or {@link #exclusive}.
     */
    List<Refusal> write(List<Write> writes) {
        List<Refusal> refused = new ArrayList<>();
        synchronized (appending) {
            condition.requireWritable();
            long start = log == null ? 0 : log.end();
            try {
                append(writes);
                for (Write write : writes) {
                    for (Operation operation : write.operations()) {
                        try {
                            indexer.apply(operation, catalog);
                        } catch (InvalidDataAccessApiUsageException unindexable) {
                            refused.add(new Refusal(write, unindexable));
                        }
                    }
                }
            } catch (IOException | RuntimeException | Error e) {
                DataAccessException failure = condition.fail(e);
                takeBack(start, failure);
                throw failure;
            }
        }
        refresher.noteWrites();
        return refused;
    }

    private void append(List<Write> writes) throws IOException {
        if (log != null) {
            for (Write write : writes) {
                log.append(write.payload());
            }
            if (sync) {
                log.sync();
            }
        }
    }

    private void takeBack(long start, Exception failure) {
        if (log != null) {
            try {
                log.truncate(start);
            } catch (IOException e) {
                failure.addSuppressed(e);
            }
        }
    }

    void syncLog() {
        if (log != null) {
            synchronized (appending) {
                condition.guard(log::sync);
            }
        }
    }

    /** Commits all that the index writer has taken, and trims the log. Writes go on meanwhile. */
    void commit() {
        commits.lock();
        try {
            commit(catalog);
        } finally {
            commits.unlock();
        }
    }

    /** Commits another catalog, and shows it to readers once they can see its documents. Needs {@link #exclusive}. */
    void switchTo(Catalog next) {
        commit(next);
        refresher.refreshNow();
        condition.requireWritable();
        catalog = next;
    }

    /** Returns an unused generation, which any commit that has its documents records as used. Needs {@link #exclusive}. */
    int takeGeneration() {
        int generation = catalog.nextGeneration();
        catalog = catalog.withGenerationTaken();
        new LastCommit(catalog, firstLog).stage(writer);
        return generation;
    }

    /** Returns an empty generation for new content of a type: its spare one, if it fits. Needs {@link #exclusive}. */
    int takeGenerationFor(TypeSchema target) {
        IndexedType live = catalog.find(target.name());
        if (live == null || !live.fits(target)) {
            return takeGeneration();
        }
        Integer spare = catalog.spare(target.name());
        if (spare == null) {
            spare = takeGeneration();
            catalog = catalog.withSpare(target.name(), spare);
        }
        return spare;
    }

    private void commit(Catalog recorded) {
        condition.guard(() -> {
            long covered;
            synchronized (appending) {
                condition.requireWritable();
                firstLog = log == null ? LastCommit.NO_LOG : log.roll();
                covered = logSize();
            }
            new LastCommit(recorded, firstLog).stage(writer);
            writer.commit();
            committedAt = System.nanoTime();
            if (log != null) {
                log.trim(firstLog, covered);
            }
        });
    }

    /** Tries again to delete the log files that a commit could not. */
    void deleteObsoleteLogs() {
        if (log != null && commits.tryLock()) {
            try {
                log.deleteLeftovers();
            } finally {
                commits.unlock();
            }
        }
    }

    long logSize() {
        return log == null ? 0 : log.size();
    }

    Duration sinceCommit() {
        return Duration.ofNanos(System.nanoTime() - committedAt);
    }

    /** Ends with a commit that needs no log. After a failure it leaves the log for the next start to replay. */
    @Override
    public void close() throws IOException {
        commits.lock();
        structure.writeLock().lock();
        try (log) {
            boolean sound = condition.isWritable();
            condition.markClosed();
            if (log != null && !sync) {
                log.sync();
            }
            if (sound) {
                new LastCommit(catalog, LastCommit.NO_LOG).stage(writer);
                writer.commit();
                if (log != null) {
                    log.close();
                    log.trim(Long.MAX_VALUE, log.size());
                }
            }
        } finally {
            structure.writeLock().unlock();
            commits.unlock();
        }
    }
}
