package io.github.lucenemapper.engine.lucene.query;

import java.io.IOException;
import org.apache.lucene.index.LeafReader;

/** Counts one facet over the matches of one type, a segment at a time. */
interface FacetCounter {

    void start(LeafReader segment) throws IOException;

    void count(int doc) throws IOException;

    /** Counts some of the 64 documents from a first one on, which are given as bits. */
    default void countAll(int first, long docs) throws IOException {
        for (long rest = docs; rest != 0; rest &= rest - 1) {
            count(first + Long.numberOfTrailingZeros(rest));
        }
    }

    /** Ends the segment. */
    default void finish() throws IOException {}
}
