package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.Fusion;
import io.github.lucenemapper.engine.Nearest;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.KnnFloatVectorQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.SimpleCollector;
import org.jspecify.annotations.Nullable;

/** Finds the nearest vectors over all types of a search, and fuses them with the matches of its words. */
final class Neighbours {

    private final Snapshot snapshot;
    private final IndexSearcher searcher;
    private final Deadline deadline;

    Neighbours(Snapshot snapshot, Deadline deadline) {
        this.snapshot = snapshot;
        this.searcher = snapshot.searcher();
        this.deadline = deadline;
    }

    /** Returns a query for each target, given the target's filter and, if there are words, its filtered words. */
    List<Query> queries(Nearest nearest, List<Target> targets, List<Query> filters, @Nullable List<Query> words)
            throws IOException {
        int breadth = Math.min(
                nearest.breadth(), Math.max(1, searcher.getIndexReader().maxDoc()));
        List<Query> candidates = new ArrayList<>();
        for (int i = 0; i < targets.size(); i++) {
            Target target = targets.get(i);
            FieldSchema field = target.schema().field(nearest.field(), FieldRole.VECTOR);
            if (field == null) {
                candidates.add(new MatchNoDocsQuery());
            } else {
                String name = snapshot.indexed(target.schema()).fieldName(field);
                Query filter =
                        target.filter() instanceof Filter.All && nearest.demands() == null ? null : filters.get(i);
                candidates.add(searcher.rewrite(new KnnFloatVectorQuery(name, nearest.vector(), breadth, filter)));
            }
        }
        long[] neighbours = bestFirst(candidates);
        neighbours = Arrays.copyOf(neighbours, Math.min(nearest.k(), neighbours.length));
        if (words == null) {
            FixedScores scores = FixedScores.of(neighbours);
            return candidates.stream().map(scores::among).toList();
        }
        Fusion fusion = nearest.fusion();
        FixedScores scores = FixedScores.of(
                LongStream.concat(shares(neighbours, fusion::ofNeighbours), shares(bestFirst(words), fusion::ofWords))
                        .toArray());
        return IntStream.range(0, targets.size())
                .mapToObj(i -> scores.among(new BooleanQuery.Builder()
                        .add(candidates.get(i), BooleanClause.Occur.SHOULD)
                        .add(words.get(i), BooleanClause.Occur.SHOULD)
                        .build()))
                .toList();
    }

    private static LongStream shares(long[] bestFirst, BiFunction<Integer, IntToDoubleFunction, float[]> side) {
        float[] shares = side.apply(bestFirst.length, i -> FixedScores.score(bestFirst[i]));
        return IntStream.range(0, shares.length)
                .mapToLong(i -> FixedScores.entry(FixedScores.doc(bestFirst[i]), shares[i]));
    }

    private long[] bestFirst(List<Query> queries) throws IOException {
        AllScoresCollector all = new AllScoresCollector();
        for (Query query : queries) {
            CollectorPass.skipping(searcher, query, all, deadline);
        }
        return all.found
                .build()
                .sorted()
                .map(found -> FixedScores.entry((int) found, Float.intBitsToFloat(~(int) (found >> Integer.SIZE))))
                .toArray();
    }

    private static final class AllScoresCollector extends SimpleCollector {

        private final LongStream.Builder found = LongStream.builder();
        private int docBase;
        private @Nullable Scorable scorer;

        @Override
        protected void doSetNextReader(LeafReaderContext leaf) {
            docBase = leaf.docBase;
        }

        @Override
        public void setScorer(Scorable scorer) {
            this.scorer = scorer;
        }

        @Override
        public void collect(int doc) throws IOException {
            int bits = Float.floatToIntBits(Objects.requireNonNull(scorer).score());
            found.add((long) ~bits << Integer.SIZE | (docBase + doc));
        }

        @Override
        public ScoreMode scoreMode() {
            return ScoreMode.COMPLETE;
        }
    }
}
