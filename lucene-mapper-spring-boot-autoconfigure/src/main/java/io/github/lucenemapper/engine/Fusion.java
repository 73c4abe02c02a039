package io.github.lucenemapper.engine;

import io.github.lucenemapper.support.Internal;
import java.util.function.IntToDoubleFunction;

/**
 * How the nearest vectors and the matches of the words become one ranking. A match scores the sum of its shares in the
 * lists that have it. Both methods take a list's own scores by place, best first, and return the share of each place.
 */
@Internal
public interface Fusion {

    float[] ofNeighbours(int size, IntToDoubleFunction scoreAt);

    float[] ofWords(int size, IntToDoubleFunction scoreAt);

    /** Returns the most that a match of the words gets when it lies beyond these, for an engine that lists only the best. */
    float beyond(float[] wordShares);

    /** Tells whether the words find and rank matches. If not, they are only highlighted. */
    default boolean usesWords() {
        return true;
    }
}
