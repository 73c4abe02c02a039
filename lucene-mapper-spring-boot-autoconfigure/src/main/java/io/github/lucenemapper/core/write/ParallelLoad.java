package io.github.lucenemapper.core.write;

import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.HeapBudget;
import io.github.lucenemapper.support.Progress;
import io.github.lucenemapper.support.UninterruptibleIo;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;

/**
 * Spreads rows from one thread over a worker for each core, in bounded memory. An id always goes to the same worker, so
 * the last of two rows with one id wins.
 */
final class ParallelLoad implements AutoCloseable {

    private static final int BATCH_ROWS = 512;
    private static final long BATCH_BYTES = 1 << 20;
    private static final int BATCHES_AHEAD = 2;

    /** Batches of large rows are far over their size, so all the lanes together have a limit too. */
    private static final long MAX_BYTES_AHEAD = HeapBudget.OF_THIS_JVM.bytes() / 8;

    private final AtomicLong bytesAhead = new AtomicLong();
    private final Consumer<List<Row>> sink;
    private final Progress progress;
    private final List<Lane> lanes;

    ParallelLoad(Consumer<List<Row>> sink, Progress progress) {
        this.sink = sink;
        this.progress = progress;
        this.lanes = Stream.generate(Lane::new)
                .limit(Runtime.getRuntime().availableProcessors())
                .toList();
    }

    void add(Row row) {
        lanes.get(Math.floorMod(row.id().hashCode(), lanes.size())).add(row);
    }

    /** Waits until the sink has taken every row. */
    void finish() {
        lanes.forEach(Lane::send);
        lanes.forEach(lane -> lane.awaitAllBut(0));
    }

    /** Waits for the batches in flight, so that nothing is written after this returns. */
    @Override
    public void close() {
        for (Lane lane : lanes) {
            lane.worker.shutdown();
            lane.sent.forEach(
                    batch -> batch.exceptionally(reportedElsewhere -> null).join());
        }
    }

    private final class Lane {

        private final ExecutorService worker = Executors.newSingleThreadExecutor(UninterruptibleIo.threads("load"));
        private final Deque<CompletableFuture<@Nullable Void>> sent = new ArrayDeque<>();
        private List<Row> batch = new ArrayList<>();
        private long bytes;

        void add(Row row) {
            batch.add(row);
            bytes += ObjectSize.estimate(row);
            if (batch.size() >= BATCH_ROWS || bytes >= BATCH_BYTES) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new DataAccessResourceFailureException(
                            "Loading stopped, because its thread was interrupted.");
                }
                send();
                awaitAllBut(BATCHES_AHEAD);
                if (bytesAhead.get() > MAX_BYTES_AHEAD) {
                    lanes.forEach(lane -> lane.awaitAllBut(0));
                }
            }
        }

        void send() {
            List<Row> rows = batch;
            if (!rows.isEmpty()) {
                batch = new ArrayList<>();
                long size = bytes;
                bytes = 0;
                bytesAhead.addAndGet(size);
                sent.add(CompletableFuture.runAsync(
                        () -> {
                            sink.accept(rows);
                            bytesAhead.addAndGet(-size);
                            progress.advance(rows.size());
                        },
                        worker));
            }
        }

        void awaitAllBut(int left) {
            while (sent.size() > left) {
                UninterruptibleIo.await(sent.remove());
            }
        }
    }
}
