package io.github.lucenemapper.sync;

import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.data.mapping.MappingException;

/** Turns stale ids into the changes that would bring the index up to date. A bad row fails alone. For one thread. */
final class SourceRows {

    private static final Log LOG = LogFactory.getLog(SourceRows.class);

    private final MappedIndex index;
    private final SourceReader reader;
    private final Failures failures;

    SourceRows(MappedIndex index, SourceReader reader, Failures failures) {
        this.index = index;
        this.reader = reader;
        this.failures = failures;
    }

    /** Owners are looked up after the commit, or one that another transaction has just added would be missed. */
    List<SourceId> affectedBy(StaleIds stale) {
        StaleIds roots = new StaleIds();
        stale.forEach((origin, ids) -> {
            for (List<Object> batch : Batches.of(ids)) {
                isolating(
                        batch,
                        part -> roots.addAll(origin.root(), reader.affected(origin, new LinkedHashSet<>(part))),
                        (id, cause) -> failures.add(origin, id, cause));
            }
        });
        List<SourceId> affected = new ArrayList<>();
        roots.forEach((root, keys) -> {
            TypeModel<?> model = index.types().model(root.type());
            for (Object key : keys) {
                try {
                    affected.add(SourceId.ofKey(root, model, key));
                } catch (MappingException e) {
                    LOG.error("A row of " + root.name() + " can never be indexed. " + e.getMessage());
                }
            }
        });
        return affected;
    }

    /** Returns a change for each id that could be read; for one that spans tenants, a change for each of them. */
    Map<SourceId, Change> read(List<SourceId> batch) {
        Map<Origin, List<SourceId>> byType = new LinkedHashMap<>();
        batch.forEach(id ->
                byType.computeIfAbsent(id.root(), root -> new ArrayList<>()).add(id));
        Map<SourceId, Change> changes = new LinkedHashMap<>();
        byType.forEach((root, ids) -> isolating(ids, part -> changes.putAll(readOfOneType(root, part)), failures::add));
        return changes;
    }

    private Map<SourceId, Change> readOfOneType(Origin root, List<SourceId> ids) {
        TypeModel<?> model = ids.get(0).model();
        Map<String, Row> rows = new HashMap<>();
        for (Object object : reader.load(
                root, ids.stream().map(SourceId::sourceKey).distinct().toList())) {
            Row row = row(model, object);
            rows.put(row.id(), row);
        }
        Map<SourceId, Change> changes = new LinkedHashMap<>();
        for (SourceId id : ofSingleTenants(ids, rows.keySet())) {
            Row row = rows.get(id.text());
            if (row != null) {
                changes.put(id, Change.put(row));
            } else if (reader.isGone(root, id.sourceKey())) {
                changes.put(id, Change.delete(model.schema(), id.text()));
            }
        }
        return changes;
    }

    /** The tenants that have an id in the index count too, since its object may have been deleted or have moved. */
    private Collection<SourceId> ofSingleTenants(List<SourceId> ids, Set<String> inSource) {
        Set<String> spanning = ids.stream()
                .filter(SourceId::spansTenants)
                .map(SourceId::objectId)
                .collect(Collectors.toSet());
        if (spanning.isEmpty()) {
            return ids;
        }
        SourceId first = ids.get(0);
        TypeSchema schema = first.model().schema();
        Stream<SourceId> found = Stream.concat(inSource.stream(), index.gateway().rowIds(schema, spanning).stream())
                .filter(rowId -> spanning.contains(schema.objectId(rowId)))
                .map(rowId -> SourceId.ofText(first.root(), first.model(), rowId));
        return Stream.concat(ids.stream().filter(id -> !id.spansTenants()), found)
                .distinct()
                .toList();
    }

    private <T> Row row(TypeModel<T> model, Object object) {
        return index.pipeline().row(model, model.type().cast(object));
    }

    /** An outage fails the whole batch but no other, since it may concern one table alone. */
    private <T> void isolating(List<T> batch, Consumer<List<T>> read, BiConsumer<T, RuntimeException> failed) {
        try {
            Batches.isolatingFaults(batch, read, failure -> !reader.recover(failure), failed);
        } catch (RuntimeException outage) {
            failures.markOutage(outage);
            batch.forEach(element -> failed.accept(element, outage));
        }
    }
}
