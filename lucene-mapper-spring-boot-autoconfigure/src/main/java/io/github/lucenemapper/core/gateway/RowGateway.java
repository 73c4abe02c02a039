package io.github.lucenemapper.core.gateway;

import io.github.lucenemapper.core.write.WriteWatches;
import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.Searcher;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and deletes rows. No other class asks the engine for them, so a rule about which rows a caller may see is written
 * here once. Each user is handed its gateway and never looks one up. Threads may share it.
 */
@Internal
public final class RowGateway {

    /** Names one row. */
    public record RowId(TypeSchema schema, String id) {}

    private final Engine engine;
    private final WriteWatches watches;

    public RowGateway(Engine engine, WriteWatches watches) {
        this.watches = watches;
        this.engine = engine;
    }

    /** Returns one element for each id, in order: its row, or null. */
    public List<@Nullable Row> get(TypeSchema schema, List<String> ids) {
        return engine.get(schema, ids);
    }

    public long count(TypeSchema schema) {
        return engine.count(schema);
    }

    /** Streams every row of a type, as it was recorded, from one snapshot. The caller closes the stream. */
    public Stream<Row> rows(TypeSchema schema) {
        return engine.rows(schema);
    }

    public Searcher searcher() {
        return engine.searcher();
    }

    /** Deletes the rows in one write. An id that has no row is ignored. */
    public void delete(List<RowId> rows) {
        if (!rows.isEmpty()) {
            rows.forEach(row -> watches.writing(row.schema(), row.id()));
            engine.write(rows.stream()
                    .map(row -> Change.delete(row.schema(), row.id()))
                    .toList());
        }
    }

    /** Deletes the matching rows, and returns their number. */
    public long deleteMatching(TypeSchema schema, Filter filter) {
        watches.deletingAny(schema);
        return engine.deleteMatching(schema, filter);
    }

    public void deleteAll(TypeSchema schema) {
        watches.deletingAny(schema);
        engine.deleteAll(schema);
    }

    /** Removes a type from the catalog, with its rows. */
    public void drop(TypeSchema schema) {
        engine.drop(schema.name());
    }
}
