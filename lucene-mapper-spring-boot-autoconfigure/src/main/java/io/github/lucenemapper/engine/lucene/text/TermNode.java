package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.util.List;

/** Scores a term in several fields by BM25F. */
final class TermNode extends SourceNode {

    private final TermSource[] fields;
    private final float[] fieldWeights;
    private final Bm25 formula;
    private final float weight;

    /** @param weight the term's idf, times its boost */
    TermNode(List<TermSource> fields, float[] fieldWeights, Bm25 formula, float weight) {
        super(fields, 0);
        this.fields = fields.toArray(new TermSource[0]);
        this.fieldWeights = fieldWeights;
        this.formula = formula;
        this.weight = weight;
    }

    @Override
    long score(Batch batch, long wanted) throws IOException {
        float share = 0;
        boolean unread = false;
        for (TermSource field : fields) {
            if (!field.isAbsent(batch)) {
                share += field.greatestShare < 1 && formula.equals(field.formula) ? field.greatestShare : 1;
                unread |= field.isUnread(batch);
            }
        }
        if (unread) {
            flat = weight * Math.min(1, share);
            return wanted;
        }
        long matched = addFrequencies(batch, wanted);
        if (matched != 0) {
            float[] factors = formula.lengthFactors(batch);
            for (long rest = matched; rest != 0; rest &= rest - 1) {
                int place = Batch.first(rest);
                scores[place] = Bm25.score(weight, scores[place], factors[place]);
            }
            flat = VARYING;
        }
        return matched;
    }

    private long addFrequencies(Batch batch, long wanted) throws IOException {
        long matched = 0;
        for (int field = 0; field < fields.length; field++) {
            long having = fields[field].among(batch, wanted);
            if (having != 0 && scores.length == 0) {
                scores = new float[Batch.CAPACITY];
            }
            int[] frequencies = fields[field].frequencies;
            for (long rest = having; rest != 0; rest &= rest - 1) {
                int place = Batch.first(rest);
                float before = (matched >>> place & 1) == 0 ? 0 : scores[place];
                scores[place] = before + fieldWeights[field] * frequencies[place];
            }
            matched |= having;
        }
        return matched;
    }
}
