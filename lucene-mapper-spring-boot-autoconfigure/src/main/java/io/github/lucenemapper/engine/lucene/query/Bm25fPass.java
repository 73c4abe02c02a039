package io.github.lucenemapper.engine.lucene.query;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import io.github.lucenemapper.engine.lucene.text.PlainWordsQuery;
import io.github.lucenemapper.engine.lucene.text.SegmentWords;
import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/** Collects the top hits of a few OR-ed terms by BM25F, skipping with MaxScore, and feeds any facet counters. */
final class Bm25fPass {

    private static final int STEPS_BETWEEN_CHECKS = 1 << 16;

    private final ScoreCollector best;
    private final FacetCounter[] counters;
    private final Deadline deadline;

    /** It visits every match, unless the collector's mode lets it skip. */
    Bm25fPass(ScoreCollector best, FacetCounter[] counters, Deadline deadline) {
        this.best = best;
        this.counters = counters;
        this.deadline = deadline;
    }

    /** Returns the number of matches that it visited. */
    long run(IndexSearcher searcher, PlainWordsQuery query) throws IOException {
        Query narrowing = query.filter();
        Weight filter =
                narrowing == null ? null : CollectorPass.weight(searcher, narrowing, ScoreMode.COMPLETE_NO_SCORES);
        long total = 0;
        for (SegmentWords words : query.words().open()) {
            ScorerSupplier allowed = filter == null ? null : filter.scorerSupplier(words.leaf());
            if (filter == null || allowed != null) {
                for (FacetCounter counter : counters) {
                    counter.start(words.leaf().reader());
                }
                total += walk(words, allowed == null ? null : allowed.get(words.cost()));
                for (FacetCounter counter : counters) {
                    counter.finish();
                }
            }
            deadline.check();
        }
        deadline.check();
        return total;
    }

    private int walk(SegmentWords words, @Nullable Scorer filter) throws IOException {
        LeafReaderContext leaf = words.leaf();
        Bits live = leaf.reader().getLiveDocs();
        TwoPhaseIterator confirmation = filter == null ? null : filter.twoPhaseIterator();
        DocIdSetIterator allowed = filter == null ? null : candidates(filter, confirmation);
        applyThreshold(words);
        int count = 0;
        int steps = 0;
        for (int next = 0, doc; next != NO_MORE_DOCS && (doc = words.reach(next)) != NO_MORE_DOCS; ) {
            if (++steps % STEPS_BETWEEN_CHECKS == 0) {
                deadline.check();
            }
            next = allowed == null ? doc : firstFrom(allowed, doc);
            if (next == doc) {
                next++;
                if ((live == null || live.get(doc)) && (confirmation == null || confirmation.matches())) {
                    count++;
                    if (best.offer(leaf.docBase + doc, words.score(doc))) {
                        applyThreshold(words);
                    }
                    for (FacetCounter counter : counters) {
                        counter.count(doc);
                    }
                }
            }
        }
        return count;
    }

    private void applyThreshold(SegmentWords words) {
        words.need(best.threshold());
        if (best.scoreMode() == ScoreMode.TOP_SCORES) {
            words.skipHopeless();
        }
    }

    private static DocIdSetIterator candidates(Scorer filter, @Nullable TwoPhaseIterator confirmation) {
        return confirmation == null ? filter.iterator() : confirmation.approximation();
    }

    private static int firstFrom(DocIdSetIterator docs, int target) throws IOException {
        return docs.docID() < target ? docs.advance(target) : docs.docID();
    }
}
