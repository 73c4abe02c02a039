package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.engine.opensearch.client.Bulk;
import io.github.lucenemapper.engine.opensearch.client.Bulk.Outcome;
import io.github.lucenemapper.engine.opensearch.client.Cluster;
import io.github.lucenemapper.engine.opensearch.client.ErrorResponseException;
import io.github.lucenemapper.engine.opensearch.layout.Generation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/** What became of some edits that were sent to one generation. */
final class EditBatch {

    record Refusal(DocumentEdit edit, ErrorResponseException reason) {}

    private final List<AppliedEdit> applied = new ArrayList<>();
    private final List<Refusal> refusals = new ArrayList<>();
    private boolean indexMissing;

    private EditBatch() {}

    /**
     * Writes each edit above the version that its document has. A conflict, as with a clock that is ahead, is answered
     * with a higher version, so the order of writes that have returned does not depend on clocks.
     */
    static EditBatch write(
            Function<List<Bulk.Item>, List<Outcome>> sender,
            VersionClock clock,
            Generation generation,
            List<DocumentEdit> edits) {
        EditBatch batch = new EditBatch();
        List<DocumentEdit> open = edits;
        while (!open.isEmpty()) {
            long version = clock.next();
            List<Outcome> outcomes = sender.apply(
                    open.stream().map(edit -> edit.above(generation, version)).toList());
            List<DocumentEdit> overtaken = new ArrayList<>();
            for (int i = 0; i < open.size(); i++) {
                if (outcomes.get(i) instanceof Outcome.Conflict conflict) {
                    clock.observe(conflict.currentVersion());
                    overtaken.add(open.get(i));
                } else {
                    batch.record(open.get(i), version, outcomes.get(i));
                }
            }
            open = overtaken;
        }
        return batch;
    }

    /**
     * Deletes the hits that no other write has changed since.
     *
     * @param leastVersion what the deletions' versions are raised to, for rows that a rebuild loaded without one
     */
    static EditBatch deleteUnchanged(Cluster cluster, Generation generation, List<JsonNode> hits, long leastVersion) {
        EditBatch batch = new EditBatch();
        List<Outcome> outcomes = Bulk.sendAndRefresh(
                cluster,
                hits.stream()
                        .map(hit -> DocumentEdit.deleteUnchanged(generation, hit))
                        .toList());
        for (int i = 0; i < hits.size(); i++) {
            JsonNode hit = hits.get(i);
            DocumentEdit edit = DocumentEdit.deleting(hit.required("_id").stringValue());
            long version = Math.max(leastVersion, hit.required("_version").asLong() + 1);
            if (!(outcomes.get(i) instanceof Outcome.Conflict conflict)) {
                batch.record(edit, version, outcomes.get(i));
            } else if (!conflict.documentExists()) {
                // It may be this very deletion that came first, in an attempt whose answer was lost.
                batch.applied.add(
                        AppliedEdit.after(edit, version, hit.required("_seq_no").asLong()));
            }
        }
        return batch;
    }

    private void record(DocumentEdit edit, long version, Outcome outcome) {
        if (outcome instanceof Outcome.Applied done) {
            applied.add(AppliedEdit.at(edit, version, done.sequenceNumber()));
        } else if (outcome instanceof Outcome.Refused refused) {
            refusals.add(new Refusal(edit, refused.reason()));
        } else {
            indexMissing = true;
        }
    }

    List<AppliedEdit> applied() {
        return applied;
    }

    /** Counts the edits that are certainly this batch's own work. */
    long confirmed() {
        return applied.stream().filter(AppliedEdit::isConfirmed).count();
    }

    List<Refusal> refusals() {
        return refusals;
    }

    boolean indexMissing() {
        return indexMissing;
    }
}
