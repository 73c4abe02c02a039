package io.github.lucenemapper.engine.lucene.store;

import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.lucene.layout.StoredRowReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;

/** The documents of one type that a query matched in a snapshot, at about one bit each. Threads may share it. */
final class MatchedDocuments {
    interface IdVisitor {
        void accept(String id) throws IOException;
    }

    private record Segment(LeafReaderContext leaf, BitSet docs) {}

    private final Snapshot snapshot;
    private final IndexedType type;
    private final List<Segment> segments = new ArrayList<>();
    private long count;

    /** The snapshot, or one that it {@linkplain Snapshot#share shares}, must stay open while this is used. */
    MatchedDocuments(Snapshot snapshot, IndexedType type, Query query) throws IOException {
        IndexSearcher searcher = snapshot.searcher();
        Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
        for (LeafReaderContext leaf : searcher.getIndexReader().leaves()) {
            Scorer scorer = weight.scorer(leaf);
            if (scorer != null) {
                collect(leaf, scorer.iterator());
            }
        }
        this.type = type;
        this.snapshot = snapshot;
    }

    private void collect(LeafReaderContext leaf, DocIdSetIterator matches) throws IOException {
        Bits live = leaf.reader().getLiveDocs();
        BitSet docs = new BitSet();
        while (matches.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            if (live == null || live.get(matches.docID())) {
                docs.set(matches.docID());
                count++;
            }
        }
        if (!docs.isEmpty()) {
            segments.add(new Segment(leaf, docs));
        }
    }

    Snapshot snapshot() {
        return snapshot;
    }

    IndexedType type() {
        return type;
    }

    long count() {
        return count;
    }

    void forEachId(IdVisitor visitor) throws IOException {
        StoredRowReader rows = snapshot.rowReader();
        for (Segment segment : segments) {
            for (int doc = segment.docs().nextSetBit(0);
                    doc >= 0;
                    doc = segment.docs().nextSetBit(doc + 1)) {
                visitor.accept(rows.id(segment.leaf().docBase + doc));
            }
        }
    }

    boolean contains(String id) throws IOException {
        Term term = type.idTerm(id);
        for (Segment segment : segments) {
            PostingsEnum docs = segment.leaf().reader().postings(term, PostingsEnum.NONE);
            while (docs != null && docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
                if (segment.docs().get(docs.docID())) {
                    return true;
                }
            }
        }
        return false;
    }
}
