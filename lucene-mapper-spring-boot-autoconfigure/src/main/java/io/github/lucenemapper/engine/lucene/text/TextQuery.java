package io.github.lucenemapper.engine.lucene.text;

import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.text.Clause;
import io.github.lucenemapper.support.Internal;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.queries.function.FunctionScoreQuery;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/**
 * The matches of a clause that pass a filter, on one snapshot. Its own methods are the fast way to run it: Lucene's BM25F
 * query puts no bound on its scores and so can skip nothing, and no {@code Weight} can be written for both Lucene 9 and 10.
 * As a part of another query it is matched by Lucene, with the very same scores, which keysets rely on.
 */
@Internal
public final class TextQuery extends Query {

    private final Snapshot snapshot;
    private final TermLookups lookups;
    private final Clause clause;
    private final IndexSearcher statistics;
    private final @Nullable Query filter;

    TextQuery(Snapshot snapshot, TermLookups lookups, Clause clause, IndexSearcher statistics, @Nullable Query filter) {
        this.snapshot = snapshot;
        this.lookups = lookups;
        this.clause = clause;
        this.statistics = statistics;
        this.filter = filter;
    }

    /** Returns the same text with one more filter. */
    public TextQuery filteredBy(Query other) {
        Query both = filter == null
                ? other
                : new BooleanQuery.Builder()
                        .add(filter, Occur.FILTER)
                        .add(other, Occur.FILTER)
                        .build();
        return new TextQuery(snapshot, lookups, clause, statistics, both);
    }

    /**
     * Gives the sink, in no order, every match that reaches its threshold.
     *
     * @param check is run now and then, and may end the search by throwing
     */
    public void findBest(MatchSink sink, Runnable check) throws IOException {
        RareFirstSearch.run(scoring(), reader(), filterWeight(), sink, check);
    }

    /** Returns a walk that gives a sink the matches of a segment in order, with or without scores. One thread uses it. */
    public Walk walk(ScoreMode mode, Runnable check) throws IOException {
        ScoreTree tree = mode.needsScores() ? scoring() : ScoreTreeBuilder.matching(clause, snapshot, lookups);
        Weight allowed = filterWeight();
        return (segment, sink) -> {
            SegmentWalk walk = new SegmentWalk(tree, segment, 0, tree.ranked.length, sink);
            if (mode.needsScores()) {
                walk.score(allowed, check);
            } else {
                walk.match(allowed, check);
            }
        };
    }

    /** Walks one segment at a time. */
    @Internal
    @FunctionalInterface
    public interface Walk {
        void over(LeafReaderContext segment, MatchSink sink) throws IOException;
    }

    /** Sets the scores of some of its matches. */
    public void score(ScoreDoc[] hits) throws IOException {
        ScoreDoc[] rising = hits.clone();
        Arrays.sort(rising, Comparator.comparingInt(hit -> hit.doc));
        ScoreTree tree = scoring();
        int next = 0;
        for (LeafReaderContext segment : reader().leaves()) {
            tree.open(segment, 0);
            for (;
                    next < rising.length
                            && rising[next].doc
                                    < segment.docBase + segment.reader().maxDoc();
                    next++) {
                rising[next].score = tree.scoreOf(rising[next].doc - segment.docBase);
            }
        }
    }

    IndexReader reader() {
        return snapshot.searcher().getIndexReader();
    }

    private ScoreTree scoring() {
        return ScoreTreeBuilder.scoring(clause, snapshot, lookups, statistics);
    }

    private @Nullable Weight filterWeight() throws IOException {
        IndexSearcher searcher = snapshot.searcher();
        return filter == null
                ? null
                : searcher.createWeight(
                        searcher.rewrite(new ConstantScoreQuery(filter)), ScoreMode.COMPLETE_NO_SCORES, 1);
    }

    @Override
    public Query rewrite(IndexSearcher searcher) {
        Query scored = new FunctionScoreQuery(
                new SealedQuery(new ClauseQueries(snapshot).of(clause), null), new TreeScores(this::scoring));
        return filter == null
                ? scored
                : new BooleanQuery.Builder()
                        .add(scored, Occur.MUST)
                        .add(filter, Occur.FILTER)
                        .build();
    }

    @Override
    public void visit(QueryVisitor visitor) {
        visitor.visitLeaf(this);
    }

    @Override
    public String toString(String field) {
        return rewrite(snapshot.searcher()).toString(field);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
