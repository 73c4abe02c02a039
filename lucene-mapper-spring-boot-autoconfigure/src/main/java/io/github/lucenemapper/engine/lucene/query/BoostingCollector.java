package io.github.lucenemapper.engine.lucene.query;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.search.ScoreMode;
import org.jspecify.annotations.Nullable;

/**
 * Lifts each score on its way to another collector. Boosts have a known greatest factor, so the threshold that this
 * reports is a plain score, by which a pass may skip just as it does without boosts.
 */
final class BoostingCollector extends ScoreCollector {

    private final ScoreCollector next;
    private final TypeBoosts boosts;
    private final List<LeafReaderContext> leaves;
    private TypeBoosts.@Nullable InSegment segment;
    private int segmentStart;
    private int segmentEnd;
    private int last;
    private float threshold = Float.NEGATIVE_INFINITY;

    BoostingCollector(ScoreCollector next, TypeBoosts boosts, List<LeafReaderContext> leaves) {
        this.next = next;
        this.boosts = boosts;
        this.leaves = leaves;
    }

    @Override
    public ScoreMode scoreMode() {
        return boosts.set().alone() ? ScoreMode.COMPLETE_NO_SCORES : next.scoreMode();
    }

    @Override
    float threshold() {
        return threshold;
    }

    @Override
    boolean offer(int doc, float score) throws IOException {
        if (score < threshold) {
            return false;
        }
        if (segment == null || doc >= segmentEnd || doc < last) {
            LeafReaderContext leaf = leaves.get(ReaderUtil.subIndex(doc, leaves));
            segment = boosts.open(leaf);
            segmentStart = leaf.docBase;
            segmentEnd = segmentStart + leaf.reader().maxDoc();
        }
        last = doc;
        boolean rose = next.offer(doc, segment.score(doc - segmentStart, score, next.threshold()));
        if (rose) {
            threshold = boosts.set().leastPlainScore(next.threshold());
        }
        return rose;
    }
}
