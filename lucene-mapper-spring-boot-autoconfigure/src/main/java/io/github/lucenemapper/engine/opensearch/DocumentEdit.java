package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.opensearch.client.Bulk;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchema;
import io.github.lucenemapper.engine.opensearch.layout.Generation;
import io.github.lucenemapper.engine.opensearch.layout.JsonDocuments;
import io.github.lucenemapper.engine.opensearch.layout.SafeNames;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.Quoted;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The saving or the deletion of one document. Each of its requests has a condition that OpenSearch checks, so that one
 * which arrives late or twice changes nothing.
 *
 * @param document the new document, or null to delete it
 * @param change what the caller asked for, if it named the row
 */
record DocumentEdit(
        String documentId,
        @Nullable JsonNode document,
        @Nullable Change change) {

    /** Returns the edits that the changes of one type come to: the last for each id. */
    static List<DocumentEdit> of(AnalyzedSchema type, List<Change> changes) {
        Map<String, Change> last = new LinkedHashMap<>();
        changes.forEach(change -> last.put(change.id(), change));
        return last.values().stream().map(change -> of(type, change)).toList();
    }

    static DocumentEdit of(AnalyzedSchema type, Change change) {
        JsonNode document = change.row() == null ? null : JsonDocuments.of(type, change.row());
        return new DocumentEdit(SafeNames.documentId(change.id()), document, change);
    }

    static String idOf(Row row) {
        return SafeNames.documentId(row.id());
    }

    /** Returns the row that is saved, or null for a deletion. */
    @Nullable
    Row row() {
        return change == null ? null : change.row();
    }

    static DocumentEdit deleting(String documentId) {
        return new DocumentEdit(documentId, null, null);
    }

    /** Returns the deletion of a search hit, which holds only while the document is still the same. */
    static Bulk.Item deleteUnchanged(Generation generation, JsonNode hit) {
        DocumentEdit edit = deleting(hit.required("_id").stringValue());
        ObjectNode target = edit.target(generation)
                .set("if_seq_no", hit.required("_seq_no"))
                .set("if_primary_term", hit.required("_primary_term"));
        return edit.item(generation, target, null);
    }

    /** Returns the edit on the condition that the document, present or recently deleted, has no higher version. */
    Bulk.Item above(Generation generation, long version) {
        return item(
                generation, target(generation).put("version", version).put("version_type", "external_gte"), document);
    }

    /**
     * Returns the edit for a generation that is being filled, where the highest version wins whatever the order of
     * arrival. A deletion leaves a marker, because OpenSearch soon forgets the version of a deleted document.
     */
    Bulk.Item filling(Generation generation, long version) {
        ObjectNode target = target(generation).put("version", version).put("version_type", "external_gte");
        return item(generation, target, document != null ? document : JsonDocuments.deletionMarker());
    }

    private ObjectNode target(Generation generation) {
        return Json.object().put("_index", generation.writeAlias()).put("_id", documentId);
    }

    private Bulk.Item item(Generation generation, ObjectNode target, @Nullable JsonNode content) {
        return new Bulk.Item(
                () -> generation.type() + " " + Quoted.of(change != null ? change.id() : documentId),
                target,
                content == null ? null : JsonDocuments.inFormat(generation.format(), content));
    }
}
