package io.github.lucenemapper.sync;

import io.github.lucenemapper.engine.Change;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes one batch to the index: in one write if it can, and else so that what the index refuses holds nothing back. */
final class RowWrite {

    private final ReindexPass.Context context;
    private final Map<SourceId, Change> changes;
    private final List<Change> noteDeletions;
    private final boolean inBackground;
    private final Map<SourceId, RuntimeException> refused = new LinkedHashMap<>();
    private boolean whole;

    /** The notes are deleted only if the whole batch goes in at once. */
    RowWrite(
            ReindexPass.Context context,
            Map<SourceId, Change> changes,
            List<Change> noteDeletions,
            boolean inBackground) {
        this.context = context;
        this.changes = changes;
        this.noteDeletions = noteDeletions;
        this.inBackground = inBackground;
    }

    /** Returns the ids that were refused, each with its reason. It throws if the index is down. */
    Map<SourceId, RuntimeException> run() {
        List<Change> all = new ArrayList<>(changes.values());
        all.addAll(noteDeletions);
        try {
            context.index().pipeline().write(all);
            whole = true;
        } catch (RuntimeException e) {
            // An index that answers a probe may be down for one type alone. No commit has the time to find that out.
            if (IndexWriteGuard.isOutage(e) && !(inBackground && context.guard().probe())) {
                throw e;
            }
            changes.keySet().stream()
                    .collect(Collectors.groupingBy(SourceId::root))
                    .values()
                    .forEach(this::writeOfOneType);
        }
        return refused;
    }

    boolean wasWhole() {
        return whole;
    }

    private void writeOfOneType(List<SourceId> ids) {
        try {
            Batches.isolatingFaults(
                    ids,
                    part -> context.index()
                            .pipeline()
                            .write(part.stream().map(changes::get).toList()),
                    IndexWriteGuard::isOutage,
                    refused::put);
        } catch (RuntimeException outage) {
            if (!inBackground) {
                throw outage;
            }
            ids.forEach(id -> refused.put(id, outage));
        }
    }
}
