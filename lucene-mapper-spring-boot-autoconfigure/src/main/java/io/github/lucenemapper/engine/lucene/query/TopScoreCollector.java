package io.github.lucenemapper.engine.lucene.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.util.NumericUtils;
import org.jspecify.annotations.Nullable;

/**
 * Collects the best scores of one type, with ties in the order of their ids. Lucene's sort by score and id would look
 * up an id for every document that enters its queue; this keeps the tied documents, and looks at ids once, at the end.
 */
final class TopScoreCollector extends ScoreCollector {

    private final int wanted;
    private final ScoreMode mode;

    /** A heap of the best scores so far, with the least of them first. */
    private final float[] best;

    private int bestSize;
    private float threshold = Float.NEGATIVE_INFINITY;

    /** Every document that reached the threshold of its time. */
    private int[] docs = new int[128];

    private float[] scores = new float[128];
    private int size;

    /** The mode is {@code TOP_SCORES} to let the query skip, or else {@code COMPLETE}. */
    TopScoreCollector(int wanted, ScoreMode mode) {
        this.wanted = wanted;
        this.mode = mode;
        this.best = new float[wanted];
    }

    @Override
    public ScoreMode scoreMode() {
        return mode;
    }

    @Override
    float threshold() {
        return threshold;
    }

    @Override
    boolean offer(int doc, float score) {
        return score >= threshold && keep(doc, score);
    }

    private boolean keep(int doc, float score) {
        if (size == docs.length) {
            makeRoom();
        }
        docs[size] = doc;
        scores[size++] = score;
        if (bestSize < wanted) {
            push(score);
        } else if (score > threshold) {
            replaceLeast(score);
        }
        boolean rose = bestSize == wanted && best[0] > threshold;
        if (rose) {
            threshold = best[0];
        }
        return rose;
    }

    List<RankedDoc> ranked(IdOrder ids) throws IOException {
        dropBeaten();
        sortByDoc();
        long[] byScore = new long[size];
        for (int i = 0; i < size; i++) {
            byScore[i] = (long) ~NumericUtils.floatToSortableInt(scores[i]) << Integer.SIZE | i;
        }
        Arrays.sort(byScore);
        int[] order = new int[size];
        boolean[] tied = new boolean[size];
        for (int i = 0; i < size; i++) {
            order[i] = (int) byScore[i];
            if (i > 0 && scores[order[i]] == scores[order[i - 1]]) {
                tied[order[i]] = true;
                tied[order[i - 1]] = true;
            }
        }
        ids.read(docs, tied);
        int kept = Math.min(wanted, size);
        List<RankedDoc> ranked = new ArrayList<>(kept);
        for (int from = 0, to = 1; from < kept; from = to++) {
            while (to < size && scores[order[to]] == scores[order[from]]) {
                to++;
            }
            int needed = Math.min(to, kept) - from;
            if (to - from > 1) {
                ids.bringFirst(order, from, to, needed);
            }
            List<@Nullable Object> values = Collections.singletonList(scores[order[from]]);
            for (int i = from; i < from + needed; i++) {
                ranked.add(new RankedDoc(docs[order[i]], values));
            }
        }
        return ranked;
    }

    private void sortByDoc() {
        long[] entries = new long[size];
        Arrays.setAll(entries, i -> FixedScores.entry(docs[i], scores[i]));
        Arrays.sort(entries);
        for (int i = 0; i < size; i++) {
            docs[i] = FixedScores.doc(entries[i]);
            scores[i] = FixedScores.score(entries[i]);
        }
    }

    private void makeRoom() {
        dropBeaten();
        if (size > docs.length / 2) {
            docs = Arrays.copyOf(docs, docs.length * 2);
            scores = Arrays.copyOf(scores, docs.length);
        }
    }

    private void dropBeaten() {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (scores[i] >= threshold) {
                docs[kept] = docs[i];
                scores[kept++] = scores[i];
            }
        }
        size = kept;
    }

    private void push(float score) {
        int at = bestSize++;
        while (at > 0 && best[(at - 1) / 2] > score) {
            best[at] = best[(at - 1) / 2];
            at = (at - 1) / 2;
        }
        best[at] = score;
    }

    private void replaceLeast(float score) {
        int at = 0;
        for (int child = 1; child < bestSize; child = 2 * at + 1) {
            if (child + 1 < bestSize && best[child + 1] < best[child]) {
                child++;
            }
            if (best[child] >= score) {
                break;
            }
            best[at] = best[child];
            at = child;
        }
        best[at] = score;
    }
}
