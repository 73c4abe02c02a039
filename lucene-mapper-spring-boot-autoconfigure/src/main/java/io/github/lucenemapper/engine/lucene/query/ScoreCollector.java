package io.github.lucenemapper.engine.lucene.query;

import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.SimpleCollector;
import org.jspecify.annotations.Nullable;

/** A collector that a {@link TextPass} can drive as well as Lucene can, and that tells either what to skip. */
abstract class ScoreCollector extends SimpleCollector {

    private int docBase;
    private @Nullable Scorable scorer;

    /** Returns the least score that a document needs by now. It never falls. */
    abstract float threshold();

    /** Takes a document of the whole index, and tells whether the threshold rose. They rise, unless the mode is {@code TOP_SCORES}. */
    abstract boolean offer(int doc, float score) throws IOException;

    /** Tells whether a document may be kept if it scores no more than a bound. It is asked ahead of the offers. */
    boolean mayUse(int doc, float bound) throws IOException {
        return true;
    }

    @Override
    protected final void doSetNextReader(LeafReaderContext leaf) {
        docBase = leaf.docBase;
    }

    @Override
    public final void setScorer(Scorable scorer) throws IOException {
        this.scorer = scorer;
        passOnThreshold(scorer);
    }

    @Override
    public final void collect(int doc) throws IOException {
        Scorable current = Objects.requireNonNull(scorer);
        if (offer(docBase + doc, scoreMode().needsScores() ? current.score() : 0)) {
            passOnThreshold(current);
        }
    }

    private void passOnThreshold(Scorable current) throws IOException {
        if (scoreMode() == ScoreMode.TOP_SCORES && threshold() > 0) {
            current.setMinCompetitiveScore(threshold());
        }
    }
}
