package io.github.lucenemapper.engine.lucene.text;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.Optional;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * The decoded postings of a term that much of a large segment has, such as "the". Most searches have such a word, and to
 * look it up on disk for a few scattered documents means to decode most of its list.
 */
final class DensePostings implements Accountable {

    private static final int SMALLEST_SEGMENT = 4096;

    /** A term is dense if one in so many documents has it. */
    private static final int DENSITY = 128;

    private static final int GREATEST_FREQUENCY = 0xFF;

    private static final SegmentCache<Term, DensePostings> KEPT = new SegmentCache<>();

    final FixedBitSet docs;

    /** For each word of the bit set, the number of documents before it. */
    private final int[] before;

    /** In the order of the documents that have the term. */
    private final byte[] frequencies;

    private DensePostings(FixedBitSet docs, byte[] frequencies) {
        this.docs = docs;
        this.frequencies = frequencies;
        long[] words = docs.getBits();
        this.before = new int[words.length];
        for (int word = 1; word < words.length; word++) {
            before[word] = before[word - 1] + Long.bitCount(words[word - 1]);
        }
    }

    /** Returns null for a term that is not kept. The segment must have it. */
    static @Nullable DensePostings of(LeafReaderContext segment, IndexedTerm term, TermLookups lookups) {
        int documents = segment.reader().maxDoc();
        int having = term.docFreqs()[segment.ord];
        if (documents < SMALLEST_SEGMENT || having < documents / DENSITY) {
            return null;
        }
        return KEPT.get(
                segment.reader(),
                term.term(),
                bytes(documents, having),
                room -> decode(lookups.postings(term, segment.ord, null, PostingsEnum.FREQS), documents, having));
    }

    private static Optional<DensePostings> decode(PostingsEnum postings, int documents, int having) throws IOException {
        FixedBitSet docs = new FixedBitSet(documents);
        byte[] frequencies = new byte[having];
        for (int doc = postings.nextDoc(), i = 0; doc != NO_MORE_DOCS; doc = postings.nextDoc()) {
            if (postings.freq() > GREATEST_FREQUENCY) {
                return Optional.empty();
            }
            docs.set(doc);
            frequencies[i++] = (byte) postings.freq();
        }
        return Optional.of(new DensePostings(docs, frequencies));
    }

    /** Returns those of the batch's living documents that have the term, and writes their frequencies by place. */
    long read(Batch batch, int[] into) {
        long[] words = docs.getBits();
        long found = 0;
        for (long rest = batch.alive; rest != 0; rest &= rest - 1) {
            int place = Batch.first(rest);
            int doc = batch.docs[place];
            found |= (words[doc >> 6] >>> doc & 1) << place;
        }
        for (long rest = found; rest != 0; rest &= rest - 1) {
            int place = Batch.first(rest);
            int doc = batch.docs[place];
            into[place] = Byte.toUnsignedInt(
                    frequencies[before[doc >> 6] + Long.bitCount(words[doc >> 6] & ((1L << doc) - 1))]);
        }
        return found;
    }

    @Override
    public long ramBytesUsed() {
        return bytes(docs.length(), frequencies.length);
    }

    private static long bytes(int documents, int having) {
        return (long) FixedBitSet.bits2words(documents) * (Long.BYTES + Integer.BYTES) + having;
    }
}
