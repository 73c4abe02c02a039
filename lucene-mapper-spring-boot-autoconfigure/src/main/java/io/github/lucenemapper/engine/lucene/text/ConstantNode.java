package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;

/** Matches what any of its parts matches, with one score for all. */
final class ConstantNode extends ScoreNode {

    private final ScoreNode[] parts;

    ConstantNode(List<ScoreNode> parts, float score) {
        this.parts = parts.toArray(new ScoreNode[0]);
        this.flat = score;
    }

    @Override
    long match(Batch batch, long wanted) throws IOException {
        return matchAny(parts, batch, wanted);
    }

    @Override
    long score(Batch batch, long wanted) throws IOException {
        return match(batch, wanted);
    }

    @Override
    void markSufficient(BitSet ranks) {
        for (ScoreNode part : parts) {
            part.markSufficient(ranks);
        }
    }
}
