package io.github.lucenemapper.engine.lucene.text;

import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermState;
import org.jspecify.annotations.Nullable;

/**
 * A term of one field, with its statistics in the whole index.
 *
 * @param docFreqs for each segment
 * @param states where each segment keeps its postings, or null if it has none
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and the arrays are never changed.
record IndexedTerm(
        Term term,
        int docFreq,
        long totalTermFreq,
        int[] docFreqs,
        @Nullable TermState[] states) {}
