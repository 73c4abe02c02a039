package io.github.lucenemapper.jpa;

import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Row;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hibernate.JDBCException;
import org.hibernate.TransactionException;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;

/**
 * One pass that makes the index equal to the tables for some ids. It reads each row again and writes it under the id's
 * lock, so whichever of two passes writes last has also read last.
 */
final class ReindexPass {

    private static final int MAX_CHECKS = 5;

    /** What every pass has in common. {@code shared} says that other processes write to the same index. */
    record Context(MappedIndex index, Notes notes, IdLocks locks, boolean shared) {}

    /** The ids that could not be indexed, their new notes, and the first reason. */
    record Failure(StaleIds ids, List<String> notes, RuntimeException cause) {}

    private record Target(Dependency root, TypeModel<?> model, Object id) {}

    private final Context context;
    private final TableReader reader;
    private final StaleIds failed = new StaleIds();
    private final StaleIds unconfirmed = new StaleIds();
    private @Nullable RuntimeException cause;

    ReindexPass(Context context, TableReader reader) {
        this.context = context;
        this.reader = reader;
    }

    /** Settles the ids and deletes their notes. It throws, and leaves the notes, if the database or the index is down. */
    @Nullable
    Failure run(StaleIds stale, List<String> noteIds) {
        List<Change> closing = new ArrayList<>(context.notes().deletions(noteIds));
        List<List<Target>> batches = Batches.of(targets(stale));
        for (int i = 0; i < batches.size(); i++) {
            boolean closes = i == batches.size() - 1 && failed.isEmpty() && !context.shared();
            if (settle(batches.get(i), closes ? closing : List.of()) && closes) {
                return null;
            }
        }
        List<Change> kept = context.notes().creations(failed);
        closing.addAll(0, kept);
        closing.addAll(0, context.notes().creations(unconfirmed));
        if (!closing.isEmpty()) {
            context.index().pipeline().write(closing);
        }
        return cause == null
                ? null
                : new Failure(failed, kept.stream().map(Change::id).toList(), cause);
    }

    /** Owners are looked up after the commit, or one that another transaction has just added would be missed. */
    private List<Target> targets(StaleIds stale) {
        StaleIds roots = new StaleIds();
        stale.forEach((dependency, ids) -> roots.addAll(
                dependency.root(),
                dependency.link() == null ? ids : reader.owners(dependency.root(), dependency, ids)));
        List<Target> targets = new ArrayList<>();
        roots.forEach((root, ids) -> {
            TypeModel<?> model = context.index().types().model(root.entity().getMappedClass());
            ids.forEach(id -> targets.add(new Target(root, model, id)));
        });
        return targets;
    }

    /** Returns whether the batch went in whole. If not, it is halved until the rows that are at fault stand alone. */
    private boolean settle(List<Target> batch, List<Change> closing) {
        try {
            context.locks()
                    .holding(
                            batch.stream()
                                    .mapToInt(t -> t.model().idOfKey(t.id()).hashCode()),
                            () -> write(batch, closing));
            return true;
        } catch (JDBCException
                | TransactionException
                | DataAccessResourceFailureException
                | TransientDataAccessException outage) {
            throw outage;
        } catch (RuntimeException e) {
            if (batch.size() == 1) {
                failed.add(batch.get(0).root(), batch.get(0).id());
                cause = cause == null ? e : cause;
            } else {
                settle(batch.subList(0, batch.size() / 2), List.of());
                settle(batch.subList(batch.size() / 2, batch.size()), List.of());
            }
            return false;
        }
    }

    private void write(List<Target> batch, List<Change> closing) {
        List<Change> changes = read(batch);
        List<Change> all = new ArrayList<>(changes);
        all.addAll(closing);
        context.index().pipeline().write(all);
        if (context.shared()) {
            confirm(batch, changes);
        }
    }

    /**
     * The locks do not reach other processes, so this write may have replaced a newer one. It stands only once a read
     * that follows it agrees.
     */
    private void confirm(List<Target> batch, List<Change> first) {
        List<Change> written = first;
        for (int i = 0; i < MAX_CHECKS; i++) {
            List<Change> current = read(batch);
            if (contents(current).equals(contents(written))) {
                return;
            }
            context.index().pipeline().write(current);
            written = current;
        }
        batch.forEach(target -> unconfirmed.add(target.root(), target.id()));
    }

    private List<Change> read(List<Target> batch) {
        reader.reset();
        Map<Dependency, List<Target>> byType = new LinkedHashMap<>();
        batch.forEach(target ->
                byType.computeIfAbsent(target.root(), root -> new ArrayList<>()).add(target));
        List<Change> changes = new ArrayList<>();
        byType.forEach((root, targets) -> {
            List<@Nullable Object> entities =
                    reader.load(root.entity(), targets.stream().map(Target::id).toList());
            for (int i = 0; i < targets.size(); i++) {
                changes.add(change(targets.get(i).model(), targets.get(i).id(), entities.get(i)));
            }
        });
        return changes;
    }

    private <T> Change change(TypeModel<T> model, Object id, @Nullable Object entity) {
        return entity == null
                ? Change.delete(model.schema(), model.idOfKey(id))
                : Change.put(context.index().pipeline().row(model, model.type().cast(entity)));
    }

    private static List<Object> contents(List<Change> changes) {
        List<Object> contents = new ArrayList<>();
        for (Change change : changes) {
            Row row = change.row();
            contents.add(
                    row == null
                            ? change.id()
                            : Arrays.stream(row.values())
                                    .map(ReindexPass::comparable)
                                    .toList());
        }
        return contents;
    }

    /** Lists are compared without their order, which a set or a bag does not keep from one read to the next. */
    private static @Nullable Object comparable(@Nullable Object value) {
        Map<@Nullable Object, @Nullable Object> parts = new HashMap<>();
        if (value instanceof List<?> list) {
            Map<@Nullable Object, Integer> counts = new HashMap<>();
            list.forEach(element -> counts.merge(comparable(element), 1, Integer::sum));
            return counts;
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((name, part) -> parts.put(name, comparable(part)));
            return parts;
        } else if (value instanceof byte[] bytes) {
            return ByteBuffer.wrap(bytes);
        }
        return value instanceof float[] vector ? FloatBuffer.wrap(vector) : value;
    }
}
