package io.github.lucenemapper.sync;

import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.mapping.MappingException;

/**
 * The suspects of a source that can be read by id. Once the scan has ended it reads the source, the notes, the index and
 * the source again, in that order. A commit that the first read sees is then either noted or indexed, and a later one
 * shows in the second read, so any other difference is drift. It is written as a commit's changes are.
 */
final class RereadSuspects implements Suspects {

    private final Context context;
    private final TypeSchema schema;
    private final Origin root;
    private final Reconciler reconciler;
    private final IdSpool suspects = new IdSpool();

    /** The ids of one batch that have drifted, and those that differ because a commit is on its way. */
    private record Verdict(Map<SourceId, DriftTally.Kind> drift, Map<SourceId, DriftTally.Kind> inFlight) {}

    RereadSuspects(Context context, TypeSource.Lookup lookup) {
        this.context = context;
        this.schema = context.model().schema();
        this.root = lookup.root();
        this.reconciler = lookup.reconciler();
    }

    @Override
    public void addDiffering(List<Row> rows) {
        rows.forEach(row -> suspects.add(row.id()));
    }

    @Override
    public void addUnreadable(String id, RuntimeException cause) {
        if (cause instanceof MappingException) {
            context.tally().addUnreadable(schema, id, cause);
        } else {
            suspects.add(id);
        }
    }

    @Override
    public void addUnseen(String id) {
        suspects.add(id);
    }

    @Override
    public void finish(boolean mayDelete, Runnable beforeBatch) {
        suspects.forEachBatch(texts -> {
            beforeBatch.run();
            Verdict verdict = judge(texts.stream()
                    .map(text -> SourceId.ofText(root, context.model(), text))
                    .toList());
            if (context.writes()) {
                context.watch().unwatched(() -> write(verdict, mayDelete));
            }
            verdict.drift().forEach((id, kind) -> context.tally().add(kind, id.text()));
        });
    }

    private Verdict judge(List<SourceId> ids) {
        Failures failures = new Failures();
        Verdict verdict = new Verdict(new LinkedHashMap<>(), new LinkedHashMap<>());
        try (SourceReader reader = reconciler.source().reader()) {
            SourceRows source = new SourceRows(context.index(), reader, failures);
            reader.begin();
            Map<SourceId, Change> first = source.read(ids);
            reader.end();
            StaleIds noted = reconciler.recentlyNoted(root);
            Map<SourceId, DriftTally.Kind> differing = compareWithIndex(first);
            reader.begin();
            Set<String> committing =
                    source.affectedBy(noted).stream().map(SourceId::objectId).collect(Collectors.toSet());
            Map<SourceId, Change> second = source.read(List.copyOf(differing.keySet()));
            differing.forEach((id, kind) -> {
                Change again = second.get(id);
                if (again != null && !context.watch().wasWritten(id.text())) {
                    boolean steady = RowContents.same(
                            Objects.requireNonNull(first.get(id)).row(), again.row());
                    (steady && !committing.contains(id.objectId()) ? verdict.drift() : verdict.inFlight())
                            .put(id, kind);
                }
            });
        }
        failures.requireNoOutage(schema.name());
        countUnreadable(ids, failures);
        return verdict;
    }

    private Map<SourceId, DriftTally.Kind> compareWithIndex(Map<SourceId, Change> read) {
        Iterator<@Nullable Row> stored = context.index()
                .gateway()
                .get(schema, read.keySet().stream().map(SourceId::text).toList())
                .iterator();
        Map<SourceId, DriftTally.Kind> differing = new LinkedHashMap<>();
        read.forEach((id, change) -> {
            DriftTally.Kind kind = context.comparator().difference(change.row(), stored.next());
            if (kind != null) {
                differing.put(id, kind);
            }
        });
        return differing;
    }

    /** Ids in flight are written too, since their note may be one that a crash left. */
    private void write(Verdict verdict, boolean mayDelete) {
        List<SourceId> ids = Stream.concat(verdict.drift().entrySet().stream(), verdict.inFlight().entrySet().stream())
                .filter(entry -> mayDelete || entry.getValue() != DriftTally.Kind.EXTRA)
                .map(Map.Entry::getKey)
                .toList();
        if (ids.isEmpty()) {
            return;
        }
        Failures failures = reconciler.repair(
                StaleIds.of(root, ids.stream().map(SourceId::key).toList()));
        failures.requireNoOutage(schema.name());
        countUnreadable(ids, failures);
        verdict.drift().keySet().removeIf(id -> failures.causeFor(id) != null);
        context.tally()
                .addRepaired(ids.stream().filter(verdict.drift()::containsKey).count());
    }

    private void countUnreadable(List<SourceId> ids, Failures failures) {
        for (SourceId id : ids) {
            RuntimeException cause = failures.causeFor(id);
            if (cause != null) {
                context.tally().addUnreadable(schema, id.text(), cause);
            }
        }
    }

    @Override
    public void close() {
        suspects.close();
    }
}
