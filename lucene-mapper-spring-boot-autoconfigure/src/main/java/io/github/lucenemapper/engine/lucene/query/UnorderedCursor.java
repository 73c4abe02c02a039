package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.lucene.layout.StoredRowReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/** Walks the matches of each query as they lie in the index, in constant memory. */
final class UnorderedCursor implements Cursor {

    private final IndexSearcher searcher;
    private final StoredRowReader rows;
    private final Iterator<Weight> weights;
    private Iterator<LeafReaderContext> leaves = Collections.emptyIterator();
    private DocIdSetIterator docs = DocIdSetIterator.empty();
    private @Nullable Weight weight;
    private @Nullable Bits live;
    private int docBase;

    UnorderedCursor(Snapshot snapshot, List<Query> queries) throws IOException {
        searcher = snapshot.searcher();
        rows = snapshot.rowReader();
        List<Weight> all = new ArrayList<>();
        for (Query query : queries) {
            all.add(CollectorPass.weight(searcher, query, ScoreMode.COMPLETE_NO_SCORES));
        }
        weights = all.iterator();
    }

    @Override
    public @Nullable RowMatch next() throws IOException {
        do {
            for (int doc = docs.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = docs.nextDoc()) {
                if (live == null || live.get(doc)) {
                    return new RowMatch(rows.read(docBase + doc), Float.NaN, List.of());
                }
            }
        } while (nextSegment());
        return null;
    }

    private boolean nextSegment() throws IOException {
        while (!leaves.hasNext()) {
            if (!weights.hasNext()) {
                return false;
            }
            weight = weights.next();
            leaves = searcher.getIndexReader().leaves().iterator();
        }
        LeafReaderContext leaf = leaves.next();
        Scorer scorer = Objects.requireNonNull(weight).scorer(leaf);
        docs = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
        live = leaf.reader().getLiveDocs();
        docBase = leaf.docBase;
        return true;
    }
}
