package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.schema.KeyTerms;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/** Takes the keys of evenly spaced documents. */
final class KeySample {

    private KeySample() {}

    /** Returns the least key of up to so many of the documents that have the field and pass the filter, if there is one. */
    static List<Object> of(IndexSearcher searcher, @Nullable Query filter, String name, KeyTerms terms, int size)
            throws IOException {
        Query exists = KeyQueries.exists(name, terms);
        Query having = filter == null
                ? exists
                : new BooleanQuery.Builder()
                        .add(exists, BooleanClause.Occur.FILTER)
                        .add(filter, BooleanClause.Occur.FILTER)
                        .build();
        long total = searcher.count(having);
        Weight weight = CollectorPass.weight(searcher, having, ScoreMode.COMPLETE_NO_SCORES);
        List<Object> sample = new ArrayList<>();
        long seen = 0;
        for (LeafReaderContext leaf : searcher.getIndexReader().leaves()) {
            Scorer scorer = weight.scorer(leaf);
            DocIdSetIterator docs = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
            Bits live = leaf.reader().getLiveDocs();
            SegmentKeys keys = SegmentKeys.of(leaf.reader(), name, terms);
            for (int doc = docs.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = docs.nextDoc()) {
                if ((live == null || live.get(doc))
                        && seen++ * size >= sample.size() * total
                        && keys.advance(doc) > 0) {
                    sample.add(keys.key(keys.next()));
                }
            }
        }
        return sample;
    }
}
