package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyRange;
import io.github.lucenemapper.schema.KeyTerms;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.SortedNumericDocValuesField;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.queries.function.FunctionMatchQuery;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DoubleValues;
import org.apache.lucene.search.DoubleValuesSource;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermRangeQuery;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** The queries for keys and ranges of keys in an exact field. */
final class KeyQueries {

    /** Visiting a term costs about as much as reading this many doc values. */
    private static final int DOC_VALUES_PER_TERM = 16;

    private static final int MAX_TERM_BOUND = 256;

    private KeyQueries() {}

    static Query exists(String name, KeyTerms terms) {
        return terms.shared() ? new PrefixQuery(new Term(name, terms.prefix())) : new FieldExistsQuery(name);
    }

    static Query in(String name, FieldSchema field, List<Object> keys) {
        if (field.terms().shared()) {
            return in(name, field.holder(), field.terms().terms(keys));
        }
        if (field.numericKeys()) {
            return keys.size() == 1
                    ? between(name, (Long) keys.get(0), (Long) keys.get(0))
                    : LongPoint.newSetQuery(
                            name, keys.stream().mapToLong(Long.class::cast).toArray());
        }
        return keys.size() == 1
                ? new TermQuery(new Term(name, (String) keys.get(0)))
                : new TermInSetQuery(
                        name,
                        keys.stream().map(key -> new BytesRef((String) key)).toList());
    }

    static Query notIn(String name, FieldSchema field, List<Object> keys, Deadline deadline) {
        if (!field.multiValued()) {
            return new BooleanQuery.Builder()
                    .add(exists(name, field.terms()), BooleanClause.Occur.FILTER)
                    .add(in(name, field, keys), BooleanClause.Occur.MUST_NOT)
                    .build();
        }
        Set<Object> excluded = Set.copyOf(keys);
        return field.holder().numericKeys()
                ? new FunctionMatchQuery(new OtherNumber(name, excluded), found -> true)
                : new TermPredicateQuery(name, field.terms(), excluded, null, key -> !excluded.contains(key), deadline);
    }

    static Query range(String name, FieldSchema field, KeyRange keys, IndexReader reader) throws IOException {
        if (field.terms().shared()) {
            return range(name, field.holder(), field.terms().terms(keys), reader);
        }
        Object lower = keys.lower();
        Object upper = keys.upper();
        if (field.numericKeys()) {
            return between(
                    name, lower == null ? Long.MIN_VALUE : (Long) lower, upper == null ? Long.MAX_VALUE : (Long) upper);
        }
        BytesRef from = lower == null ? null : new BytesRef((String) lower);
        BytesRef to = upper == null ? null : new BytesRef((String) upper);
        Query scan =
                SortedSetDocValuesField.newSlowRangeQuery(name, from, to, keys.includesLower(), keys.includesUpper());
        boolean deep = isTooLongForRange(lower) || isTooLongForRange(upper);
        // Instants and decimals have string keys, nearly all distinct, so only a narrow range is quicker by its terms.
        return deep || termsWithin(name, keys, reader) > reader.maxDoc() / DOC_VALUES_PER_TERM
                ? scan
                : new IndexOrDocValuesQuery(
                        new TermRangeQuery(name, from, to, keys.includesLower(), keys.includesUpper()), scan);
    }

    /** A range of terms is an automaton, and Lucene refuses a deep one. */
    static boolean isTooLongForRange(@Nullable Object key) {
        return key instanceof String text && new BytesRef(text).length > MAX_TERM_BOUND;
    }

    private static long termsWithin(String name, KeyRange range, IndexReader reader) throws IOException {
        long terms = 0;
        for (LeafReaderContext leaf : reader.leaves()) {
            SegmentKeys keys = SegmentKeys.of(leaf.reader(), name, false);
            if (keys.ordinals() > 0) {
                terms += (range.upper() == null ? keys.ordinals() : keys.ceiling(range.upper()))
                        - (range.lower() == null ? 0 : keys.ceiling(range.lower()));
            }
        }
        return terms;
    }

    private static Query between(String name, long lower, long upper) {
        return new IndexOrDocValuesQuery(
                LongPoint.newRangeQuery(name, lower, upper),
                SortedNumericDocValuesField.newSlowRangeQuery(name, lower, upper));
    }

    /** Has a value for the documents that hold a number outside a set. */
    private static final class OtherNumber extends DoubleValuesSource {

        private final String name;
        private final Set<Object> excluded;

        OtherNumber(String name, Set<Object> excluded) {
            this.name = name;
            this.excluded = excluded;
        }

        @Override
        public DoubleValues getValues(LeafReaderContext leaf, @Nullable DoubleValues scores) throws IOException {
            SegmentKeys keys = SegmentKeys.of(leaf.reader(), name, true);
            return new DoubleValues() {
                @Override
                public double doubleValue() {
                    return 1;
                }

                @Override
                public boolean advanceExact(int doc) throws IOException {
                    for (int left = keys.advance(doc); left > 0; left--) {
                        if (!excluded.contains(keys.next())) {
                            return true;
                        }
                    }
                    return false;
                }
            };
        }

        @Override
        public boolean needsScores() {
            return false;
        }

        @Override
        public DoubleValuesSource rewrite(IndexSearcher searcher) {
            return this;
        }

        @Override
        public boolean isCacheable(LeafReaderContext leaf) {
            return DocValues.isCacheable(leaf, name);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof OtherNumber that && name.equals(that.name) && excluded.equals(that.excluded);
        }

        @Override
        public int hashCode() {
            return 31 * name.hashCode() + excluded.hashCode();
        }

        @Override
        public String toString() {
            return name + " not in " + excluded;
        }
    }
}
