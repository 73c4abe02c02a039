package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.engine.opensearch.client.Bulk;
import io.github.lucenemapper.engine.opensearch.client.Cluster;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.CatalogStore;
import io.github.lucenemapper.engine.opensearch.layout.ClusterCatalog;
import io.github.lucenemapper.engine.opensearch.layout.Envelopes;
import io.github.lucenemapper.engine.opensearch.layout.Generation;
import io.github.lucenemapper.schema.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/**
 * Sends what this version of a class writes to the indexes of its other versions, in {@link Envelopes}. A write has the
 * same external version in every index, so all of them end with the same last write.
 *
 * @see Inbox
 */
record Forwarder(Cluster cluster, CatalogStore catalogs) {

    private record Letter(String documentId, String content, long version) {

        Bulk.Item to(Generation target, Envelopes kind) {
            return new DocumentEdit(kind.id(documentId), kind.document(content), null).above(target, version);
        }

        static Letter of(JsonNode envelope, long version) {
            return new Letter(Envelopes.documentId(envelope), Envelopes.content(envelope), version);
        }
    }

    /** Takes a catalog that was read after the edits were applied. */
    void forward(Generation own, List<AppliedEdit> edits, ClusterCatalog catalog) {
        if (catalog.otherVersions(own).isEmpty()) {
            return;
        }
        List<Letter> letters = edits.stream()
                .map(applied -> new Letter(
                        applied.edit().documentId(),
                        Envelopes.contentOf(own, applied.edit().row()),
                        applied.version()))
                .toList();
        deliver(own, letters, catalog);
    }

    /** Reads the catalog after each delivery, because a rebuild that began meanwhile may have missed it. */
    private void deliver(Generation own, List<Letter> letters, ClusterCatalog first) {
        Set<String> reached = new HashSet<>();
        for (ClusterCatalog catalog = first; !letters.isEmpty(); catalog = catalogs.abandonExpired()) {
            List<Generation> open = catalog.otherVersions(own).stream()
                    .filter(other -> !reached.contains(other.index()))
                    .toList();
            if (open.isEmpty()) {
                return;
            }
            for (Generation other : open) {
                // If its index is missing, it has been replaced, or nothing can be served from it anyway.
                send(other, Envelopes.FORWARDED, letters);
                reached.add(other.index());
            }
        }
    }

    private void send(Generation target, Envelopes kind, List<Letter> letters) {
        Bulk.arrived(Bulk.sendAndRefresh(
                cluster, letters.stream().map(letter -> letter.to(target, kind)).toList()));
    }

    /** Keeps the rows that a rebuild loads for {@link #forwardRebuild}, since it may yet be given up. */
    void stage(Generation target, List<Row> rows) {
        List<Letter> letters = rows.stream()
                .map(row -> new Letter(DocumentEdit.idOf(row), Envelopes.contentOf(target, row), 0))
                .toList();
        send(target, Envelopes.STAGED, letters);
    }

    /** Gives the other versions the content of a committed rebuild, as writes made when it began. */
    void forwardRebuild(Generation own, long version) {
        IndexScan scan = new IndexScan(cluster, own);
        scan.forEachPage(Envelopes.STAGED.query(), page -> {
            deliver(own, page.stream().map(hit -> Letter.of(hit, version)).toList(), catalogs.read());
            Bulk.send(
                    cluster,
                    page.stream()
                            .map(hit -> DocumentEdit.deleteUnchanged(own, hit))
                            .toList());
        });
        for (Generation other : catalogs.read().otherVersions(own)) {
            new IndexScan(cluster, other).forEachPage(Json.object("match_all", Json.object()), page -> {
                List<String> ids =
                        page.stream().map(Envelopes::documentId).distinct().toList();
                List<Letter> deletions = scan.documents(ids)
                        .valueStream()
                        .filter(document -> !Envelopes.isOccupied(document))
                        .map(gone -> new Letter(Envelopes.documentId(gone), Envelopes.contentOf(own, null), version))
                        .toList();
                deliver(own, deletions, catalogs.read());
            });
        }
    }

    /** Gives a generation that is about to be filled from another the writes which that one has not converted. */
    void carryOver(Generation source, Generation target) {
        IndexScan scan = new IndexScan(cluster, source);
        if (source.version().equals(target.version())) {
            // At the version of loaded rows, so that a row which the rebuild has for that id replaces it.
            scan.forEachPage(
                    Envelopes.UNREADABLE.query(),
                    page -> send(
                            target,
                            Envelopes.UNREADABLE,
                            page.stream().map(hit -> Letter.of(hit, 0)).toList()));
            return;
        }
        for (Envelopes kind : List.of(Envelopes.FORWARDED, Envelopes.UNREADABLE)) {
            scan.forEachPage(kind.query(), page -> send(target, Envelopes.FORWARDED, notOvertaken(scan, page)));
        }
    }

    private static List<Letter> notOvertaken(IndexScan scan, List<JsonNode> envelopes) {
        JsonNode documents =
                scan.documents(envelopes.stream().map(Envelopes::documentId).toList());
        List<Letter> letters = new ArrayList<>();
        for (int i = 0; i < envelopes.size(); i++) {
            long version = IndexScan.version(envelopes.get(i));
            if (version >= IndexScan.version(documents.path(i))) {
                letters.add(Letter.of(envelopes.get(i), version));
            }
        }
        return letters;
    }
}
