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
    private final Reading offered = new Reading();
    private final Reading asked = new Reading();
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
    boolean mayUse(int doc, float bound) throws IOException {
        float lifted = asked.lift(doc, bound);
        return lifted >= next.threshold() && next.mayUse(doc, lifted);
    }

    @Override
    boolean offer(int doc, float score) throws IOException {
        boolean rose = score >= threshold && next.offer(doc, offered.lift(doc, score));
        if (rose) {
            threshold = boosts.leastPlainScore(next.threshold());
        }
        return rose;
    }

    /** Doc values only go forward, and a pass that skips may come back to an earlier document. */
    private final class Reading {

        private TypeBoosts.@Nullable InSegment segment;
        private int start;
        private int end;
        private int last;

        float lift(int doc, float score) throws IOException {
            if (segment == null || doc >= end || doc <= last) {
                LeafReaderContext leaf = leaves.get(ReaderUtil.subIndex(doc, leaves));
                segment = boosts.open(leaf);
                start = leaf.docBase;
                end = start + leaf.reader().maxDoc();
            }
            last = doc;
            return segment.score(doc - start, score, next.threshold());
        }
    }
}
