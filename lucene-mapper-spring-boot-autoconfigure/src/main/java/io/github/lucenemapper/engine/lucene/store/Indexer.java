package io.github.lucenemapper.engine.lucene.store;

import io.github.lucenemapper.engine.lucene.layout.Catalog;
import io.github.lucenemapper.engine.lucene.layout.DocumentBuilder;
import io.github.lucenemapper.engine.lucene.layout.DocumentBuilders;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.IndexWriter;
import org.springframework.dao.ConcurrencyFailureException;

/**
 * Applies operations to the index writer, and to the hidden generation of a type that is being rebuilt. The caller
 * keeps the catalog and the set of rebuilds from changing meanwhile.
 */
final class Indexer {

    private final IndexWriter writer;
    private final DocumentBuilders documents;
    private final Map<String, HiddenGeneration> shadows = new ConcurrentHashMap<>();

    Indexer(IndexWriter writer, DocumentBuilders documents) {
        this.writer = writer;
        this.documents = documents;
    }

    /** Fails unless rows of this schema can be written. */
    void check(TypeSchema schema, Catalog catalog) {
        catalog.require(schema);
        HiddenGeneration shadow = shadows.get(schema.name());
        if (shadow != null && !shadow.target().fits(schema)) {
            throw Catalog.changedElsewhere(schema);
        }
    }

    void apply(Operation operation, Catalog catalog) throws IOException {
        IndexedType live = catalog.require(operation.schema());
        HiddenGeneration shadow = shadows.get(live.schema().name());
        if (shadow == null) {
            apply(operation, live);
        } else if (operation instanceof Operation.Put put) {
            applyToBoth(operation, put.row().id(), live, shadow);
        } else if (operation instanceof Operation.Delete delete) {
            applyToBoth(operation, delete.id(), live, shadow);
        } else {
            shadow.noteDeleteAll();
            apply(operation, live);
            apply(operation, shadow.target());
        }
    }

    private void applyToBoth(Operation operation, String id, IndexedType live, HiddenGeneration shadow)
            throws IOException {
        synchronized (shadow.lockFor(id)) {
            apply(operation, live);
            apply(operation, shadow.target());
            shadow.noteWrite(id);
        }
    }

    private void apply(Operation operation, IndexedType type) throws IOException {
        if (operation instanceof Operation.Put put) {
            put(put, type);
        } else if (operation instanceof Operation.Delete delete) {
            writer.deleteDocuments(type.idTerm(delete.id()));
        } else {
            writer.deleteDocuments(type.generationTerm());
        }
    }

    /** A failure that leaves the writer sound is the document's own, and the row's former document stays. */
    private void put(Operation.Put put, IndexedType type) throws IOException {
        try {
            writer.updateDocument(
                    type.idTerm(put.row().id()), documents.of(type).build(put.row(), put.encoded()));
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            if (!writer.isOpen() || writer.getTragicException() != null) {
                throw new IOException(e);
            }
            throw DocumentBuilder.unindexable(
                    put.row(), e instanceof Exception plain ? plain : new IllegalStateException(e));
        }
    }

    /** Deletes the matches in bounded memory. No other write and no load is in flight. */
    void delete(MatchedDocuments matched) throws IOException {
        HiddenGeneration shadow = shadows.get(matched.type().schema().name());
        if (shadow != null) {
            shadow.noteDeletion(matched);
        }
        matched.forEachId(id -> {
            writer.deleteDocuments(matched.type().idTerm(id));
            if (shadow != null) {
                writer.deleteDocuments(shadow.target().idTerm(id));
            }
        });
    }

    void load(Row row, HiddenGeneration shadow) throws IOException {
        synchronized (shadow.lockFor(row.id())) {
            if (!shadow.isOutdated(row.id())) {
                apply(new Operation.Put(row), shadow.target());
            }
        }
    }

    /** Starts to mirror the writes to a type into a hidden generation. */
    void mirror(String typeName, HiddenGeneration shadow) {
        if (shadows.putIfAbsent(typeName, shadow) != null) {
            throw new ConcurrencyFailureException(
                    typeName + " is being rebuilt already. Wait for that rebuild to end.");
        }
    }

    void stopMirroring(HiddenGeneration shadow) {
        shadows.values().remove(shadow);
    }

    /** Deletes a generation that the catalog does not have, or has no longer. */
    void discard(IndexedType type) throws IOException {
        writer.deleteDocuments(type.generationTerm());
        documents.forget(type);
    }
}
