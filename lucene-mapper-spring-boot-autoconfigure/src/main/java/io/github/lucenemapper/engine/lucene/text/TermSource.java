package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.ImpactsDISI;
import org.apache.lucene.search.MaxScoreCache;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BitSetIterator;
import org.jspecify.annotations.Nullable;

/** The postings of a term in one field, with its frequencies and, on request, its positions. */
final class TermSource extends DocSource {

    final IndexedTerm term;

    /** For the documents of the batch that have it. */
    final int[] frequencies = new int[Batch.CAPACITY];

    /** The formula by which clauses score it, if any does. */
    @Nullable
    Bm25 formula;

    /** The greatest share of its weight that this formula is taken to give while the postings are unread. */
    float greatestShare = 1;

    private final TermLookups lookups;
    private @Nullable PostingsEnum postings;
    private @Nullable PostingsEnum positional;
    private @Nullable DensePostings dense;
    private ShortPostings.@Nullable Walk few;
    private boolean postingsOpen;
    private boolean positionalOpen;
    private long requested;
    private int[] positions = {};
    private int[] starts = {};

    TermSource(IndexedTerm term, TermLookups lookups) {
        this.term = term;
        this.lookups = lookups;
    }

    @Override
    long cost() {
        return term.docFreq();
    }

    @Override
    boolean isIn(int segment) {
        return term.states()[segment] != null;
    }

    @Override
    boolean load() {
        postingsOpen = false;
        positionalOpen = false;
        few = null;
        dense = isShort() ? null : lookups.dense(term, leaf());
        return dense != null || isShort();
    }

    private boolean isShort() {
        return term.docFreqs()[leaf()] <= ShortPostings.LONGEST;
    }

    @Override
    DocIdSetIterator iterator() throws IOException {
        if (isShort()) {
            return lookups.decoded(term, leaf()).walk();
        }
        return dense == null
                ? lookups.postings(term, leaf(), null, PostingsEnum.NONE)
                : new BitSetIterator(dense.docs, cost());
    }

    /** Returns a new walk that passes over the blocks whose documents all earn less than a given share of the weight. */
    ImpactsDISI skippingIterator() throws IOException {
        ImpactsEnum impacts = lookups.impacts(term, leaf());
        return new ImpactsDISI(
                impacts,
                new MaxScoreCache(
                        impacts,
                        Objects.requireNonNull(formula)
                                .greatestShare(term.term().field())));
    }

    @Override
    long read(Batch batch) throws IOException {
        if (dense != null) {
            return dense.read(batch, frequencies);
        }
        if (isShort()) {
            few = few == null ? lookups.decoded(term, leaf()).walk() : few;
            return few.read(batch, frequencies);
        }
        if (postings == null || !postingsOpen) {
            postings = lookups.postings(term, leaf(), postings, PostingsEnum.FREQS);
            postingsOpen = true;
        }
        PostingsEnum docs = postings;
        int current = docs.docID();
        long found = 0;
        for (long rest = batch.from(current, batch.alive); rest != 0; ) {
            int place = Batch.first(rest);
            int doc = batch.docs[place];
            if (current < doc) {
                current = docs.advance(doc);
            }
            if (current == doc) {
                found |= 1L << place;
                frequencies[place] = docs.freq();
            }
            rest = batch.from(current, rest & (rest - 1));
        }
        return found;
    }

    /** Asks for the positions in some of the batch's documents that have it. */
    void request(long docs) {
        requested |= docs;
    }

    /** Returns the requested positions. Those of a document rise, from its {@link #start} on. */
    int[] positions(Batch batch) throws IOException {
        if (requested != 0) {
            readPositions(batch);
        }
        return positions;
    }

    int start(int place) {
        return starts[place];
    }

    int end(int place) {
        return starts[place] + frequencies[place];
    }

    void forgetRequests() {
        requested = 0;
    }

    private void readPositions(Batch batch) throws IOException {
        if (positional == null || !positionalOpen) {
            positional = lookups.postings(term, leaf(), positional, PostingsEnum.POSITIONS);
            positionalOpen = true;
            starts = ArrayUtil.grow(starts, Batch.CAPACITY);
        }
        int size = 0;
        for (; requested != 0; requested &= requested - 1) {
            int place = Batch.first(requested);
            positional.advance(batch.docs[place]);
            starts[place] = size;
            positions = ArrayUtil.grow(positions, size + frequencies[place]);
            for (int left = positional.freq(); left > 0; left--) {
                positions[size++] = positional.nextPosition();
            }
        }
    }
}
