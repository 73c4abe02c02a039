package io.github.lucenemapper.engine;

import io.github.lucenemapper.support.Internal;
import java.util.function.IntToDoubleFunction;

/** Reciprocal rank fusion: each ranked list gives a match 1 / (60 + its rank), and matches that tie share a rank. */
@Internal
public record RankFusion() implements Fusion {

    private static final int RANK_CONSTANT = 60;

    @Override
    public float[] ofNeighbours(int size, IntToDoubleFunction scoreAt) {
        return ofWords(size, scoreAt);
    }

    @Override
    public float beyond(float[] wordShares) {
        return share(wordShares.length);
    }

    @Override
    public float[] ofWords(int size, IntToDoubleFunction scoreAt) {
        float[] shares = new float[size];
        int better = 0;
        for (int i = 0; i < size; i++) {
            if (scoreAt.applyAsDouble(i) < scoreAt.applyAsDouble(better)) {
                better = i;
            }
            shares[i] = share(better);
        }
        return shares;
    }

    /** Returns the share of a match that this many others outscore. */
    private static float share(int better) {
        return 1f / (RANK_CONSTANT + 1 + better);
    }
}
