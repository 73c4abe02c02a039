package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Scores an exact phrase, or two different terms near each other, by BM25, as Lucene's {@code PhraseQuery} does. */
final class PhraseNode extends PositionNode {

    private final TermSource[] terms;
    private final int[] offsets;
    private final int slop;
    private final Bm25 formula;
    private final float weight;
    private final float[] bounds = new float[Batch.CAPACITY];

    /** @param weight the sum of the terms' idf, times the boost */
    PhraseNode(List<TermSource> terms, List<Integer> offsets, int slop, Bm25 formula, float weight) {
        super(slotsOf(terms));
        this.terms = terms.toArray(new TermSource[0]);
        this.offsets = new int[offsets.size()];
        Arrays.setAll(this.offsets, offsets::get);
        this.slop = slop;
        this.formula = formula;
        this.weight = weight;
        this.scores = bounds;
    }

    static TermSource[][] slotsOf(List<TermSource> terms) {
        TermSource[][] slots = new TermSource[terms.size()][];
        Arrays.setAll(slots, i -> new TermSource[] {terms.get(i)});
        return slots;
    }

    @Override
    long score(Batch batch, long wanted) throws IOException {
        long matched = havingTerms(batch, wanted);
        boolean measured = batch.tight || batch.exact;
        flat = measured ? VARYING : weight;
        if (!measured || matched == 0) {
            return matched;
        }
        float[] factors = formula.lengthFactors(batch);
        for (long rest = matched; rest != 0; rest &= rest - 1) {
            int place = Batch.first(rest);
            float frequency = batch.exact ? frequency(batch, place) : greatestFrequency(place);
            bounds[place] = Bm25.score(weight, frequency, factors[place]);
            if (frequency == 0) {
                matched ^= 1L << place;
            }
        }
        return matched;
    }

    @Override
    boolean matchesAt(Batch batch, int place) throws IOException {
        return frequency(batch, place) > 0;
    }

    /** Each use of the rarest term makes at most one exact match, and with a slop one more, which counts half at most. */
    private float greatestFrequency(int place) {
        int least = Integer.MAX_VALUE;
        int most = 0;
        for (TermSource term : terms) {
            int frequency = term.frequencies[place];
            least = Math.min(least, frequency);
            most = Math.max(most, frequency);
        }
        return slop == 0 ? least : least + Math.min(least, most - 1) / 2f;
    }

    private float frequency(Batch batch, int place) throws IOException {
        return slop == 0 ? exactFrequency(batch, place) : sloppyFrequency(batch, place);
    }

    private int exactFrequency(Batch batch, int place) throws IOException {
        int count = 0;
        int[] starts = terms[0].positions(batch);
        for (int i = terms[0].start(place); i < terms[0].end(place); i++) {
            int next = 1;
            while (next < terms.length && isAt(batch, place, terms[next], starts[i] - offsets[0] + offsets[next])) {
                next++;
            }
            count += next == terms.length ? 1 : 0;
        }
        return count;
    }

    private static boolean isAt(Batch batch, int place, TermSource term, int position) throws IOException {
        return Arrays.binarySearch(term.positions(batch), term.start(place), term.end(place), position) >= 0;
    }

    /**
     * The term that is behind moves up as close to the other as it can without passing it. That is a match, which counts
     * less with each move that it is off. Then it passes, and the two change roles.
     */
    private float sloppyFrequency(Batch batch, int place) throws IOException {
        int[] first = terms[0].positions(batch);
        int[] second = terms[1].positions(batch);
        int shift = offsets[1] - offsets[0];
        int i = terms[0].start(place);
        int j = terms[1].start(place);
        int firstEnd = terms[0].end(place);
        int secondEnd = terms[1].end(place);
        float frequency = 0;
        while (i < firstEnd && j < secondEnd) {
            int off = 0;
            if (first[i] + shift <= second[j]) {
                for (; i < firstEnd && first[i] + shift <= second[j]; i++) {
                    off = second[j] - first[i] - shift;
                }
            } else {
                for (; j < secondEnd && second[j] <= first[i] + shift; j++) {
                    off = first[i] + shift - second[j];
                }
            }
            frequency += off <= slop ? 1f / (1 + off) : 0;
        }
        return frequency;
    }
}
