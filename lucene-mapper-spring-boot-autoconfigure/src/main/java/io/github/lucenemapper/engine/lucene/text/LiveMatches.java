package io.github.lucenemapper.engine.lucene.text;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.IntConsumer;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Walks live documents, by their number in the whole index. */
final class LiveMatches {

    /** Postings that are this many times longer than a set are skipped through. */
    private static final int SPARSE = 32;

    private LiveMatches() {}

    /** Tells whether a document matches, from one number up to just before another. */
    static boolean exist(TextQuery query, int from, int to) {
        boolean[] found = {false};
        walk(query, new MatchSink() {
            @Override
            public void accept(int doc, float score) {
                found[0] |= from <= doc && doc < to;
            }

            @Override
            public int nextWanted(int doc) {
                return found[0] || doc >= to ? NO_MORE_DOCS : Math.max(doc, from);
            }
        });
        return found[0];
    }

    static FixedBitSet all(TextQuery query) {
        // The last word of a segment may reach past its end.
        FixedBitSet matches = new FixedBitSet(query.reader().maxDoc() + 2 * Long.SIZE);
        long[] words = matches.getBits();
        walk(query, new MatchSink() {
            @Override
            public void accept(int doc, float score) {
                matches.set(doc);
            }

            @Override
            public void acceptAll(int first, long docs) {
                int shift = first % Long.SIZE;
                words[first / Long.SIZE] |= docs << shift;
                words[first / Long.SIZE + 1] |= shift == 0 ? 0 : docs >>> (Long.SIZE - shift);
            }
        });
        return matches;
    }

    /** Returns the first of the best matches, or null. */
    static @Nullable ScoreDoc best(TextQuery query) {
        ScoreDoc best = new ScoreDoc(NO_MORE_DOCS, Float.NEGATIVE_INFINITY);
        try {
            query.findBest(
                    new MatchSink() {
                        @Override
                        public void accept(int doc, float score) {
                            if (score > best.score || (score == best.score && doc < best.doc)) {
                                best.doc = doc;
                                best.score = score;
                            }
                        }

                        @Override
                        public float threshold() {
                            return best.score;
                        }
                    },
                    () -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return best.doc == NO_MORE_DOCS ? null : best;
    }

    private static void walk(TextQuery query, MatchSink sink) {
        try {
            TextQuery.Walk walk = query.walk(ScoreMode.COMPLETE_NO_SCORES, () -> {});
            for (LeafReaderContext segment : query.reader().leaves()) {
                if (sink.nextWanted(segment.docBase)
                        < segment.docBase + segment.reader().maxDoc()) {
                    walk.over(segment, sink);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Counts the documents of a set that are in some postings. */
    static int count(PostingsEnum docs, FixedBitSet among, long size) throws IOException {
        int count = 0;
        if (size * SPARSE >= docs.cost()) {
            long[] words = among.getBits();
            for (int doc = docs.nextDoc(); doc != NO_MORE_DOCS; doc = docs.nextDoc()) {
                count += (int) (words[doc >> 6] >>> doc & 1);
            }
            return count;
        }
        for (int doc = among.nextSetBit(0);
                doc != NO_MORE_DOCS && docs.docID() != NO_MORE_DOCS;
                doc = among.nextSetBit(doc + 1)) {
            count += (docs.docID() < doc ? docs.advance(doc) : docs.docID()) == doc ? 1 : 0;
        }
        return count;
    }

    /** Hands over the first documents of a set that are in some postings. */
    static void forEach(PostingsEnum docs, Bits among, int max, IntConsumer action) throws IOException {
        int count = 0;
        for (int doc = docs.nextDoc(); doc != NO_MORE_DOCS && count < max; doc = docs.nextDoc()) {
            if (among.get(doc)) {
                action.accept(doc);
                count++;
            }
        }
    }
}
