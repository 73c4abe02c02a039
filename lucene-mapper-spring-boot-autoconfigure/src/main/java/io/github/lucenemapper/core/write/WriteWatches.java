package io.github.lucenemapper.core.write;

import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.ConcurrencyFailureException;

/**
 * Tells a repair which rows this application has written since it began, so that it leaves them alone. Writers report a
 * row before they write it. Threads share it.
 */
@Internal
public final class WriteWatches {

    private final Map<String, Watch> byType = new ConcurrentHashMap<>();

    /** Starts to watch a type, which only one caller at a time may do. The caller closes the watch. */
    public Watch open(TypeSchema schema) {
        Watch watch = new Watch(schema.name());
        if (byType.putIfAbsent(schema.name(), watch) != null) {
            throw new ConcurrencyFailureException(schema.name() + " is being compared with its source already.");
        }
        return watch;
    }

    public void writing(TypeSchema schema, String id) {
        report(schema, watch -> watch.written.add(id));
    }

    /** Reports a delete whose rows are not named. */
    public void deletingAny(TypeSchema schema) {
        report(schema, watch -> watch.deletedAny = true);
    }

    private void report(TypeSchema schema, Consumer<Watch> mark) {
        Watch watch = byType.isEmpty() ? null : byType.get(schema.name());
        if (watch != null && !Thread.currentThread().equals(watch.repairer)) {
            watch.holdingWriters(() -> mark.accept(watch));
        }
    }

    /** The writes to one type. */
    @Internal
    public final class Watch implements AutoCloseable {

        private final String type;
        private final Set<String> written = ConcurrentHashMap.newKeySet();
        private final ReentrantLock lock = new ReentrantLock(true);
        private volatile boolean deletedAny;
        private volatile @Nullable Thread repairer;

        private Watch(String type) {
            this.type = type;
        }

        public boolean wasWritten(String id) {
            return written.contains(id);
        }

        /** Tells whether a row that the index lacks may have been deleted since the watch began. */
        public boolean sawUnnamedDelete() {
            return deletedAny;
        }

        /** Runs an action while no other write to the type can begin. */
        public void holdingWriters(Runnable action) {
            lock.lock();
            try {
                action.run();
            } finally {
                lock.unlock();
            }
        }

        /** Runs the repair's own writes, which are not recorded. */
        public void unwatched(Runnable writes) {
            repairer = Thread.currentThread();
            try {
                writes.run();
            } finally {
                repairer = null;
            }
        }

        @Override
        public void close() {
            byType.remove(type);
        }
    }
}
