package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;

/** Walks live documents, by their number in the whole index. */
final class LiveMatches {

    private LiveMatches() {}

    /** Hands each match to a test until that fails, and tells whether all passed. */
    static boolean all(IndexSearcher searcher, Query query, IntPredicate test) {
        try {
            Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
            for (LeafReaderContext leaf : searcher.getIndexReader().leaves()) {
                Scorer scorer = weight.scorer(leaf);
                Bits live = leaf.reader().getLiveDocs();
                DocIdSetIterator docs = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
                for (int doc = docs.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = docs.nextDoc()) {
                    if ((live == null || live.get(doc)) && !test.test(leaf.docBase + doc)) {
                        return false;
                    }
                }
            }
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean matches(IndexSearcher searcher, Query query, int doc) throws IOException {
        List<LeafReaderContext> leaves = searcher.getIndexReader().leaves();
        LeafReaderContext leaf = leaves.get(ReaderUtil.subIndex(doc, leaves));
        Scorer scorer = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1)
                .scorer(leaf);
        return scorer != null && scorer.iterator().advance(doc - leaf.docBase) == doc - leaf.docBase;
    }

    /** Hands over the first documents of the set that have the word on which the entry stands, and counts them. */
    static int forEach(TermsEnum entry, FixedBitSet among, int max, IntConsumer action) throws IOException {
        PostingsEnum docs = entry.postings(null, PostingsEnum.NONE);
        int count = 0;
        for (int doc = docs.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS && count < max; doc = docs.nextDoc()) {
            if (among.get(doc)) {
                action.accept(doc);
                count++;
            }
        }
        return count;
    }
}
