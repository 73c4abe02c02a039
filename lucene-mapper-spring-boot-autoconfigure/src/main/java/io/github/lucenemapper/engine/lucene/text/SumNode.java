package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Needs all its required parts, or without any, one of the optional ones, and adds up their scores. */
final class SumNode extends ScoreNode {

    /** The required ones come first. */
    private final ScoreNode[] parts;

    private final int required;
    private final ScoreNode[] excluded;
    private final long[] matches;
    private final double[] sums = new double[Batch.CAPACITY];
    private final float[] rounded = new float[Batch.CAPACITY];

    SumNode(List<ScoreNode> required, List<ScoreNode> optional, List<ScoreNode> excluded) {
        List<ScoreNode> all = new ArrayList<>(required);
        all.addAll(optional);
        this.parts = all.toArray(new ScoreNode[0]);
        this.required = required.size();
        this.excluded = excluded.toArray(new ScoreNode[0]);
        this.matches = new long[parts.length];
    }

    @Override
    long match(Batch batch, long wanted) throws IOException {
        long matched = required == 0 ? matchAny(parts, batch, wanted) : wanted;
        for (int i = 0; i < required && matched != 0; i++) {
            matched = parts[i].match(batch, matched);
        }
        return withoutExcluded(batch, matched);
    }

    private long withoutExcluded(Batch batch, long docs) throws IOException {
        return batch.exact ? docs & ~matchAny(excluded, batch, docs) : docs;
    }

    @Override
    long score(Batch batch, long wanted) throws IOException {
        long possible = withoutExcluded(batch, wanted);
        long any = 0;
        for (int i = 0; i < parts.length && possible != 0; i++) {
            matches[i] = parts[i].score(batch, possible);
            any |= matches[i];
            if (i < required) {
                possible = matches[i];
            }
        }
        long matched = any & possible;
        if (matched != 0) {
            add(batch, matched);
        }
        return matched;
    }

    private void add(Batch batch, long matched) {
        double base = 0;
        int varying = 0;
        int last = 0;
        for (int i = 0; i < parts.length; i++) {
            matches[i] &= matched;
            if (matches[i] == matched && parts[i].flat != VARYING) {
                base += parts[i].flat;
                matches[i] = 0;
            } else if (matches[i] != 0) {
                varying++;
                last = i;
            }
        }
        if (varying == 0) {
            flat = (float) base;
        } else if (varying == 1 && base == 0 && matches[last] == matched) {
            adopt(parts[last]);
        } else {
            addVarying(batch, base);
        }
    }

    private void addVarying(Batch batch, double base) {
        Arrays.fill(sums, 0, batch.size, base);
        for (int i = 0; i < parts.length; i++) {
            ScoreNode part = parts[i];
            for (long rest = matches[i]; rest != 0; rest &= rest - 1) {
                int place = Batch.first(rest);
                sums[place] += part.scoreAt(place);
            }
        }
        for (int place = 0; place < batch.size; place++) {
            rounded[place] = (float) sums[place];
        }
        flat = VARYING;
        scores = rounded;
    }

    @Override
    void markSufficient(BitSet ranks) {
        if (excluded.length == 0 && required <= 1) {
            for (int i = 0; i < (required == 0 ? parts.length : 1); i++) {
                parts[i].markSufficient(ranks);
            }
        }
    }
}
