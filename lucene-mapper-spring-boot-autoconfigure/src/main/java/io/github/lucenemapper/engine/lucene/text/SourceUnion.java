package io.github.lucenemapper.engine.lucene.text;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;

/** The documents of several sources, read a window at a time into a bit set, and handed on 64 documents at a time. */
final class SourceUnion {

    private static final int WIDEST_WINDOW = 64;
    private static final long[] NO_BITS = {};

    private final DocIdSetIterator[] sources;
    private final long[][] bits;
    private final int[] current;
    private final long[] words = new long[WIDEST_WINDOW];
    private int size;
    private int width = 1;

    /** The window, in words of 64 documents. */
    private int start;

    private int end;

    SourceUnion(List<DocIdSetIterator> sources) {
        this.sources = sources.toArray(new DocIdSetIterator[0]);
        this.size = this.sources.length;
        this.current = new int[size];
        Arrays.fill(current, -1);
        this.bits = new long[size][];
        for (int i = 0; i < size; i++) {
            FixedBitSet set = BitSetIterator.getFixedBitSetOrNull(this.sources[i]);
            bits[i] = set == null ? NO_BITS : set.getBits();
        }
    }

    /** From the next window on, reads only the first so many sources. */
    void keep(int count) {
        size = count;
    }

    /** Returns the first word that has a document and is not before the target, or -1. Targets must rise. */
    int nextWord(int target) throws IOException {
        for (int word = Math.max(target, start); word < end; word++) {
            if (words[word - start] != 0) {
                return word;
            }
        }
        // Windows stay narrow while a filter leaps ahead, so that little is read in vain.
        width = target > start + width ? 1 : Math.min(WIDEST_WINDOW, 2 * width);
        return fill(Math.max(target, end) * Long.SIZE) ? start : -1;
    }

    long docsOf(int word) {
        return words[word - start];
    }

    private boolean fill(int from) throws IOException {
        int first = NO_MORE_DOCS;
        for (int i = 0; i < size; i++) {
            if (current[i] < from) {
                current[i] = sources[i].advance(from);
            }
            first = Math.min(first, current[i]);
        }
        if (first == NO_MORE_DOCS) {
            return false;
        }
        Arrays.fill(words, 0, end - start, 0);
        start = first / Long.SIZE;
        int limit = (int) Math.min(NO_MORE_DOCS, (long) (start + width) * Long.SIZE);
        end = start + 1;
        for (int i = 0; i < size; i++) {
            if (current[i] < limit) {
                current[i] = bits[i].length == 0 ? add(sources[i], current[i], limit) : add(bits[i], sources[i], limit);
            }
        }
        return true;
    }

    /** Adds the documents below a limit, and returns the next one. */
    private int add(DocIdSetIterator source, int first, int limit) throws IOException {
        int last = first;
        int doc = first;
        for (; doc < limit; doc = source.nextDoc()) {
            words[(doc >> 6) - start] |= 1L << doc;
            last = doc;
        }
        end = Math.max(end, last / Long.SIZE + 1);
        return doc;
    }

    private int add(long[] set, DocIdSetIterator source, int limit) throws IOException {
        int stop = Math.min(set.length, start + width);
        for (int word = start; word < stop; word++) {
            words[word - start] |= set[word];
        }
        end = Math.max(end, stop);
        return source.advance(limit);
    }
}
