package io.github.lucenemapper.core.write;

import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.Loader;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Saves any number of rows in constant memory: a few as one ordinary write, more through the engine's loader. */
final class BulkSave {

    private static final int FEW_ROWS = 1000;
    private static final long FEW_BYTES = 8 << 20;

    private final WritePipeline pipeline;
    private final Progress progress;
    private final List<Row> first = new ArrayList<>();
    private long bytes;
    private long count;
    private @Nullable Loader loader;
    private @Nullable ParallelLoad load;

    BulkSave(WritePipeline pipeline, Progress progress) {
        this.pipeline = pipeline;
        this.progress = progress;
    }

    long run(Consumer<Consumer<Row>> producer) {
        try {
            producer.accept(this::add);
        } catch (RuntimeException | Error e) {
            try {
                finish();
            } catch (RuntimeException also) {
                e.addSuppressed(also);
            }
            throw e;
        }
        finish();
        return count;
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
            Loader opened = pipeline.openLoad();
            loader = opened;
            load = new ParallelLoad(rows -> pipeline.put(opened, rows), progress);
            first.forEach(load::add);
            first.clear();
        }
    }

    private void finish() {
        if (loader == null || load == null) {
            pipeline.write(first.stream().map(Change::put).toList());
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
