package io.github.lucenemapper.engine.lucene.text;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * The decoded postings of a term that much of a large segment has, such as "the". Most searches have such a word, and to
 * look it up on disk for a few scattered documents means to decode most of its list. The JVM keeps a bounded amount of them,
 * as it does of Lucene's cached filters, each until its segment is closed. Once that is full, other terms are read from disk.
 */
final class DensePostings {

    private static final int SMALLEST_SEGMENT = 4096;

    /** A term is dense if one in so many documents has it. */
    private static final int DENSITY = 20;

    private static final int GREATEST_FREQUENCY = 0xFF;
    private static final long BUDGET = Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 32);
    private static final AtomicLong USED = new AtomicLong();
    private static final Map<IndexReader.CacheKey, Map<Term, Optional<DensePostings>>> SEGMENTS =
            new ConcurrentHashMap<>();

    final FixedBitSet docs;
    private final byte[] frequencies;

    private DensePostings(int documents) {
        this.docs = new FixedBitSet(documents);
        this.frequencies = new byte[documents];
    }

    /** Returns null for a term that is not kept. The segment must have it. */
    static @Nullable DensePostings of(LeafReaderContext segment, IndexedTerm term, TermLookups lookups) {
        int documents = segment.reader().maxDoc();
        if (documents < SMALLEST_SEGMENT || term.docFreqs()[segment.ord] < documents / DENSITY) {
            return null;
        }
        IndexReader.CacheHelper core = segment.reader().getCoreCacheHelper();
        if (core == null) {
            return null;
        }
        Map<Term, Optional<DensePostings>> kept = SEGMENTS.computeIfAbsent(core.getKey(), key -> {
            core.addClosedListener(closed -> release(closed, bytes(documents)));
            return new ConcurrentHashMap<>();
        });
        if (!kept.containsKey(term.term()) && USED.get() + bytes(documents) > BUDGET) {
            return null;
        }
        return kept.computeIfAbsent(term.term(), key -> decode(segment, term, lookups))
                .orElse(null);
    }

    /** Returns 0 for a document without the term. */
    int frequency(int doc) {
        return Byte.toUnsignedInt(frequencies[doc]);
    }

    private static Optional<DensePostings> decode(LeafReaderContext segment, IndexedTerm term, TermLookups lookups) {
        DensePostings dense = new DensePostings(segment.reader().maxDoc());
        try {
            PostingsEnum postings = lookups.postings(term, segment.ord, null, PostingsEnum.FREQS);
            for (int doc = postings.nextDoc(); doc != NO_MORE_DOCS; doc = postings.nextDoc()) {
                if (postings.freq() > GREATEST_FREQUENCY) {
                    return Optional.empty();
                }
                dense.docs.set(doc);
                dense.frequencies[doc] = (byte) postings.freq();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        USED.addAndGet(bytes(segment.reader().maxDoc()));
        return Optional.of(dense);
    }

    private static void release(IndexReader.CacheKey segment, long bytesEach) {
        Map<Term, Optional<DensePostings>> kept = SEGMENTS.remove(segment);
        if (kept != null) {
            USED.addAndGet(-bytesEach
                    * kept.values().stream().filter(Optional::isPresent).count());
        }
    }

    private static long bytes(int documents) {
        return (long) documents + documents / Byte.SIZE;
    }
}
