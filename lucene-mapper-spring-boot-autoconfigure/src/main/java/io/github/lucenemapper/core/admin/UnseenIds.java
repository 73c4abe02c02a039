package io.github.lucenemapper.core.admin;

import io.github.lucenemapper.support.Internal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;

/** A set of ids from which those that are seen drop out. It keeps a 64-bit hash of each, to stay small. */
@Internal
public final class UnseenIds {
    private final long[] hashes;
    private final BitSet seen = new BitSet();

    public UnseenIds(Stream<String> ids) {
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

    public void see(String id) {
        int place = Arrays.binarySearch(hashes, hash(id));
        if (place >= 0) {
            seen.set(place);
        }
    }

    public boolean contains(String id) {
        int place = Arrays.binarySearch(hashes, hash(id));
        return place >= 0 && !seen.get(place);
    }

    public boolean isEmpty() {
        return seen.cardinality() == hashes.length;
    }
}
