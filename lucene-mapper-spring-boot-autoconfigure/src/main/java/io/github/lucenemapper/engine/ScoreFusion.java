package io.github.lucenemapper.engine;

import io.github.lucenemapper.support.Internal;
import java.util.function.IntToDoubleFunction;

/**
 * Scales the best scores of each list from 0 to 1, and adds them by weight. Unlike a rank, a scaled score keeps how far
 * the best match is ahead.
 *
 * @param meaning the weight of the nearest vectors, above 0 and at most 1; the words have the rest
 */
@Internal
public record ScoreFusion(double meaning) implements Fusion {

    /** How many matches of each list are scaled. */
    public static final int DEPTH = 100;

    /** The part of a share that follows the raw score, so that the matches past the scaled ones keep their order. */
    private static final double TAIL = 0.001;

    /** Every object has some cosine, so the farthest neighbour stands for none. */
    @Override
    public float[] ofNeighbours(int size, IntToDoubleFunction scoreAt) {
        return scaled(size, scoreAt, size == 0 ? 0 : scoreAt.applyAsDouble(size - 1), meaning);
    }

    /** When the words match fewer objects than are scaled, the next best score is that of no match. */
    @Override
    public float[] ofWords(int size, IntToDoubleFunction scoreAt) {
        return scaled(size, scoreAt, size < DEPTH ? 0 : scoreAt.applyAsDouble(DEPTH - 1), 1 - meaning);
    }

    @Override
    public float beyond(float[] wordShares) {
        return wordShares[wordShares.length - 1];
    }

    @Override
    public boolean usesWords() {
        return meaning < 1;
    }

    private static float[] scaled(int size, IntToDoubleFunction scoreAt, double floor, double weight) {
        float[] shares = new float[size];
        for (int i = 0; i < size; i++) {
            double best = scoreAt.applyAsDouble(0);
            double score = scoreAt.applyAsDouble(i);
            double share = score >= best ? 1 : TAIL * score / best;
            if (score > floor && score < best) {
                share += (1 - TAIL) * (score - floor) / (best - floor);
            }
            shares[i] = (float) (weight * share);
        }
        return shares;
    }
}
