package io.github.lucenemapper.engine.lucene.text;

import io.github.lucenemapper.support.Internal;
import java.io.IOException;

/** Takes the live matches of a text, by their number in the whole index. */
@Internal
public interface MatchSink {

    void accept(int doc, float score) throws IOException;

    /** Takes matches without scores: a bit for each of the 64 documents from a first one on. */
    default void acceptAll(int first, long docs) throws IOException {
        for (long rest = docs; rest != 0; rest &= rest - 1) {
            accept(first + Long.numberOfTrailingZeros(rest), 0);
        }
    }

    /** Tells whether it will ever have a threshold. */
    default boolean skips() {
        return false;
    }

    /** Returns the least score that is of use by now. It never falls, and a match with less may be left out. */
    default float threshold() {
        return Float.NEGATIVE_INFINITY;
    }

    /**
     * Tells whether a document that reaches the threshold may be of use if it scores no more than a bound. It is asked before
     * positions are read, for documents that rise within a walk, and may be wrong only by saying yes.
     */
    default boolean mayUse(int doc, float bound) throws IOException {
        return true;
    }

    /** Returns a document, not before this one, up to which no match is of use. */
    default int nextWanted(int doc) throws IOException {
        return doc;
    }
}
