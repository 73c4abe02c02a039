package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.util.function.Supplier;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DoubleValues;
import org.apache.lucene.search.DoubleValuesSource;
import org.apache.lucene.search.IndexSearcher;
import org.jspecify.annotations.Nullable;

/** The scores of a {@link ScoreTree}, for matches that a Lucene query finds. */
final class TreeScores extends DoubleValuesSource {

    private final Supplier<ScoreTree> trees;

    /** Each segment gets a tree of its own, since Lucene may have several open at once. */
    TreeScores(Supplier<ScoreTree> trees) {
        this.trees = trees;
    }

    @Override
    public DoubleValues getValues(LeafReaderContext segment, @Nullable DoubleValues scores) {
        ScoreTree tree = trees.get();
        tree.open(segment, 0);
        return new DoubleValues() {
            private int scored = -1;
            private float score;

            @Override
            public double doubleValue() {
                return score;
            }

            @Override
            public boolean advanceExact(int doc) throws IOException {
                if (doc != scored) {
                    score = tree.scoreOf(doc);
                    scored = doc;
                }
                return true;
            }
        };
    }

    @Override
    public boolean needsScores() {
        return false;
    }

    @Override
    public DoubleValuesSource rewrite(IndexSearcher searcher) {
        return this;
    }

    @Override
    public boolean isCacheable(LeafReaderContext segment) {
        return false;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    @Override
    public String toString() {
        return "BM25F";
    }
}
