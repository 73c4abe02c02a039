package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.Loader;
import io.github.lucenemapper.schema.Row;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Writes many rows, and refreshes their indexes once at the end. */
final class BulkLoader implements Loader {

    private final ClusterWriter writes;
    private final Consumer<String> refresher;
    private final Set<String> unrefreshed = ConcurrentHashMap.newKeySet();

    /** Takes what makes the writes to a type visible, given its name. */
    BulkLoader(ClusterWriter writes, Consumer<String> refresher) {
        this.writes = writes;
        this.refresher = refresher;
    }

    @Override
    public void put(List<Row> rows) {
        rows.forEach(row -> unrefreshed.add(row.schema().name()));
        writes.writeUnseen(rows.stream().map(Change::put).toList());
    }

    @Override
    public void commit() {
        List<String> types = List.copyOf(unrefreshed);
        unrefreshed.clear();
        types.forEach(refresher);
    }

    @Override
    public void close() {
        commit();
    }
}
