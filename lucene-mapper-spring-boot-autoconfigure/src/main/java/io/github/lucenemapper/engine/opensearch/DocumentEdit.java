package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.opensearch.client.Bulk;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchema;
import io.github.lucenemapper.engine.opensearch.layout.Generation;
import io.github.lucenemapper.engine.opensearch.layout.JsonDocuments;
import io.github.lucenemapper.engine.opensearch.layout.SafeNames;
import io.github.lucenemapper.support.Quoted;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The saving or the deletion of one document.
 *
 * @param document the new document, or null to delete it
 * @param seen the search hit of the document, if it may only be deleted while it is still the same
 */
record DocumentEdit(
        String documentId,
        @Nullable JsonNode document,
        @Nullable JsonNode seen) {

    static DocumentEdit deleteUnchanged(JsonNode hit) {
        return new DocumentEdit(hit.required("_id").stringValue(), null, hit);
    }

    Bulk.Item item(Generation generation) {
        ObjectNode target = target(generation);
        if (seen != null) {
            target.set("if_seq_no", seen.required("_seq_no")).set("if_primary_term", seen.required("_primary_term"));
        }
        return new Bulk.Item(
                () -> subject(generation),
                target,
                document == null ? null : JsonDocuments.inFormat(generation.format(), document));
    }

    /**
     * Returns the edit for a generation that is being filled, where the highest version wins whatever the order of
     * arrival. A deletion leaves a marker, because OpenSearch soon forgets the version of a deleted document.
     */
    Bulk.Item versionedItem(Generation generation, long version) {
        ObjectNode target = target(generation).put("version", version).put("version_type", "external_gte");
        return new Bulk.Item(
                () -> subject(generation),
                target,
                document != null
                        ? JsonDocuments.inFormat(generation.format(), document)
                        : JsonDocuments.deletionMarker());
    }

    private ObjectNode target(Generation generation) {
        return Json.object().put("_index", generation.writeAlias()).put("_id", documentId);
    }

    private String subject(Generation generation) {
        return generation.type() + " " + Quoted.of(documentId);
    }

    /** Returns the edits that the changes of one type come to: the last for each id. */
    static List<DocumentEdit> of(AnalyzedSchema type, List<Change> changes) {
        Map<String, Change> last = new LinkedHashMap<>();
        changes.forEach(change -> last.put(change.id(), change));
        return last.values().stream()
                .map(change -> new DocumentEdit(
                        SafeNames.documentId(change.id()),
                        change.row() == null ? null : JsonDocuments.of(type, change.row()),
                        null))
                .toList();
    }
}
