package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.schema.KeyTerms;
import java.io.IOException;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;

/** The keys of one entry of a map. Its terms share a prefix, so they are one run of the ordinals of the map's field. */
final class EntryKeys extends SegmentKeys {

    private static final int REMEMBERED = 4_096;

    private final SegmentKeys map;
    private final KeyTerms terms;
    private final long first;
    private final long end;

    /** Looking a term up decompresses its block, so a number that recurs is remembered. */
    private final long[] numbers;

    /** For each remembered number, its place in the run plus one. */
    private final long[] owners;

    private long[] ofDocument = new long[1];
    private int read;

    EntryKeys(SegmentKeys map, KeyTerms terms) throws IOException {
        this.map = map;
        this.terms = terms;
        this.first = map.ordinals() == 0 ? 0 : map.ceiling(terms.prefix());
        this.end = map.ordinals() == 0 ? 0 : map.ceiling(terms.end());
        this.numbers = new long[terms.numeric() ? (int) Math.min(end - first, REMEMBERED) : 0];
        this.owners = new long[numbers.length];
    }

    @Override
    int advance(int doc) throws IOException {
        int count = 0;
        for (int left = first == end ? 0 : map.advance(doc); left > 0; left--) {
            long ordinal = map.next();
            if (ordinal >= end) {
                break;
            }
            if (ordinal >= first) {
                ofDocument = ArrayUtil.grow(ofDocument, count + 1);
                ofDocument[count++] = ordinal - first;
            }
        }
        read = 0;
        return count;
    }

    @Override
    long next() throws IOException {
        long place = ofDocument[read++];
        if (!terms.numeric()) {
            return place;
        }
        int slot = (int) (place % numbers.length);
        if (owners[slot] != place + 1) {
            numbers[slot] = (Long) terms.key((String) map.key(first + place));
            owners[slot] = place + 1;
        }
        return numbers[slot];
    }

    @Override
    Object rawKey(long number) throws IOException {
        if (terms.numeric()) {
            return number;
        }
        BytesRef term = (BytesRef) map.rawKey(first + number);
        int prefix = terms.prefix().length();
        return new BytesRef(term.bytes, term.offset + prefix, term.length - prefix);
    }

    @Override
    long ceiling(Object key) throws IOException {
        return key instanceof Long number ? number : map.ceiling(terms.term(key)) - first;
    }

    @Override
    long floor(Object key) throws IOException {
        return key instanceof Long number ? number : map.floor(terms.term(key)) - first;
    }

    @Override
    long ordinals() {
        return terms.numeric() ? -1 : end - first;
    }
}
