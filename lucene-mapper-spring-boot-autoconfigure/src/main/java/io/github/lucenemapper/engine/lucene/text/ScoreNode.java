package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.util.BitSet;

/**
 * A clause that matches and scores the documents of a {@link Batch}. Before the last stage it may match too many and score
 * too high, never the reverse: so each stage gives an upper bound, by which hopeless documents are dropped.
 */
abstract class ScoreNode {

    static final float VARYING = -1;

    /** The score of every document that was last scored, or {@link #VARYING} if {@link #scores} has them. */
    float flat;

    float[] scores = {};

    /** Returns those of the wanted documents that match. */
    abstract long match(Batch batch, long wanted) throws IOException;

    /** Like {@link #match}, and sets the scores of the matches. */
    abstract long score(Batch batch, long wanted) throws IOException;

    /** Sets the ranks of the sources whose every document matches. */
    abstract void markSufficient(BitSet ranks);

    final float scoreAt(int place) {
        return flat == VARYING ? scores[place] : flat;
    }

    /** Takes the last scores of another node for its own. */
    final void adopt(ScoreNode other) {
        flat = other.flat;
        scores = other.scores;
    }

    static long matchAny(ScoreNode[] nodes, Batch batch, long wanted) throws IOException {
        long matched = 0;
        for (int i = 0; i < nodes.length && matched != wanted; i++) {
            matched |= nodes[i].match(batch, wanted & ~matched);
        }
        return matched;
    }
}
