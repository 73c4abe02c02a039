package io.github.lucenemapper.engine.lucene.store;

import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.schema.TypeSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.lucene.search.Query;
import org.springframework.dao.DataAccessResourceFailureException;

/** Deletes many rows as one write, with no other write in flight. */
record Deletions(OpenIndex index, Supplier<Snapshot> newest) {
    /** A log record is held in memory whole, so a Lucene commit makes a deletion of more rows than this durable. */
    private static final int MAX_LOGGED = 5_000;

    void all(TypeSchema schema) {
        index.journal.exclusively(() -> {
            index.indexer.check(schema, index.journal.catalog());
            log(List.of(new Operation.DeleteAll(schema)));
        });
    }

    long matching(TypeSchema schema, Function<Snapshot, Query> query) {
        return index.journal.exclusive(() -> {
            index.indexer.check(schema, index.journal.catalog());
            try (Snapshot snapshot = newest.get()) {
                MatchedDocuments matched =
                        new MatchedDocuments(snapshot, snapshot.indexed(schema), query.apply(snapshot));
                if (matched.count() > MAX_LOGGED) {
                    commit(matched);
                } else {
                    log(schema, matched);
                }
                return matched.count();
            } catch (IOException e) {
                throw new DataAccessResourceFailureException("Cannot read the index: " + e, e);
            }
        });
    }

    /** No other commit can come in between, and none follows a failure, so a crash keeps all the deletions or none. */
    private void commit(MatchedDocuments matched) {
        index.condition.guard(() -> index.indexer.delete(matched));
        index.journal.commit();
        index.refresher.noteWrites();
    }

    private void log(TypeSchema schema, MatchedDocuments matched) throws IOException {
        List<Operation> operations = new ArrayList<>();
        matched.forEachId(id -> operations.add(new Operation.Delete(schema, id)));
        if (!operations.isEmpty()) {
            log(operations);
        }
    }

    private void log(List<Operation> operations) {
        index.journal.write(List.of(new Write(operations)));
        index.checkpoints.afterWrite();
    }
}
