package io.github.lucenemapper.core.write;

import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import java.util.concurrent.atomic.LongAdder;

/**
 * An estimate of the heap that indexing one row takes. Size alone says little: Lucene keeps a record for each different
 * word, so a table of numbers takes many times what prose of the same length takes. The constants are rounded up from the
 * measurements in docs/storage.md.
 *
 * @param copies bytes for the row and its encoded copies, which last as long as its batch
 * @param postings bytes for its terms in the index writer, which flushes them before it takes the next large row
 */
record IndexingCost(long copies, long postings) {

    /** The object's own text, its encoding as that grows, the log's record and the compressed row. */
    static final int COPIES = 7;

    /** Up to this size a row is not looked at, and counts as text of the dearest kind. */
    private static final long SMALL_BYTES = 64 << 10;

    private static final int SMALL_POSTINGS_PER_BYTE = 50;
    private static final int PER_WORD = 7;

    /** Covers the second field that an analyzer with a stemmer fills. */
    private static final int PER_DIFFERENT_WORD = 170;

    private static final int PER_VALUE = 250;

    /** For the other forms of codes and numbers, which a forgiving search looks for. */
    private static final int PER_FORM = 20;

    private static final int PER_DIFFERENT_FORM = 60;

    /** {@code inverted} says whether the terms are built in this JVM. */
    static IndexingCost of(Row row, boolean inverted) {
        long size = ObjectSize.estimate(row);
        if (size <= SMALL_BYTES) {
            return new IndexingCost(COPIES * size, inverted ? SMALL_POSTINGS_PER_BYTE * size : 0);
        }
        long postings = 0;
        if (inverted) {
            for (FieldSchema field : row.schema().fields()) {
                postings += postings(row, field, size);
            }
        }
        return new IndexingCost(COPIES * ObjectSize.exact(row), postings);
    }

    private static long postings(Row row, FieldSchema field, long size) {
        LongAdder values = new LongAdder();
        WordCount words = new WordCount(size);
        WordCount forms = new WordCount(size);
        row.schema().forEachValue(field, row, value -> {
            values.increment();
            if (field.role() == FieldRole.WORDS) {
                words.add((String) value);
                forms.addForms((String) value);
            }
        });
        return PER_VALUE * values.sum()
                + PER_WORD * words.all()
                + PER_DIFFERENT_WORD * words.different()
                + PER_FORM * forms.all()
                + PER_DIFFERENT_FORM * forms.different();
    }

    long total() {
        return copies + postings;
    }

    /** Returns the cost of a batch of both. */
    IndexingCost and(IndexingCost other) {
        return new IndexingCost(copies + other.copies, Math.max(postings, other.postings));
    }
}
