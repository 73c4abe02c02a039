package io.github.lucenemapper.sync;

import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.data.mapping.MappingException;

/** A feeder's table as the source of one class. A scan holds no connection between its batches. */
record TableTypeSource(MappedIndex index, TypeModel<?> model, SyncedTable table) implements TypeSource {

    @Override
    public long count() {
        return table.count();
    }

    @Override
    public boolean hasAnyRow() {
        return table.hasAnyRow();
    }

    @Override
    public void scan(Sink sink) {
        List<Object> keys = table.idsAfter(null);
        read(keys, sink);
        while (keys.size() == Batches.SIZE) {
            keys = table.idsAfter(keys.get(keys.size() - 1));
            read(keys, sink);
        }
    }

    private void read(List<Object> keys, Sink sink) {
        List<SourceId> ids = new ArrayList<>();
        for (Object key : keys) {
            try {
                ids.add(SourceId.ofKey(table.root(), model, key));
            } catch (MappingException e) {
                sink.unreadable(Quoted.of(key), e);
            }
        }
        if (ids.isEmpty()) {
            return;
        }
        Failures failures = new Failures();
        Map<SourceId, Change> read;
        try (SourceReader reader = table.reconciler().source().reader()) {
            reader.begin();
            read = new SourceRows(index, reader, failures).read(ids);
        }
        failures.requireNoOutage(name());
        for (SourceId id : ids) {
            Change change = read.get(id);
            RuntimeException cause = failures.causeFor(id);
            if (change != null && change.row() != null) {
                sink.row(change.row());
            } else if (cause != null) {
                sink.unreadable(id.text(), cause);
            }
        }
    }

    @Override
    public Lookup lookup() {
        return new Lookup(table.root(), table.reconciler());
    }

    @Override
    public boolean isFollowed() {
        return true;
    }

    @Override
    public boolean isInMemory() {
        return table.isInMemory();
    }

    @Override
    public boolean mayHideRows() {
        return table.mayHideRows();
    }

    @Override
    public void refresh(List<Object> ids) {
        if (!table.addToTransaction(ids)) {
            SpringTransactionChanges.add(table.reconciler(), StaleIds.of(table.root(), ids));
        }
    }
}
