package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.KeyOrder;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.search.FacetCount;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import org.apache.lucene.util.BytesRef;

/**
 * The counts of one kind of key, from any number of segments. Segments are merged in the order of their keys, so that a
 * key becomes a string only if it ranks among the commonest so far.
 */
final class KeyCounts {

    private final List<SegmentCounts> runs = new ArrayList<>();

    /** Takes rising numbers of one segment's keys, and the count of each. */
    void add(SegmentKeys keys, long[] numbers, int[] counts) {
        runs.add(new SegmentCounts(keys, numbers, counts));
    }

    /** Uses up the counts. A key comes once for each segment that has it. */
    void forEach(ObjLongConsumer<Object> action) throws IOException {
        for (SegmentCounts run : runs) {
            while (run.advance()) {
                action.accept(run.key(), run.count());
            }
        }
    }

    /** Uses up the counts, and returns the commonest of the wanted values. Equal counts come in the order of their keys. */
    List<FacetCount> commonest(int max, FieldSchema field, Predicate<String> wanted) throws IOException {
        PriorityQueue<SegmentCounts> heads = new PriorityQueue<>(SegmentCounts::compare);
        for (SegmentCounts run : runs) {
            if (run.advance()) {
                heads.add(run);
            }
        }
        Comparator<Counted> bestFirst =
                Comparator.comparingLong(Counted::count).reversed().thenComparingLong(Counted::place);
        PriorityQueue<Counted> worstFirst = new PriorityQueue<>(bestFirst.reversed());
        for (long place = 0; !heads.isEmpty(); place++) {
            SegmentCounts least = heads.remove();
            long count = least.count();
            while (!heads.isEmpty() && least.compare(heads.element()) == 0) {
                SegmentCounts same = heads.remove();
                count += same.count();
                if (same.advance()) {
                    heads.add(same);
                }
            }
            boolean full = worstFirst.size() == max;
            if (!full || count > worstFirst.element().count) {
                String text = field.text(least.key());
                if (wanted.test(text)) {
                    if (full) {
                        worstFirst.remove();
                    }
                    worstFirst.add(new Counted(text, count, place));
                }
            }
            if (least.advance()) {
                heads.add(least);
            }
        }
        return worstFirst.stream()
                .sorted(bestFirst)
                .map(counted -> new FacetCount(counted.text, counted.count))
                .toList();
    }

    private record Counted(String text, long count, long place) {}

    private static final class SegmentCounts {

        private final SegmentKeys keys;
        private final long[] numbers;
        private final int[] counts;
        private int at = -1;
        private Object head = 0L;

        SegmentCounts(SegmentKeys keys, long[] numbers, int[] counts) {
            this.keys = keys;
            this.numbers = numbers;
            this.counts = counts;
        }

        boolean advance() throws IOException {
            if (++at == numbers.length) {
                return false;
            }
            head = keys.rawKey(numbers[at]);
            return true;
        }

        int count() {
            return counts[at];
        }

        Object key() {
            return head instanceof BytesRef bytes ? bytes.utf8ToString() : head;
        }

        int compare(SegmentCounts other) {
            return head instanceof BytesRef bytes
                    ? bytes.compareTo((BytesRef) other.head)
                    : KeyOrder.compare(head, other.head);
        }
    }
}
