package io.github.lucenemapper.engine;

import io.github.lucenemapper.support.Internal;

/**
 * The {@code k} objects, over all targets and within their filters, that are nearest by cosine.
 *
 * <p>When the plan also has words to look for, it matches what either side matches, and a match scores the sum, over
 * the sides that found it, of its {@link RankFusion} shares.
 *
 * @param field the name of a vector field, which some targets may lack
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Engines take the vector as an array, and plans are never compared.
public record Nearest(String field, float[] vector, int k) {

    /** Returns how many candidates to keep: a walk of the graph with only k often misses the nearest when k is small. */
    public int breadth() {
        return (int) Math.min(Integer.MAX_VALUE, Math.max(100, k + k / 2L));
    }
}
