package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSet;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.BitDocIdSet;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.DocIdSetBuilder;
import org.jspecify.annotations.Nullable;

/** Documents that were gathered beforehand, such as those of the rarer words with some prefix. */
final class MergedSource extends DocSource {

    private final List<DocIdSet> bySegment;
    private final long cost;
    private @Nullable DocIdSetIterator docs;
    private @Nullable Bits bits;

    MergedSource(List<DocIdSet> bySegment, long cost) {
        this.bySegment = bySegment;
        this.cost = cost;
    }

    static MergedSource of(IndexSearcher searcher, Query query) throws IOException {
        Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
        List<DocIdSet> bySegment = new ArrayList<>();
        long cost = 0;
        for (LeafReaderContext leaf : searcher.getIndexReader().leaves()) {
            Scorer scorer = weight.scorer(leaf);
            DocIdSet docs = DocIdSet.EMPTY;
            if (scorer != null) {
                DocIdSetBuilder builder = new DocIdSetBuilder(leaf.reader().maxDoc());
                cost += scorer.iterator().cost();
                builder.add(scorer.iterator());
                docs = builder.build();
            }
            bySegment.add(docs);
        }
        return new MergedSource(bySegment, cost);
    }

    @Override
    long cost() {
        return cost;
    }

    @Override
    boolean isIn(int segment) {
        return !bySegment.get(segment).equals(DocIdSet.EMPTY);
    }

    @Override
    boolean load() {
        docs = null;
        bits = bySegment.get(leaf()) instanceof BitDocIdSet set ? set.bits() : null;
        return bits != null;
    }

    @Override
    DocIdSetIterator iterator() throws IOException {
        return Objects.requireNonNullElseGet(bySegment.get(leaf()).iterator(), DocIdSetIterator::empty);
    }

    @Override
    long read(Batch batch) throws IOException {
        long found = 0;
        if (bits != null) {
            for (long rest = batch.alive; rest != 0; rest &= rest - 1) {
                found |= bits.get(batch.docs[Batch.first(rest)]) ? Long.lowestOneBit(rest) : 0;
            }
            return found;
        }
        if (docs == null) {
            docs = iterator();
        }
        int current = docs.docID();
        for (long rest = batch.alive; rest != 0; rest &= rest - 1) {
            int doc = batch.docs[Batch.first(rest)];
            if (current < doc) {
                current = docs.advance(doc);
            }
            if (current == doc) {
                found |= Long.lowestOneBit(rest);
            }
        }
        return found;
    }
}
