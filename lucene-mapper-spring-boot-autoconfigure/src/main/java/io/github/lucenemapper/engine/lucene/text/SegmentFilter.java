package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** The live documents of one segment that pass a filter. */
final class SegmentFilter {

    private final @Nullable Bits live;
    private final @Nullable DocIdSetIterator candidates;
    private final @Nullable TwoPhaseIterator confirmation;
    private final long @Nullable [] bits;

    private SegmentFilter(LeafReader segment, @Nullable Scorer filter) {
        this.live = segment.getLiveDocs();
        this.confirmation = filter == null ? null : filter.twoPhaseIterator();
        if (confirmation != null) {
            this.candidates = confirmation.approximation();
        } else {
            this.candidates = filter == null ? null : filter.iterator();
        }
        FixedBitSet set = candidates == null ? null : BitSetIterator.getFixedBitSetOrNull(candidates);
        this.bits = set == null ? null : set.getBits();
    }

    /**
     * Returns null if the filter is known to match nothing here.
     *
     * @param asked about how many documents will be tested
     */
    static @Nullable SegmentFilter open(LeafReaderContext segment, @Nullable Weight filter, long asked)
            throws IOException {
        if (filter == null) {
            return new SegmentFilter(segment.reader(), null);
        }
        ScorerSupplier supplier = filter.scorerSupplier(segment);
        return supplier == null ? null : new SegmentFilter(segment.reader(), supplier.get(asked));
    }

    /** Returns a document, not before the target, up to which none passes. */
    int next(int target) throws IOException {
        if (candidates == null) {
            return target;
        }
        return candidates.docID() < target ? candidates.advance(target) : candidates.docID();
    }

    /** Returns those that pass among the 64 documents of a word. Words must rise. */
    long passing(int word, long docs) throws IOException {
        long passing = bits == null ? docs : docs & bits[word];
        boolean walked = candidates != null && bits == null;
        for (long rest = walked || live != null || confirmation != null ? passing : 0; rest != 0; rest &= rest - 1) {
            if (!passes(word * Long.SIZE + Long.numberOfTrailingZeros(rest))) {
                passing ^= Long.lowestOneBit(rest);
            }
        }
        return passing;
    }

    private boolean passes(int doc) throws IOException {
        return (live == null || live.get(doc)) && next(doc) == doc && (confirmation == null || confirmation.matches());
    }
}
