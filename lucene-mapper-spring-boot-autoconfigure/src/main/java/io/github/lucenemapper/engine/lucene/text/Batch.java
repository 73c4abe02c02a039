package io.github.lucenemapper.engine.lucene.text;

/**
 * Up to 64 rising documents of one segment that are scored together, so that a set of them is the bits of a {@code long}.
 * They are scored in stages. Each stage reads more {@link DocSource}s, and assumes the best of those that it has not read.
 */
final class Batch {

    static final int CAPACITY = Long.SIZE;

    final int[] docs = new int[CAPACITY];
    int size;

    /** The documents that may still reach the score that is needed. */
    long alive;

    /** Differs for each filling, so that what was read for it can be kept between stages. */
    long serial;

    /** Sources of a lower rank count as absent: their documents have been dealt with. */
    int firstPresent;

    /** Sources of this rank or a higher one are not read in this stage. */
    int firstUnread;

    /** Whether this stage bounds a phrase by its frequencies and its field's length, which only pays for the few that are left. */
    boolean tight;

    /** Whether this is the last stage, which also reads positions and applies exclusions. */
    boolean exact;

    void seal() {
        alive = -1L >>> (CAPACITY - size);
        tight = false;
        exact = false;
        serial++;
    }

    /** Returns a set without the documents that come before some document. */
    long from(int doc, long set) {
        if (set == 0 || doc <= docs[first(set)]) {
            return set;
        }
        if (doc > docs[size - 1]) {
            return 0;
        }
        int place = first(set) + 1;
        while (docs[place] < doc) {
            place++;
        }
        return set & (-1L << place);
    }

    /** Returns the place of the first document of a set. */
    static int first(long set) {
        return Long.numberOfTrailingZeros(set);
    }
}
