package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.search.DocIdSetIterator;

/**
 * The postings of a rare term in one segment, decoded once for a search. Each of its rounds would otherwise open them anew,
 * which costs more than to read them.
 */
final class ShortPostings {

    static final int LONGEST = 512;

    /** Ends with {@code NO_MORE_DOCS}. */
    private final int[] docs;

    private final int[] frequencies;

    ShortPostings(PostingsEnum postings, int size) throws IOException {
        this.docs = new int[size + 1];
        this.frequencies = new int[size];
        for (int i = 0; i < size; i++) {
            docs[i] = postings.nextDoc();
            frequencies[i] = postings.freq();
        }
        docs[size] = DocIdSetIterator.NO_MORE_DOCS;
    }

    Walk walk() {
        return new Walk();
    }

    /** One pass over the documents, by batches or as an iterator. */
    final class Walk extends DocIdSetIterator {

        private int next;
        private int doc = -1;

        /** Returns those of the batch's living documents that have the term, and writes their frequencies by place. */
        long read(Batch batch, int[] into) {
            long found = 0;
            int place = 0;
            for (int last = batch.docs[batch.size - 1]; docs[next] <= last; next++) {
                while (batch.docs[place] < docs[next]) {
                    place++;
                }
                if (batch.docs[place] == docs[next]) {
                    found |= 1L << place;
                    into[place] = frequencies[next];
                }
            }
            return found & batch.alive;
        }

        @Override
        public int docID() {
            return doc;
        }

        @Override
        public int nextDoc() {
            return advance(doc + 1);
        }

        @Override
        public int advance(int target) {
            while (docs[next] < target) {
                next++;
            }
            doc = docs[next];
            return doc;
        }

        @Override
        public long cost() {
            return frequencies.length;
        }
    }
}
