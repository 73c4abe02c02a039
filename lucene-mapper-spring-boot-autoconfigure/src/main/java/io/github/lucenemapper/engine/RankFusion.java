package io.github.lucenemapper.engine;

import io.github.lucenemapper.support.Internal;
import java.util.function.IntToDoubleFunction;

/** Reciprocal rank fusion: each ranked list gives a match 1 / (60 + its rank), and matches that tie share a rank. */
@Internal
public final class RankFusion {

    private static final int RANK_CONSTANT = 60;

    private RankFusion() {}

    /** Returns what each place of one list adds to a match, given the list's own scores by place, best first. */
    public static float[] shares(int size, IntToDoubleFunction scoreAt) {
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
    public static float share(int better) {
        return 1f / (RANK_CONSTANT + 1 + better);
    }
}
