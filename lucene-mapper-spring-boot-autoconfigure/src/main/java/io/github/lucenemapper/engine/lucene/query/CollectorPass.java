package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.lucene.text.TextQuery;
import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BulkScorer;
import org.apache.lucene.search.CollectionTerminatedException;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/**
 * One walk over the matches of a query, which feeds a ranking collector and any facet counters, and counts. It drives
 * the segments itself, on the caller's thread, to look at the clock between stretches of documents.
 */
final class CollectorPass implements LeafCollector {

    private static final int STRETCH = 1 << 16;

    private final @Nullable LeafCollector top;
    private final FacetCounter[] counters;
    private int count;

    private CollectorPass(@Nullable LeafCollector top, FacetCounter[] counters) {
        this.top = top;
        this.counters = counters;
    }

    /** Lets the collector skip whatever cannot change its result. */
    static void skipping(IndexSearcher searcher, Query query, Collector top, Deadline deadline) throws IOException {
        if (query instanceof TextQuery text) {
            if (top instanceof ScoreCollector best && top.scoreMode() == ScoreMode.TOP_SCORES) {
                TextPass.best(text, best, deadline);
            } else {
                TextPass.inOrder(searcher, text, top, new FacetCounter[0], deadline);
            }
            return;
        }
        Weight weight = weight(searcher, query, top.scoreMode());
        top.setWeight(weight);
        for (LeafReaderContext leaf : searcher.getIndexReader().leaves()) {
            BulkScorer scorer = weight.bulkScorer(leaf);
            if (scorer != null) {
                try {
                    score(scorer, leaf, top.getLeafCollector(leaf), deadline);
                } catch (CollectionTerminatedException nothingBetterInThisSegment) {
                    continue;
                }
            }
            deadline.check();
        }
    }

    /** Visits every match and returns their number. The collector must not ask to skip. */
    static long counting(
            IndexSearcher searcher, Query query, @Nullable Collector top, FacetCounter[] counters, Deadline deadline)
            throws IOException {
        if (query instanceof TextQuery text) {
            return TextPass.inOrder(searcher, text, top, counters, deadline);
        }
        boolean scores = top != null && top.scoreMode().needsScores();
        Weight weight = weight(searcher, query, scores ? ScoreMode.COMPLETE : ScoreMode.COMPLETE_NO_SCORES);
        long total = 0;
        for (LeafReaderContext leaf : searcher.getIndexReader().leaves()) {
            int known = top == null && counters.length == 0 ? weight.count(leaf) : -1;
            BulkScorer scorer = known < 0 ? weight.bulkScorer(leaf) : null;
            if (scorer == null) {
                total += Math.max(known, 0);
            } else {
                for (FacetCounter counter : counters) {
                    counter.start(leaf.reader());
                }
                CollectorPass pass = new CollectorPass(top == null ? null : top.getLeafCollector(leaf), counters);
                score(scorer, leaf, pass, deadline);
                total += pass.count;
            }
            deadline.check();
        }
        return total;
    }

    static Weight weight(IndexSearcher searcher, Query query, ScoreMode mode) throws IOException {
        return searcher.createWeight(
                searcher.rewrite(mode.needsScores() ? query : new ConstantScoreQuery(query)), mode, 1);
    }

    private static void score(BulkScorer scorer, LeafReaderContext leaf, LeafCollector collector, Deadline deadline)
            throws IOException {
        Bits live = leaf.reader().getLiveDocs();
        int end = leaf.reader().maxDoc();
        int next = 0;
        while (end - next > STRETCH) {
            next = scorer.score(collector, live, next, next + STRETCH);
            deadline.check();
        }
        if (next < end) {
            scorer.score(collector, live, next, DocIdSetIterator.NO_MORE_DOCS);
        }
        collector.finish();
    }

    @Override
    public void setScorer(Scorable scorer) throws IOException {
        if (top != null) {
            top.setScorer(scorer);
        }
    }

    @Override
    public void collect(int doc) throws IOException {
        count++;
        if (top != null) {
            top.collect(doc);
        }
        for (FacetCounter counter : counters) {
            counter.count(doc);
        }
    }

    @Override
    public void finish() throws IOException {
        if (top != null) {
            top.finish();
        }
        for (FacetCounter counter : counters) {
            counter.finish();
        }
    }
}
