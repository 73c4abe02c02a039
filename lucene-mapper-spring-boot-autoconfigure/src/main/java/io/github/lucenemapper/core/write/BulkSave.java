package io.github.lucenemapper.core.write;

import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.engine.Loader;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Saves any number of rows in constant memory: a few as one ordinary write, more through the engine's loader. */
@Internal
public final class BulkSave {

    private static final Log LOG = LogFactory.getLog(BulkSave.class);
    private static final int FEW_ROWS = 1000;
    private static final long FEW_BYTES = 8 << 20;

    private final Engine engine;
    private final Progress progress;
    private final List<Row> first = new ArrayList<>();
    private long bytes;
    private long count;
    private @Nullable Loader loader;
    private @Nullable ParallelLoad load;

    private BulkSave(Engine engine, Progress progress) {
        this.engine = engine;
        this.progress = progress;
    }

    /**
     * Saves the rows that the producer hands out, and returns their number. If the producer throws, the rows before
     * that are saved all the same.
     */
    public static long run(Engine engine, String work, long total, Consumer<Consumer<Row>> producer) {
        BulkSave save = new BulkSave(engine, new Progress(LOG, work, total));
        try {
            producer.accept(save::add);
        } catch (RuntimeException | Error e) {
            try {
                save.finish();
            } catch (RuntimeException also) {
                e.addSuppressed(also);
            }
            throw e;
        }
        save.finish();
        return save.count;
    }

    private void add(Row row) {
        count++;
        if (load != null) {
            load.add(row);
            return;
        }
        first.add(row);
        bytes += ObjectSize.estimate(row);
        if (first.size() > FEW_ROWS || bytes > FEW_BYTES) {
            loader = engine.load();
            load = new ParallelLoad(loader::put, progress);
            first.forEach(load::add);
            first.clear();
        }
    }

    private void finish() {
        if (loader == null || load == null) {
            if (!first.isEmpty()) {
                engine.write(first.stream().map(Change::put).toList());
            }
            return;
        }
        try (Loader target = loader;
                ParallelLoad workers = load) {
            workers.finish();
            target.commit();
            progress.finish();
        }
    }
}
