package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.Lift;
import io.github.lucenemapper.engine.LiftCurve;
import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyNumbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;

/** Reads each kind of {@link Lift} from the documents of one type. */
final class SegmentLifts implements Lift.Visitor<SegmentLifts.Opener> {

    /** Into how many runs a segment's text keys are cut, each with a bound on its lifts. */
    private static final int RUNS = 256;

    private static final int REMEMBERED = 1_024;
    private static final Opener NO_LIFT = leaf -> (doc, needed) -> 0;

    interface Opener {
        DocLift open(LeafReaderContext leaf) throws IOException;
    }

    interface DocLift {
        /** Takes rising documents. In place of a lift below the needed one, it may return 0. */
        double of(int doc, double needed) throws IOException;
    }

    private final IndexSearcher searcher;
    private final IndexedType type;
    private final FilterQueries filters;

    SegmentLifts(IndexSearcher searcher, IndexedType type, FilterQueries filters) {
        this.searcher = searcher;
        this.type = type;
        this.filters = filters;
    }

    /** Returns a bound on a lift. A number with a narrow range, such as a rating, stays far below a full one. */
    double greatest(Lift lift) {
        if (!(lift instanceof Lift.ByValue byValue)) {
            return 1;
        }
        FieldSchema field = byValue.fields().get(type.schema().name());
        if (field == null || !field.numericKeys()) {
            return field == null ? 0 : 1;
        }
        try {
            byte[] best = byValue.curve().rises()
                    ? PointValues.getMaxPackedValue(searcher.getIndexReader(), type.fieldName(field))
                    : PointValues.getMinPackedValue(searcher.getIndexReader(), type.fieldName(field));
            double value = best == null
                    ? Double.NaN
                    : KeyNumbers.approximate(field.type(), LongPoint.decodeDimension(best, 0));
            // NaN sorts last and lifts nothing, so it says nothing of the other values.
            return Double.isNaN(value) ? 1 : byValue.curve().at(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Opener byValue(Lift.ByValue lift) {
        FieldSchema field = lift.fields().get(type.schema().name());
        if (field == null) {
            return NO_LIFT;
        }
        return leaf ->
                new ValueLift(SegmentKeys.of(leaf.reader(), type.fieldName(field), field.terms()), field, lift.curve());
    }

    @Override
    public Opener byDistance(Lift.ByDistance lift) {
        FieldSchema field = lift.fields().get(type.schema().name());
        if (field == null) {
            return NO_LIFT;
        }
        SortKey.Distance from = new SortKey.Distance(field.name(), lift.latitude(), lift.longitude());
        return leaf -> {
            ComputedSort.SegmentSortValues distances =
                    ComputedSort.distance(type.fieldName(field), from).open(leaf.reader());
            return (doc, needed) -> distances.of(doc) instanceof Double meters ? lift.at(meters) : 0;
        };
    }

    @Override
    public Opener byFilter(Lift.ByFilter lift) {
        Query query = filters.matching(lift.filters().getOrDefault(type.schema().name(), Filter.NONE));
        try {
            Weight weight = CollectorPass.weight(searcher, query, ScoreMode.COMPLETE_NO_SCORES);
            return leaf -> {
                Scorer scorer = weight.scorer(leaf);
                return scorer == null ? NO_LIFT.open(leaf) : matches(scorer);
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static DocLift matches(Scorer scorer) {
        TwoPhaseIterator confirmation = scorer.twoPhaseIterator();
        DocIdSetIterator docs = confirmation == null ? scorer.iterator() : confirmation.approximation();
        return (doc, needed) -> {
            int next = docs.docID() < doc ? docs.advance(doc) : docs.docID();
            return next == doc && (confirmation == null || confirmation.matches()) ? 1 : 0;
        };
    }

    /** Looking up a text key decompresses its block, so that is put off until the best key of its run proves good enough. */
    private static final class ValueLift implements DocLift {

        private final SegmentKeys keys;
        private final FieldSchema field;
        private final LiftCurve curve;
        private final long runLength;
        private final double[] bounds;
        private final long[] ordinals;
        private final double[] remembered;

        ValueLift(SegmentKeys keys, FieldSchema field, LiftCurve curve) {
            this.keys = keys;
            this.field = field;
            this.curve = curve;
            long count = Math.max(0, keys.ordinals());
            this.runLength = count / RUNS + 1;
            this.bounds = new double[(int) Math.min(count, RUNS)];
            this.ordinals = new long[(int) Math.min(count, REMEMBERED)];
            this.remembered = new double[ordinals.length];
            Arrays.fill(bounds, -1);
            Arrays.fill(ordinals, -1);
        }

        @Override
        public double of(int doc, double needed) throws IOException {
            int count = keys.advance(doc);
            if (count == 0) {
                return 0;
            }
            long number = keys.next(curve.rises() ? count : 1);
            if (ordinals.length == 0) {
                return curve.at(KeyNumbers.approximate(field.type(), number));
            }
            return needed > 0 && bound(number) < needed ? 0 : ofOrdinal(number);
        }

        private double bound(long ordinal) throws IOException {
            int run = (int) (ordinal / runLength);
            if (bounds[run] < 0) {
                long first = run * runLength;
                bounds[run] = ofOrdinal(curve.rises() ? Math.min(first + runLength, keys.ordinals()) - 1 : first);
            }
            return bounds[run];
        }

        private double ofOrdinal(long ordinal) throws IOException {
            int slot = (int) (ordinal % ordinals.length);
            if (ordinals[slot] != ordinal) {
                remembered[slot] = curve.at(KeyNumbers.approximate(field, keys.key(ordinal)));
                ordinals[slot] = ordinal;
            }
            return remembered[slot];
        }
    }
}
