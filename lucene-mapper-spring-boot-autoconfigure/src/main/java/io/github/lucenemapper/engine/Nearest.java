package io.github.lucenemapper.engine;

import io.github.lucenemapper.search.text.TextRequest;
import io.github.lucenemapper.support.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The {@code k} objects, over all targets and within their filters, that are nearest by cosine.
 *
 * <p>When the plan also has words to look for, it matches what either side matches, and a match scores the sum, over
 * the sides that found it, of its shares.
 *
 * @param field the name of a vector field, which some targets may lack
 * @param demands what a neighbour must match besides the filters, without scoring
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Engines take the vector as an array, and plans are never compared.
public record Nearest(
        String field,
        float[] vector,
        int k,
        Fusion fusion,
        @Nullable TextRequest demands) {

    public static Nearest fusedByRank(String field, float[] vector, int k) {
        return new Nearest(field, vector, k, new RankFusion(), null);
    }

    /** Returns how many candidates to keep: a walk of the graph with only k often misses the nearest when k is small. */
    public int breadth() {
        return (int) Math.min(Integer.MAX_VALUE, Math.max(100, k + k / 2L));
    }
}
