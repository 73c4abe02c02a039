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

    /** Returns a document, not before this one, up to which no match is of use. */
    default int nextWanted(int doc) throws IOException {
        return doc;
    }
}
