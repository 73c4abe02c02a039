package io.github.lucenemapper.files;

import io.github.lucenemapper.files.extract.Extractor;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** Reads files on all cores, within a share of the heap, and hands them to one thread as they are done. */
final class ParallelReading implements AutoCloseable {

    private static final long HEAP = Runtime.getRuntime().maxMemory();

    /** Bytes of the files being parsed at once. A parser may need many times a file's size; a larger file goes alone. */
    private static final int INPUT_BUDGET = (int) Math.min(HEAP / 50, 1 << 30);

    /** Characters that wait to be saved. */
    private static final int OUTPUT_BUDGET = (int) Math.min(HEAP / 100, 8 << 20);

    private static final long LINGER_MILLIS = 200;

    private final Extractor extractor;
    private final Queue<FoundFile> waiting;
    private final BlockingQueue<Outcome> done = new LinkedBlockingQueue<>();
    private final Semaphore input = new Semaphore(INPUT_BUDGET, true);
    private final Semaphore output = new Semaphore(OUTPUT_BUDGET, true);
    private final List<Outcome> batch = new ArrayList<>();
    private final ExecutorService workers;
    private volatile @Nullable Throwable fault;
    private int outstanding;

    ParallelReading(List<FoundFile> files, Extractor extractor) {
        this.extractor = extractor;
        this.waiting = new ConcurrentLinkedQueue<>(files);
        this.outstanding = files.size();
        CustomizableThreadFactory threads = new CustomizableThreadFactory("lucene-file-reader-");
        threads.setDaemon(true);
        this.workers = Executors.newCachedThreadPool(threads);
        for (int i = 0; i < Math.min(files.size(), Runtime.getRuntime().availableProcessors()); i++) {
            workers.execute(this::work);
        }
    }

    /**
     * Waits for the next few outcomes. The list is empty once every file has been handed over. The caller must be done
     * with the batch before, which is emptied.
     */
    List<Outcome> nextBatch() {
        batch.stream().filter(ParallelReading::isLarge).forEach(saved -> input.release(share(saved.source())));
        batch.clear();
        long weight = 0;
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(LINGER_MILLIS);
        try {
            while (outstanding > 0
                    && weight < OUTPUT_BUDGET / 2
                    && (batch.isEmpty() || System.nanoTime() - deadline < 0)) {
                if (fault != null) {
                    throw new DataAccessResourceFailureException("Cannot read any more files: " + fault, fault);
                }
                Outcome outcome = done.poll(LINGER_MILLIS, TimeUnit.MILLISECONDS);
                if (outcome != null) {
                    batch.add(outcome);
                    weight += outcome.weight();
                    outstanding--;
                    output.release(Math.min(outcome.weight(), OUTPUT_BUDGET));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DataAccessResourceFailureException(
                    "Interrupted while reading files. The next run goes on from here.", e);
        }
        return batch;
    }

    private void work() {
        try {
            for (FoundFile file = waiting.poll(); file != null; file = waiting.poll()) {
                read(file);
            }
        } catch (InterruptedException | RuntimeException | Error e) {
            fault = e;
        }
    }

    private void read(FoundFile file) throws InterruptedException {
        input.acquire(share(file));
        Outcome outcome = Outcome.of(file, extractor);
        output.acquire(Math.min(outcome.weight(), OUTPUT_BUDGET));
        done.add(outcome);
        // Indexing a large text may take half the heap, so it keeps its share until it has been saved.
        if (!isLarge(outcome)) {
            input.release(share(file));
        }
    }

    private static int share(FoundFile file) {
        return (int) Math.min(file.size(), INPUT_BUDGET);
    }

    private static boolean isLarge(Outcome outcome) {
        return outcome.weight() >= OUTPUT_BUDGET;
    }

    @Override
    public void close() {
        waiting.clear();
        workers.shutdownNow();
    }
}
