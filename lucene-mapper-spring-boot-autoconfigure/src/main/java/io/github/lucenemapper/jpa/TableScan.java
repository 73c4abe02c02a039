package io.github.lucenemapper.jpa;

import io.github.lucenemapper.sync.Batches;
import io.github.lucenemapper.sync.Reconciler;
import io.github.lucenemapper.sync.StaleIds;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Every entity of exactly one class, a batch at a time. An entity is usable until the next is asked for. One that cannot
 * be read or indexed is left out, and handed to the reconciler, which reports and retries it.
 */
final class TableScan extends Spliterators.AbstractSpliterator<Object> {

    private final EntityReader reader;
    private final Dependency root;
    private final Consumer<Object> check;
    private final Reconciler reconciler;
    private final Deque<List<Object>> goodIds = new ArrayDeque<>();
    private Iterator<?> batch = Collections.emptyIterator();
    private @Nullable Object last;
    private boolean exhausted;

    private TableScan(EntityReader reader, Dependency root, Consumer<Object> check, Reconciler reconciler) {
        super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
        this.reader = reader;
        this.root = root;
        this.check = check;
        this.reconciler = reconciler;
    }

    /**
     * The caller closes the stream, which holds a connection.
     *
     * @param check throws for an entity that cannot be indexed
     */
    static Stream<Object> of(EntityReader reader, Dependency root, Consumer<Object> check, Reconciler reconciler) {
        TableScan scan = new TableScan(reader, root, check, reconciler);
        return StreamSupport.stream(scan, false).onClose(reader::close);
    }

    @Override
    public boolean tryAdvance(Consumer<? super Object> action) {
        while (!batch.hasNext()) {
            if (exhausted && goodIds.isEmpty()) {
                return false;
            }
            batch = JpaFeeder.translated(this::nextBatch).iterator();
        }
        action.accept(batch.next());
        return true;
    }

    private List<?> nextBatch() {
        reader.begin();
        List<Object> ids = goodIds.isEmpty() ? nextIds() : goodIds.remove();
        try {
            return read(ids);
        } catch (RuntimeException e) {
            if (!reader.recover(e)) {
                throw e;
            }
            skipBadRows(ids);
            return List.of();
        }
    }

    private List<Object> nextIds() {
        List<Object> ids = reader.tables().idsAfter(root.entity(), last);
        exhausted = ids.size() < Batches.SIZE;
        if (!ids.isEmpty()) {
            last = ids.get(ids.size() - 1);
        }
        return ids;
    }

    private List<?> read(List<Object> ids) {
        List<?> entities = ids.isEmpty() ? List.of() : reader.load(root, ids);
        entities.forEach(check);
        return entities;
    }

    /** The search spoils the session, so the good rows are left to be read once more. */
    private void skipBadRows(List<Object> ids) {
        Map<Object, RuntimeException> bad = new LinkedHashMap<>();
        Batches.isolatingFaults(
                ids,
                part -> {
                    read(part);
                    goodIds.add(part);
                },
                failure -> !reader.recover(failure),
                bad::put);
        if (!bad.isEmpty()) {
            reconciler.skipped(
                    StaleIds.of(root, bad.keySet()), bad.values().iterator().next());
        }
    }

    @Override
    public @Nullable Spliterator<Object> trySplit() {
        return null;
    }
}
