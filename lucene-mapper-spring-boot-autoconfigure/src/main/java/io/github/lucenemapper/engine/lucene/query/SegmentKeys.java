package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.schema.KeyTerms;
import java.io.IOException;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.SortedNumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.util.BytesRef;

/**
 * The keys of an exact field in one segment, as numbers in the keys' order: a numeric key is itself, and a string key
 * is its ordinal. One thread uses it, with rising documents.
 */
abstract class SegmentKeys {

    static SegmentKeys of(LeafReader segment, String field, boolean numeric) throws IOException {
        return numeric
                ? new NumericKeys(DocValues.getSortedNumeric(segment, field))
                : new StringOrdinals(DocValues.getSortedSet(segment, field));
    }

    static SegmentKeys of(LeafReader segment, String field, KeyTerms terms) throws IOException {
        return terms.shared() ? new EntryKeys(of(segment, field, false), terms) : of(segment, field, terms.numeric());
    }

    /** Moves to a document and returns how many keys it has. */
    abstract int advance(int doc) throws IOException;

    /** Returns the document's next key. They rise, and may repeat. */
    abstract long next() throws IOException;

    /** Reads so many of the document's keys, at least one, and returns the last of them. */
    final long next(int count) throws IOException {
        long number = next();
        for (int i = 1; i < count; i++) {
            number = next();
        }
        return number;
    }

    final Object key(long number) throws IOException {
        Object raw = rawKey(number);
        return raw instanceof BytesRef bytes ? bytes.utf8ToString() : raw;
    }

    /** Returns a {@code Long}, or bytes that are good until the next call. */
    abstract Object rawKey(long number) throws IOException;

    /** Returns the least number whose key is at least this one. */
    abstract long ceiling(Object key) throws IOException;

    /** Returns the greatest number whose key is at most this one. */
    abstract long floor(Object key) throws IOException;

    /** Returns how many ordinals there are, or -1 for numeric keys. */
    abstract long ordinals();

    private static final class NumericKeys extends SegmentKeys {

        private final SortedNumericDocValues values;

        NumericKeys(SortedNumericDocValues values) {
            this.values = values;
        }

        @Override
        int advance(int doc) throws IOException {
            return values.advanceExact(doc) ? values.docValueCount() : 0;
        }

        @Override
        long next() throws IOException {
            return values.nextValue();
        }

        @Override
        Object rawKey(long number) {
            return number;
        }

        @Override
        long ceiling(Object key) {
            return (Long) key;
        }

        @Override
        long floor(Object key) {
            return (Long) key;
        }

        @Override
        long ordinals() {
            return -1;
        }
    }

    private static final class StringOrdinals extends SegmentKeys {

        private final SortedSetDocValues values;

        StringOrdinals(SortedSetDocValues values) {
            this.values = values;
        }

        @Override
        int advance(int doc) throws IOException {
            return values.advanceExact(doc) ? values.docValueCount() : 0;
        }

        @Override
        long next() throws IOException {
            return values.nextOrd();
        }

        @Override
        Object rawKey(long number) throws IOException {
            return values.lookupOrd(number);
        }

        @Override
        long ceiling(Object key) throws IOException {
            long found = values.lookupTerm(new BytesRef((String) key));
            return found >= 0 ? found : -found - 1;
        }

        @Override
        long floor(Object key) throws IOException {
            long found = values.lookupTerm(new BytesRef((String) key));
            return found >= 0 ? found : -found - 2;
        }

        @Override
        long ordinals() {
            return values.getValueCount();
        }
    }
}
