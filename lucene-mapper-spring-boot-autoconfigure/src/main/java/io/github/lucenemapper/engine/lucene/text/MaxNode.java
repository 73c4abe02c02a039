package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Matches what any of its parts matches, with the best of their scores. */
final class MaxNode extends ScoreNode {

    private final ScoreNode[] parts;
    private final long[] matches;
    private final float[] best = new float[Batch.CAPACITY];

    MaxNode(List<ScoreNode> parts) {
        this.parts = parts.toArray(new ScoreNode[0]);
        this.matches = new long[parts.size()];
    }

    @Override
    long match(Batch batch, long wanted) throws IOException {
        return matchAny(parts, batch, wanted);
    }

    @Override
    long score(Batch batch, long wanted) throws IOException {
        long matched = 0;
        for (int i = 0; i < parts.length; i++) {
            matches[i] = parts[i].score(batch, wanted);
            matched |= matches[i];
        }
        float floor = 0;
        boolean varying = false;
        for (int i = 0; i < parts.length && matched != 0; i++) {
            if (matches[i] == matched && parts[i].flat != VARYING) {
                floor = Math.max(floor, parts[i].flat);
                matches[i] = 0;
            }
            varying |= matches[i] != 0;
        }
        flat = varying ? VARYING : floor;
        if (varying) {
            scores = best;
            Arrays.fill(best, 0, batch.size, floor);
            for (int i = 0; i < parts.length; i++) {
                for (long rest = matches[i]; rest != 0; rest &= rest - 1) {
                    int place = Batch.first(rest);
                    best[place] = Math.max(best[place], parts[i].scoreAt(place));
                }
            }
        }
        return matched;
    }

    @Override
    void markSufficient(BitSet ranks) {
        for (ScoreNode part : parts) {
            part.markSufficient(ranks);
        }
    }
}
