package io.github.lucenemapper.core.admin;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;

/** A set of ids from which those that are seen drop out. It keeps a 64-bit hash of each, to stay small. */
final class UnseenIds {
    private final long[] hashes;
    private final BitSet seen = new BitSet();

    UnseenIds(Stream<String> ids) {
        hashes = ids.mapToLong(UnseenIds::hash).sorted().toArray();
    }

    /** FNV-1a. */
    private static long hash(String id) {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < id.length(); i++) {
            hash = (hash ^ id.charAt(i)) * 0x100000001b3L;
        }
        return hash;
    }

    void see(String id) {
        int place = Arrays.binarySearch(hashes, hash(id));
        if (place >= 0) {
            seen.set(place);
        }
    }

    boolean contains(String id) {
        int place = Arrays.binarySearch(hashes, hash(id));
        return place >= 0 && !seen.get(place);
    }

    boolean isEmpty() {
        return seen.cardinality() == hashes.length;
    }
}
