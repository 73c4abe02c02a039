package io.github.lucenemapper.engine.lucene.store;

import io.github.lucenemapper.support.UninterruptibleIo;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import org.springframework.dao.DataAccessException;

/** The one thread that takes callers' writes. Writes that arrive during an fsync share the next one. */
final class WriteQueue implements Closeable {

    private final Queue<Write> waiting = new ConcurrentLinkedQueue<>();
    private final ExecutorService thread = Executors.newSingleThreadExecutor(UninterruptibleIo.threads("write"));
    private final Journal journal;
    private final Indexer indexer;
    private final StoreState condition;
    private final Runnable beforeAcknowledging;

    WriteQueue(Journal journal, Indexer indexer, StoreState condition, Runnable beforeAcknowledging) {
        this.journal = journal;
        this.indexer = indexer;
        this.condition = condition;
        this.beforeAcknowledging = beforeAcknowledging;
    }

    void write(Write write) {
        waiting.add(write);
        try {
            thread.execute(this::drain);
        } catch (RejectedExecutionException e) {
            if (waiting.removeIf(other -> other.done() == write.done())) {
                throw condition.refusal();
            }
        }
        UninterruptibleIo.await(write.done());
    }

    private void drain() {
        if (waiting.isEmpty()) {
            return;
        }
        List<Write> batch = new ArrayList<>();
        List<Journal.Refusal> refused = new ArrayList<>();
        try {
            journal.shared(() -> {
                for (Write write; (write = waiting.poll()) != null; ) {
                    if (isAcceptable(write)) {
                        batch.add(write);
                    }
                }
                refused.addAll(journal.write(batch));
            });
            if (!refused.isEmpty()) {
                // Or a replay could bring back a write that was reported as failed.
                journal.commit();
            }
            beforeAcknowledging.run();
            refused.forEach(refusal -> refusal.write().done().completeExceptionally(refusal.reason()));
            batch.forEach(write -> write.done().complete(null));
        } catch (RuntimeException | Error e) {
            batch.forEach(write -> write.done().completeExceptionally(condition.fail(e)));
        }
    }

    private boolean isAcceptable(Write write) {
        try {
            write.operations().forEach(operation -> indexer.check(operation.schema(), journal.catalog()));
            return true;
        } catch (DataAccessException e) {
            write.done().completeExceptionally(e);
            return false;
        }
    }

    /** Finishes the writes that are waiting. */
    @Override
    public void close() {
        UninterruptibleIo.stop(thread);
    }
}
