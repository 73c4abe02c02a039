package io.github.lucenemapper.engine.lucene.query;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import io.github.lucenemapper.engine.lucene.text.MatchSink;
import io.github.lucenemapper.engine.lucene.text.TextQuery;
import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.CollectionTerminatedException;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LeafCollector;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.jspecify.annotations.Nullable;

/** Feeds a collector and any facet counters from a {@link TextQuery}'s own walks, as {@link CollectorPass} does from Lucene's. */
final class TextPass extends Scorable implements MatchSink {

    private final @Nullable LeafCollector top;
    private final @Nullable DocIdSetIterator competitive;
    private final boolean skips;
    private final FacetCounter[] counters;
    private final int docBase;
    private float threshold = Float.NEGATIVE_INFINITY;
    private int doc = -1;
    private float score;
    private int count;

    private TextPass(LeafReaderContext leaf, @Nullable Collector collector, FacetCounter[] counters)
            throws IOException {
        this.top = collector == null ? null : collector.getLeafCollector(leaf);
        this.skips = collector != null && collector.scoreMode() == ScoreMode.TOP_SCORES;
        this.counters = counters;
        this.docBase = leaf.docBase;
        if (top != null) {
            top.setScorer(this);
        }
        this.competitive = top == null ? null : top.competitiveIterator();
    }

    /** Offers the collector, in no order, every match that reaches its threshold. */
    static void best(TextQuery query, ScoreCollector collector, Deadline deadline) throws IOException {
        MatchSink sink = new MatchSink() {
            @Override
            public void accept(int doc, float score) throws IOException {
                collector.offer(doc, score);
            }

            @Override
            public boolean mayUse(int doc, float bound) throws IOException {
                return collector.mayUse(doc, bound);
            }

            @Override
            public float threshold() {
                return collector.threshold();
            }
        };
        query.findBest(sink, deadline::check);
        deadline.check();
    }

    /** Visits in order every match that the collector does not ask to skip, and returns their number. */
    static long inOrder(
            IndexSearcher searcher,
            TextQuery query,
            @Nullable Collector top,
            FacetCounter[] counters,
            Deadline deadline)
            throws IOException {
        TextQuery.Walk walk = query.walk(top == null ? ScoreMode.COMPLETE_NO_SCORES : top.scoreMode(), deadline::check);
        long total = 0;
        for (LeafReaderContext leaf : searcher.getIndexReader().leaves()) {
            try {
                total += new TextPass(leaf, top, counters).run(walk, leaf);
            } catch (CollectionTerminatedException nothingBetterInThisSegment) {
                continue;
            }
            deadline.check();
        }
        return total;
    }

    private int run(TextQuery.Walk walk, LeafReaderContext leaf) throws IOException {
        for (FacetCounter counter : counters) {
            counter.start(leaf.reader());
        }
        walk.over(leaf, this);
        if (top != null) {
            top.finish();
        }
        for (FacetCounter counter : counters) {
            counter.finish();
        }
        return count;
    }

    @Override
    public void accept(int match, float matchScore) throws IOException {
        count++;
        doc = match - docBase;
        score = matchScore;
        if (top != null) {
            top.collect(doc);
        }
        for (FacetCounter counter : counters) {
            counter.count(doc);
        }
    }

    @Override
    public void acceptAll(int first, long docs) throws IOException {
        count += Long.bitCount(docs);
        for (long rest = docs; top != null && rest != 0; rest &= rest - 1) {
            doc = first - docBase + Long.numberOfTrailingZeros(rest);
            top.collect(doc);
        }
        for (FacetCounter counter : counters) {
            counter.countAll(first - docBase, docs);
        }
    }

    @Override
    public int nextWanted(int from) throws IOException {
        if (competitive == null) {
            return from;
        }
        int next = competitive.docID() < from - docBase ? competitive.advance(from - docBase) : competitive.docID();
        return next == NO_MORE_DOCS ? next : docBase + next;
    }

    @Override
    public boolean skips() {
        return skips;
    }

    @Override
    public float threshold() {
        return threshold;
    }

    @Override
    public void setMinCompetitiveScore(float least) {
        threshold = least;
    }

    @Override
    public float score() {
        return score;
    }

    @Override
    public int docID() {
        return doc;
    }
}
