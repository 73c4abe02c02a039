package io.github.lucenemapper.sync;

import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.embedding.EmbeddingFailureException;
import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.StoredEmbedding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The vectors of one batch of a pass, computed from a read of their own before the ids are locked. So a slow embedder
 * holds no lock and no database transaction, and a failing one holds back only the rows that need it.
 */
final class VectorPrefetch {

    private final Map<SourceId, @Nullable StoredEmbedding> vectors = new HashMap<>();
    private final Map<SourceId, RuntimeException> failed = new LinkedHashMap<>();

    /** Embeds the rows that were read. It may run on another thread, and throws only if the index is down. */
    static VectorPrefetch of(MappedIndex index, Map<SourceId, Change> read) {
        VectorPrefetch prefetch = new VectorPrefetch();
        List<SourceId> present = new ArrayList<>(read.keySet());
        present.removeIf(id -> Objects.requireNonNull(read.get(id)).row() == null);
        try {
            Batches.isolatingFaults(
                    present,
                    ids -> prefetch.embed(index, ids, read),
                    failure -> isOutage(index, failure),
                    prefetch.failed::put);
        } catch (EmbeddingFailureException down) {
            present.stream()
                    .filter(id -> !prefetch.vectors.containsKey(id))
                    .forEach(id -> prefetch.failed.put(id, down));
        }
        return prefetch;
    }

    private void embed(MappedIndex index, List<SourceId> ids, Map<SourceId, Change> read) {
        List<Row> rows = index.pipeline()
                .embedded(ids.stream()
                        .map(id -> Objects.requireNonNull(
                                Objects.requireNonNull(read.get(id)).row()))
                        .toList());
        for (int i = 0; i < ids.size(); i++) {
            vectors.put(ids.get(i), StoredEmbedding.in(rows.get(i)));
        }
    }

    /** An embedder that still answers for another text has refused one of these. */
    private static boolean isOutage(MappedIndex index, RuntimeException failure) {
        return failure instanceof EmbeddingFailureException
                ? !index.embedder().answers()
                : IndexWriteGuard.isOutage(failure);
    }

    Map<SourceId, RuntimeException> failed() {
        return failed;
    }

    /** Gives a row its vector. If its text has changed since the first read, the pipeline sees that by the digest. */
    Change attachTo(SourceId id, Change change) {
        Row row = change.row();
        StoredEmbedding vector = vectors.get(id);
        return row == null || vector == null ? change : Change.put(StoredEmbedding.put(row, vector));
    }
}
