package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.BoostSet;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.queries.function.FunctionScoreQuery;
import org.apache.lucene.search.DoubleValues;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** The boosts of a search, for the documents of one type in one snapshot. */
final class TypeBoosts {

    private final BoostSet set;
    private final List<SegmentLifts.Opener> lifts;
    private final double[] weights;
    private final double totalWeight;
    private final double greatestLifts;

    TypeBoosts(BoostSet set, SegmentLifts translation) {
        this.set = set;
        this.lifts = set.all().stream()
                .map(boost -> boost.lift().accept(translation))
                .toList();
        this.weights = set.all().stream().mapToDouble(BoostSet.Weighted::weight).toArray();
        this.totalWeight = set.totalWeight();
        this.greatestLifts = set.all().stream()
                .mapToDouble(boost -> boost.weight() * translation.greatest(boost.lift()))
                .sum();
    }

    /** Returns a plain score below which no document of the snapshot is lifted to the wanted one. */
    float leastPlainScore(float wanted) {
        return set.leastPlainScore(wanted, greatestLifts);
    }

    BoostSet set() {
        return set;
    }

    InSegment open(LeafReaderContext leaf) throws IOException {
        SegmentLifts.DocLift[] opened = new SegmentLifts.DocLift[weights.length];
        for (int i = 0; i < opened.length; i++) {
            opened[i] = lifts.get(i).open(leaf);
        }
        return new InSegment(opened);
    }

    /** Returns a query with the very scores that a {@link BoostingCollector} passes on, which keysets rely on. */
    Query applyTo(Query plain) {
        return new FunctionScoreQuery(plain, new BoostedScores());
    }

    /** One thread uses it, with rising documents. */
    final class InSegment {

        private final SegmentLifts.DocLift[] opened;

        private InSegment(SegmentLifts.DocLift[] opened) {
            this.opened = opened;
        }

        /** A document that cannot reach the needed score may be given too low a one. */
        float score(int doc, float plain, float needed) throws IOException {
            double required = set.leastLifts(plain, needed);
            double unread = totalWeight;
            double sum = 0;
            for (int i = 0; i < opened.length; i++) {
                unread -= weights[i];
                if (weights[i] > 0) {
                    sum += weights[i] * opened[i].of(doc, (required - sum - unread) / weights[i]);
                }
            }
            return set.score(plain, sum);
        }
    }

    private final class BoostedScores extends SnapshotValues {

        @Override
        public DoubleValues getValues(LeafReaderContext leaf, @Nullable DoubleValues scores) throws IOException {
            InSegment segment = open(leaf);
            return new DoubleValues() {
                private int scored = -1;
                private float score;

                @Override
                public double doubleValue() {
                    return score;
                }

                @Override
                public boolean advanceExact(int doc) throws IOException {
                    if (doc != scored) {
                        boolean hasScore = needsScores() && scores != null && scores.advanceExact(doc);
                        float plain = hasScore
                                ? (float) Objects.requireNonNull(scores).doubleValue()
                                : 0;
                        score = segment.score(doc, plain, Float.NEGATIVE_INFINITY);
                        scored = doc;
                    }
                    return true;
                }
            };
        }

        @Override
        public boolean needsScores() {
            return !set.alone();
        }

        @Override
        public String toString() {
            return weights.length + " boosts";
        }
    }
}
