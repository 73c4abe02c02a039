package io.github.lucenemapper.engine.lucene.query;

import java.util.Arrays;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.queries.function.FunctionMatchQuery;
import org.apache.lucene.queries.function.FunctionScoreQuery;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DoubleValues;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** Scores that were worked out beforehand for documents of one snapshot. */
final class FixedScores extends SnapshotValues {

    /** Each entry is a document in the upper half and the bits of its score in the lower; they rise. */
    private final long[] entries;

    private FixedScores(long[] entries) {
        this.entries = entries;
    }

    static FixedScores of(long[] entries) {
        Arrays.sort(entries);
        return new FixedScores(entries);
    }

    static long entry(int doc, float score) {
        return (long) doc << Integer.SIZE | Integer.toUnsignedLong(Float.floatToIntBits(score));
    }

    static int doc(long entry) {
        return (int) (entry >>> Integer.SIZE);
    }

    static float score(long entry) {
        return Float.intBitsToFloat((int) entry);
    }

    /** Returns a query for those of the candidates that have a score here; a document's several scores add up. */
    Query among(Query candidates) {
        Query scored = new BooleanQuery.Builder()
                .add(candidates, BooleanClause.Occur.FILTER)
                .add(new FunctionMatchQuery(this, score -> true), BooleanClause.Occur.FILTER)
                .build();
        return new FunctionScoreQuery(scored, this);
    }

    @Override
    public DoubleValues getValues(LeafReaderContext leaf, @Nullable DoubleValues scores) {
        return new DoubleValues() {
            private double value;

            @Override
            public double doubleValue() {
                return value;
            }

            @Override
            public boolean advanceExact(int local) {
                int doc = leaf.docBase + local;
                int first = -Arrays.binarySearch(entries, entry(doc, 0) - 1) - 1;
                int next = first;
                value = 0;
                while (next < entries.length && doc(entries[next]) == doc) {
                    value += score(entries[next++]);
                }
                return next > first;
            }
        };
    }

    @Override
    public boolean needsScores() {
        return false;
    }

    @Override
    public String toString() {
        return entries.length + " fixed scores";
    }
}
