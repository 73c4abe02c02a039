package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import org.apache.lucene.search.DocIdSetIterator;

/** A list of documents that the clauses of a text refer to. It is read once for each {@link Batch}, whoever asks. */
abstract class DocSource {

    /** The rank of a source under an exclusion, which never brings up a document. */
    static final int EXCLUDING = Integer.MAX_VALUE - 1;

    /** Its place among the sources of its tree, from the shortest on. */
    int rank = EXCLUDING;

    private int leaf;
    private boolean inSegment;
    private boolean inMemory;
    private long serial;
    private long found;

    /** Returns the number of its documents in the whole index, or more. */
    abstract long cost();

    abstract boolean isIn(int segment);

    /** Returns a new walk over its documents in the segment, which must have some. */
    abstract DocIdSetIterator iterator() throws IOException;

    /** Returns those of the batch's living documents that it has. */
    abstract long read(Batch batch) throws IOException;

    /** Prepares for the segment, which has some of its documents, and tells whether a look at any of them is cheap. */
    abstract boolean load();

    /** Goes back to the start of a segment. */
    final void open(int segment) {
        leaf = segment;
        inSegment = isIn(segment);
        inMemory = inSegment && load();
        serial = 0;
    }

    final int leaf() {
        return leaf;
    }

    final boolean isAbsent(Batch batch) {
        return !inSegment || rank < batch.firstPresent;
    }

    final boolean isUnread(Batch batch) {
        return rank >= batch.firstUnread && !(inMemory && batch.alive != 0);
    }

    /** Tells whether it is read in the first stage, whatever its rank. */
    final boolean isCheap() {
        return inMemory || !inSegment;
    }

    /** Returns those of the wanted documents that it has, or may have as far as this stage knows. */
    final long among(Batch batch, long wanted) throws IOException {
        if (isAbsent(batch)) {
            return 0;
        }
        if (isUnread(batch)) {
            return wanted;
        }
        if (serial != batch.serial) {
            found = read(batch);
            serial = batch.serial;
        }
        return found & wanted;
    }
}
