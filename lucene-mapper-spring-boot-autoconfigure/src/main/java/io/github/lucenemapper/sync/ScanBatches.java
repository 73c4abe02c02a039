package io.github.lucenemapper.sync;

import io.github.lucenemapper.core.write.ObjectSize;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.UninterruptibleIo;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what a scan reads, and looks each batch up in the index on a second thread while the next is read. For one
 * scan.
 */
final class ScanBatches implements TypeSource.Sink, AutoCloseable {

    private static final long BATCH_BYTES = 4 << 20;

    private final Suspects.Context context;
    private final Suspects suspects;
    private final IdSpool seen;
    private final Executor worker;
    private final LongConsumer progress;
    private List<Row> rows = new ArrayList<>();
    private long bytes;
    private CompletableFuture<?> running = CompletableFuture.completedFuture(null);

    /** {@code progress} is told the size of each batch, and may throw to end the scan. */
    ScanBatches(Suspects.Context context, Suspects suspects, IdSpool seen, Executor worker, LongConsumer progress) {
        this.context = context;
        this.suspects = suspects;
        this.seen = seen;
        this.worker = worker;
        this.progress = progress;
    }

    @Override
    public void row(Row row) {
        rows.add(row);
        bytes += ObjectSize.estimate(row);
        if (rows.size() >= Batches.SIZE || bytes >= BATCH_BYTES) {
            handOver();
        }
    }

    @Override
    public void unreadable(String id, RuntimeException cause) {
        submit(1, () -> {
            seen.add(id);
            suspects.addUnreadable(id, cause);
        });
    }

    /** Returns once every row has been compared. */
    void finish() {
        handOver();
        UninterruptibleIo.await(running);
    }

    private void handOver() {
        List<Row> batch = rows;
        rows = new ArrayList<>();
        bytes = 0;
        if (!batch.isEmpty()) {
            submit(batch.size(), () -> compare(batch));
        }
    }

    private void submit(int objects, Runnable work) {
        UninterruptibleIo.await(running);
        progress.accept(objects);
        running = CompletableFuture.runAsync(work, worker);
    }

    private void compare(List<Row> batch) {
        List<String> ids = batch.stream().map(Row::id).toList();
        ids.forEach(seen::add);
        Iterator<@Nullable Row> stored =
                context.index().gateway().get(context.model().schema(), ids).iterator();
        List<Row> differing = new ArrayList<>();
        for (Row row : batch) {
            if (context.comparator().difference(row, stored.next()) != null) {
                differing.add(row);
            }
        }
        if (!differing.isEmpty()) {
            suspects.addDiffering(differing);
        }
    }

    /** Waits for the batch in hand, so that nothing is written after a failed scan has thrown. */
    @Override
    public void close() {
        WaitBudget.unlimited().await(running);
    }
}
