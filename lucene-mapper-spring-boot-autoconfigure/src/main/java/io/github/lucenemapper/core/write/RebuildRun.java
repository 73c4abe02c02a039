package io.github.lucenemapper.core.write;

import io.github.lucenemapper.engine.Loader;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Progress;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Fills new content for one or more types beside the old, and switches to it. Closing it first discards the new. */
@Internal
public final class RebuildRun implements AutoCloseable {

    private final WritePipeline pipeline;
    private final Map<String, Loader> loaders = new ConcurrentHashMap<>();
    private final Map<String, TypeSchema> replaced = new ConcurrentHashMap<>();
    private final Progress progress;
    private final ParallelLoad load;

    RebuildRun(WritePipeline pipeline, Progress progress) {
        this.pipeline = pipeline;
        this.progress = progress;
        this.load = new ParallelLoad(this::route, progress);
    }

    /** Includes a type, whose concurrent writes are kept from now on. Its rows may be added after this. */
    public void include(TypeSchema target, String replaces, List<String> removedProperties) {
        if (!loaders.containsKey(target.name())) {
            loaders.put(target.name(), pipeline.openRebuild(target, replaces, removedProperties));
            replaced.compute(target.name(), (name, none) -> pipeline.recorded(replaces));
        }
    }

    public void include(TypeSchema target) {
        include(target, target.name(), List.of());
    }

    public void add(Row row) {
        load.add(row);
    }

    private void route(List<Row> rows) {
        rows.stream()
                .collect(Collectors.groupingBy(row -> row.schema().name()))
                .forEach((name, ofType) ->
                        pipeline.put(Objects.requireNonNull(loaders.get(name)), ofType, replaced.get(name)));
    }

    /** Switches each type to its new content, and returns the number of rows. */
    public long commit() {
        load.finish();
        loaders.values().forEach(Loader::commit);
        return progress.finish();
    }

    @Override
    public void close() {
        load.close();
        loaders.values().forEach(Loader::close);
    }
}
