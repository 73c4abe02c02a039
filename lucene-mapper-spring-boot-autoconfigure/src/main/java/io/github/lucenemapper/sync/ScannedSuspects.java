package io.github.lucenemapper.sync;

import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The suspects of a source that can only be read whole. What the scan read counts as the truth, except for the objects
 * that this application has saved or deleted since it began.
 */
final class ScannedSuspects implements Suspects {

    private final Context context;
    private final TypeSchema schema;
    private final IdSpool unseen = new IdSpool();

    ScannedSuspects(Context context) {
        this.context = context;
        this.schema = context.model().schema();
    }

    @Override
    public void addDiffering(List<Row> rows) {
        // Computing vectors is slow, and must not hold other writers back.
        List<Row> ready = context.writes() ? context.index().pipeline().embedded(rows) : rows;
        decide(ready.stream().map(Change::put).toList(), context.writes());
    }

    @Override
    public void addUnreadable(String id, RuntimeException cause) {
        context.tally().addUnreadable(schema, id, cause);
    }

    @Override
    public void addUnseen(String id) {
        unseen.add(id);
    }

    @Override
    public void finish(boolean mayDelete, Runnable beforeBatch) {
        unseen.forEachBatch(ids -> {
            beforeBatch.run();
            decide(ids.stream().map(id -> Change.delete(schema, id)).toList(), context.writes() && mayDelete);
        });
    }

    private void decide(List<Change> changes, boolean writes) {
        context.watch().holdingWriters(() -> {
            Map<Change, DriftTally.Kind> drift = drift(changes);
            if (writes) {
                context.watch().unwatched(() -> write(drift));
                context.tally().addRepaired(drift.size());
            }
            drift.forEach((change, kind) -> context.tally().add(kind, change.id()));
        });
    }

    private Map<Change, DriftTally.Kind> drift(List<Change> changes) {
        List<@Nullable Row> stored = context.index()
                .gateway()
                .get(schema, changes.stream().map(Change::id).toList());
        Map<Change, DriftTally.Kind> drift = new LinkedHashMap<>();
        for (int i = 0; i < changes.size(); i++) {
            Change change = changes.get(i);
            DriftTally.Kind kind = context.comparator().difference(change.row(), stored.get(i));
            boolean overtaken = context.watch().wasWritten(change.id())
                    || (kind == DriftTally.Kind.MISSING && context.watch().sawUnnamedDelete());
            if (kind != null && !overtaken) {
                drift.put(change, kind);
            }
        }
        return drift;
    }

    /** Takes the changes that the index refuses out of the map. */
    private void write(Map<Change, DriftTally.Kind> drift) {
        Batches.isolatingFaults(
                List.copyOf(drift.keySet()),
                context.index().pipeline()::write,
                IndexWriteGuard::isOutage,
                (change, cause) -> {
                    drift.remove(change);
                    addUnreadable(change.id(), cause);
                });
    }

    @Override
    public void close() {
        unseen.close();
    }
}
