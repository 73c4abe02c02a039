package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.apache.lucene.util.SmallFloat;
import org.jspecify.annotations.Nullable;

/**
 * The BM25F formula for some weighted fields, as Lucene's {@code CombinedFieldQuery} and default similarity compute it.
 * For one field of weight 1 it is BM25. It reads the lengths of a {@link Batch} once for all the terms that it scores.
 */
final class Bm25 {

    private static final float K1 = 1.2f;
    private static final float B = 0.75f;
    private static final int[] LENGTHS = IntStream.range(0, 256)
            .map(norm -> SmallFloat.byte4ToInt((byte) norm))
            .toArray();

    private final List<String> fields;
    private final float[] weights;
    private final long documents;
    private final float averageLength;
    private final float[] shortFactors = new float[256];
    private final float[] factors = new float[Batch.CAPACITY];
    private final float[] lengths = new float[Batch.CAPACITY];
    private final @Nullable NumericDocValues[] norms;
    private @Nullable LeafReader unopened;
    private long serial;

    Bm25(IndexSearcher statistics, List<String> fields, float[] weights) throws IOException {
        this.fields = fields;
        this.weights = weights;
        this.norms = new NumericDocValues[weights.length];
        long having = 0;
        long length = 0;
        for (int field = 0; field < weights.length; field++) {
            CollectionStatistics own = statistics.collectionStatistics(fields.get(field));
            if (own != null) {
                having = Math.max(having, own.docCount());
                length += (long) ((double) weights[field] * own.sumTotalTermFreq());
            }
        }
        this.documents = having;
        this.averageLength = (float) (length / (double) Math.max(1, having));
    }

    float idf(long frequency) {
        return (float) Math.log(1 + (documents - frequency + 0.5) / (frequency + 0.5));
    }

    /** @param factor from {@link #lengthFactors} */
    static float score(float weight, float frequency, float factor) {
        return weight - weight / (1 + frequency * factor);
    }

    void open(LeafReader segment) {
        unopened = segment;
        serial = 0;
    }

    /** Returns, for each living document of the batch, by how much its length scales a frequency. */
    float[] lengthFactors(Batch batch) throws IOException {
        if (serial != batch.serial) {
            serial = batch.serial;
            readLengths(batch);
            for (long rest = batch.alive; rest != 0; rest &= rest - 1) {
                int place = Batch.first(rest);
                factors[place] = factor(lengths[place]);
            }
        }
        return factors;
    }

    private void readLengths(Batch batch) throws IOException {
        for (int field = 0; unopened != null && field < norms.length; field++) {
            norms[field] = unopened.getNormValues(fields.get(field));
        }
        unopened = null;
        Arrays.fill(lengths, 0, batch.size, 0);
        for (int field = 0; field < norms.length; field++) {
            NumericDocValues values = norms[field];
            for (long rest = batch.alive; values != null && rest != 0; rest &= rest - 1) {
                int place = Batch.first(rest);
                if (values.advanceExact(batch.docs[place])) {
                    lengths[place] += weights[field] * LENGTHS[(int) values.longValue() & 0xFF];
                }
            }
        }
    }

    private float factor(float length) {
        int rounded = Math.round(length);
        if (rounded >= shortFactors.length) {
            return factorOf(rounded);
        }
        if (shortFactors[rounded] == 0) {
            shortFactors[rounded] = factorOf(rounded);
        }
        return shortFactors[rounded];
    }

    /** The joint length is rounded as a norm is. */
    private float factorOf(int length) {
        return 1 / (K1 * (1 - B + B * LENGTHS[SmallFloat.intToByte4(length) & 0xFF] / averageLength));
    }

    /**
     * Bounds the share of a term's weight that its uses in one field earn, from that field's frequency and norm alone. The
     * other fields can only make the document longer, and the shares of several fields add up to at least their joint one.
     */
    SimScorer greatestShare(String field) {
        float weight = weights[fields.indexOf(field)];
        return new SimScorer() {
            @Override
            public float score(float frequency, long norm) {
                return Bm25.score(1, weight * frequency, factor(weight * LENGTHS[(int) norm & 0xFF]));
            }
        };
    }
}
