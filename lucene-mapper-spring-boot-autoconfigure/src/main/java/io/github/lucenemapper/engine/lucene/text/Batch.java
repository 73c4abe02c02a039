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

    /** Whether this is the last stage, which also reads positions and applies exclusions. */
    boolean exact;

    void seal() {
        alive = -1L >>> (CAPACITY - size);
        exact = false;
        serial++;
    }

    /** Returns the place of the first document of a set. */
    static int first(long set) {
        return Long.numberOfTrailingZeros(set);
    }
}
