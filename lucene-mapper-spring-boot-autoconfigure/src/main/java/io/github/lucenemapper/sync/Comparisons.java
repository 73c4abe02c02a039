package io.github.lucenemapper.sync;

import io.github.lucenemapper.Drift;
import io.github.lucenemapper.IndexAdmin;
import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Runs comparisons, one of each type at a time, and keeps and logs their results. Threads share it. */
final class Comparisons {

    private static final Log LOG = LogFactory.getLog(IndexAdmin.class);
    private static final int SAMPLE_SIZE = 1000;

    /** Reading all ids from a cluster would cost much of what a sample saves. */
    private static final long SHARED_SAMPLE_RANGE = 20_000;

    private final MappedIndex index;
    private final Map<String, ReentrantLock> locks = new ConcurrentHashMap<>();
    private final Map<String, Drift> results = new ConcurrentHashMap<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    Comparisons(MappedIndex index) {
        this.index = index;
    }

    void onNewResult(Runnable listener) {
        listeners.add(listener);
    }

    Map<String, Drift> results() {
        return Map.copyOf(results);
    }

    /** Compares a type, and keeps and logs the result. */
    Drift run(TypeSource source, Comparison.Mode mode, Runnable checkCancelled) {
        Drift drift = runUnreported(source, mode, checkCancelled);
        if (results.put(source.name(), drift) == null) {
            listeners.forEach(Runnable::run);
        }
        if (!drift.isClean()) {
            LOG.warn("The index differed from the source of " + source.name() + ": " + drift);
        }
        if (mode == Comparison.Mode.CAUTIOUS_REPAIR
                && drift.repaired() < drift.missing() + drift.stale() + drift.extra()) {
            String doubt = source.mayHideRows() ? "other connections may see other rows" : "its table is empty";
            LOG.warn("The " + drift.extra() + " extra object(s) of " + source.name() + " were not deleted, because "
                    + doubt + ". If this is the right database, call admin().repair(type).");
        }
        return drift;
    }

    /** Compares a type whose differences are expected, and so are no drift. */
    Drift runUnreported(TypeSource source, Comparison.Mode mode, Runnable checkCancelled) {
        return alone(source, () -> new Comparison(index, source, checkCancelled).run(mode));
    }

    /** Tells whether objects that are spread evenly over the index, from a random start, are as the source has them. */
    boolean sampleAgrees(TypeSource source, Runnable checkCancelled) {
        TypeSchema schema = source.model().schema();
        long range = Math.min(
                index.gateway().count(schema), index.engine().isShared() ? SHARED_SAMPLE_RANGE : Long.MAX_VALUE);
        long stride = Math.max(1, range / SAMPLE_SIZE);
        AtomicLong position = new AtomicLong(ThreadLocalRandom.current().nextLong(stride));
        List<String> ids = new ArrayList<>();
        try (Stream<Row> rows = index.gateway().rows(schema)) {
            rows.limit(range).forEach(row -> {
                checkCancelled.run();
                if (position.getAndIncrement() % stride == 0) {
                    ids.add(row.id());
                }
            });
        }
        return alone(source, () -> new Comparison(index, source, checkCancelled).sample(ids))
                .isClean();
    }

    private Drift alone(TypeSource source, Supplier<Drift> comparison) {
        ReentrantLock lock = locks.computeIfAbsent(source.name(), name -> new ReentrantLock(true));
        lock.lock();
        try {
            return comparison.get();
        } finally {
            lock.unlock();
        }
    }
}
