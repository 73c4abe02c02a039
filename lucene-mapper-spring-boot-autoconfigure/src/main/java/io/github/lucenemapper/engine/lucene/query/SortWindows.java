package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.Fetch;
import io.github.lucenemapper.engine.KeyOrder;
import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.schema.FieldSchema;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PointValues;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermRangeQuery;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Ranges of a sort's first key that probably hold the next hits. Lucene narrows its search only as its queue improves, so
 * each page of a scroll would visit much of the index. A range that yields a full page makes the rest needless.
 */
final class SortWindows {

    /** How many more documents a window has than seem to be needed, and how many more each later one has. */
    private static final int[] MARGINS = {2, 32};

    /** A window with more than this part of the index saves too little. */
    private static final int WIDEST_PART = 4;

    private final IndexSearcher searcher;
    private final String field;
    private final boolean falling;
    private final Object first;

    private SortWindows(IndexSearcher searcher, String field, boolean falling, Object first) {
        this.searcher = searcher;
        this.field = field;
        this.falling = falling;
        this.first = first;
    }

    /** Returns null for an order or a position that no range of the index stands for. */
    static @Nullable SortWindows of(IndexSearcher searcher, IndexedType type, List<SortKey> order, Fetch fetch) {
        if (order.isEmpty() || !(order.get(0) instanceof SortKey.Field key)) {
            return null;
        }
        FieldSchema field = key.in(type.schema());
        if (field == null || ComputedSort.of(type, field, key) != null) {
            return null;
        }
        boolean falling = key.descending() != fetch.backward();
        Object first = fetch.after() == null
                ? start(key, fetch.backward())
                : fetch.after().sortValues().get(0);
        // Lucene's dictionary cannot be walked backwards.
        if (first == null || KeyQueries.isTooLongForRange(first) || (falling && !key.numericKeys())) {
            return null;
        }
        return new SortWindows(searcher, type.fieldName(field), falling, first);
    }

    /** Returns a key before all others, or null if the documents without one come first. */
    private static @Nullable Object start(SortKey.Field key, boolean backward) {
        if (key.nullsFirst() != backward) {
            return null;
        }
        if (!key.numericKeys()) {
            return "";
        }
        return key.descending() == backward ? Long.MIN_VALUE : Long.MAX_VALUE;
    }

    /** Searches ever wider windows, each made for so many documents or more, and returns the first full page, or null. */
    @Nullable
    List<RankedDoc> search(long documents, int wanted, Narrowed search) throws IOException {
        long ties = cost(first);
        List<RankedDoc> page = ties > documents * MARGINS[0] ? pageIn(first, wanted, search) : null;
        for (int i = 0; i < MARGINS.length && page == null; i++) {
            long size = documents * MARGINS[i];
            Object last = size > searcher.getIndexReader().maxDoc() / WIDEST_PART ? null : lastKey(ties + size);
            if (last == null || KeyQueries.isTooLongForRange(last)) {
                break;
            }
            page = pageIn(last, wanted, search);
        }
        return page;
    }

    /** Returns the first hits among the documents that pass a filter. */
    @FunctionalInterface
    interface Narrowed {
        List<RankedDoc> within(Query filter) throws IOException;
    }

    private @Nullable List<RankedDoc> pageIn(Object last, int wanted, Narrowed search) throws IOException {
        List<RankedDoc> page = search.within(upTo(last));
        Object key =
                page.size() < wanted ? null : page.get(wanted - 1).sortValues().get(0);
        if (key == null) {
            return null;
        }
        // A document with several values may be in the range by one, and sort by another that lies beyond it.
        int side = KeyOrder.compare(key, last);
        return (falling ? side >= 0 : side <= 0) ? page : null;
    }

    private Query upTo(Object last) {
        if (first instanceof Long from) {
            return LongField.newRangeQuery(field, Math.min(from, (Long) last), Math.max(from, (Long) last));
        }
        return first.equals(last)
                ? new TermQuery(new Term(field, (String) first))
                : TermRangeQuery.newStringRange(field, (String) first, (String) last, true, true);
    }

    /** Estimates the documents from the position up to a key, without reading them. */
    private long cost(Object last) throws IOException {
        Weight weight = searcher.rewrite(upTo(last)).createWeight(searcher, ScoreMode.COMPLETE_NO_SCORES, 1);
        long cost = 0;
        for (LeafReaderContext leaf : searcher.getIndexReader().leaves()) {
            ScorerSupplier range = weight.scorerSupplier(leaf);
            cost += range == null ? 0 : range.cost();
        }
        return cost;
    }

    /** Returns a key up to which there are about so many documents, or null if there are fewer in all. */
    private @Nullable Object lastKey(long documents) throws IOException {
        return first instanceof Long from ? lastNumber(from, documents) : lastText(documents);
    }

    private @Nullable Long lastNumber(long from, long documents) throws IOException {
        byte[] least = PointValues.getMinPackedValue(searcher.getIndexReader(), field);
        byte[] greatest = PointValues.getMaxPackedValue(searcher.getIndexReader(), field);
        if (least == null || greatest == null) {
            return null;
        }
        long low = LongPoint.decodeDimension(least, 0);
        long high = LongPoint.decodeDimension(greatest, 0);
        long near = falling ? Math.min(from, high) : Math.max(from, low);
        long far = falling ? low : high;
        if ((falling ? near < far : near > far) || cost(far) < documents) {
            return null;
        }
        for (long middle = mean(near, far); middle != near && middle != far; middle = mean(near, far)) {
            long cost = cost(middle);
            if (cost < documents) {
                near = middle;
            } else if (cost > 2 * documents) {
                far = middle;
            } else {
                return middle;
            }
        }
        return cost(near) < documents ? far : near;
    }

    private static long mean(long one, long other) {
        return (one & other) + ((one ^ other) >> 1);
    }

    private @Nullable String lastText(long documents) throws IOException {
        Terms terms = MultiTerms.getTerms(searcher.getIndexReader(), field);
        TermsEnum keys = terms == null ? TermsEnum.EMPTY : terms.iterator();
        BytesRef key = keys.seekCeil(new BytesRef((String) first)) == TermsEnum.SeekStatus.END ? null : keys.term();
        for (long seen = 0; key != null; key = keys.next()) {
            seen += keys.docFreq();
            if (seen >= documents) {
                return key.utf8ToString();
            }
        }
        return null;
    }
}
