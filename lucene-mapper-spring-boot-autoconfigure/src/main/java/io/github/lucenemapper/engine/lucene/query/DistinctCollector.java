package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.Shaping;
import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.search.ScoreMode;
import org.jspecify.annotations.Nullable;

/** Finds, in each segment, the first match of each group among the documents of one type. */
final class DistinctCollector extends ScoreCollector {

    /** Up to this many keys in a segment, groups are found in an array. */
    private static final int DENSE = 1 << 12;

    private final GroupHeads heads;
    private final @Nullable GroupThreshold threshold;
    private final IndexedType type;
    private final @Nullable FieldSchema field;
    private final List<LeafReaderContext> leaves;
    private final ScoreMode mode;
    private final int columns;
    private @Nullable SegmentGroups segment;
    private int last;

    /** With no threshold it sees every match. */
    DistinctCollector(
            GroupHeads heads,
            @Nullable GroupThreshold threshold,
            IndexedType type,
            Shaping.Distinct distinct,
            List<LeafReaderContext> leaves) {
        this.heads = heads;
        this.threshold = threshold;
        this.type = type;
        this.field = type.schema().field(distinct.field(), FieldRole.EXACT);
        this.leaves = leaves;
        this.mode = heads.order().contains(new SortKey.Score()) ? ScoreMode.COMPLETE : ScoreMode.COMPLETE_NO_SCORES;
        this.columns = heads.order().size() + 1;
    }

    @Override
    public ScoreMode scoreMode() {
        return threshold == null ? mode : ScoreMode.TOP_SCORES;
    }

    @Override
    float threshold() {
        return threshold == null ? Float.NEGATIVE_INFINITY : threshold.value();
    }

    @Override
    boolean mayUse(int doc, float bound) throws IOException {
        return segment == null || doc < segment.start || doc >= segment.end || segment.mayLead(doc, bound);
    }

    @Override
    boolean offer(int doc, float score) throws IOException {
        float before = threshold();
        if (score < before) {
            return false;
        }
        // Doc values only go forward, and a pass that skips may come back to an earlier document.
        if (segment == null || doc >= segment.end || doc < last) {
            flush();
            segment = new SegmentGroups(leaves.get(ReaderUtil.subIndex(doc, leaves)));
        }
        last = doc;
        segment.offer(doc - segment.start, score);
        return threshold() > before;
    }

    /** Hands over the groups of the last segment. Call it when the pass has ended. */
    void flush() throws IOException {
        if (segment != null) {
            segment.handOver();
            segment = null;
        }
    }

    private final class SegmentGroups {

        private final int start;
        private final int end;
        private final SegmentOrder order;
        private final @Nullable SegmentKeys keys;
        private final @Nullable SegmentKeys keysAhead;
        private int lastAsked = -1;
        private final GroupHeads.@Nullable Head[] byOrdinal;
        private final Map<Long, GroupHeads.Head> byNumber = new HashMap<>();

        SegmentGroups(LeafReaderContext leaf) throws IOException {
            start = leaf.docBase;
            end = start + leaf.reader().maxDoc();
            order = new SegmentOrder(leaf.reader(), type, heads.order());
            keys = keysOf(leaf);
            keysAhead = keysOf(leaf);
            long ordinals = keys == null ? 0 : keys.ordinals();
            byOrdinal = new GroupHeads.Head[ordinals > 0 && ordinals <= DENSE ? (int) ordinals : 0];
        }

        private @Nullable SegmentKeys keysOf(LeafReaderContext leaf) throws IOException {
            return field == null ? null : SegmentKeys.of(leaf.reader(), type.fieldName(field), field.terms());
        }

        /** Takes a document of the whole index. Only an order by score alone has a threshold, and so is asked. */
        boolean mayLead(int doc, float bound) throws IOException {
            if (keysAhead == null || doc <= lastAsked) {
                return true;
            }
            lastAsked = doc;
            GroupHeads.Head head = keysAhead.advance(doc - start) == 0 ? null : headOf(keysAhead.next());
            return head == null || !(head.raw[0] instanceof Float best) || bound >= best;
        }

        private GroupHeads.@Nullable Head headOf(long number) {
            return byOrdinal.length > 0 ? byOrdinal[(int) number] : byNumber.get(number);
        }

        void offer(int doc, float score) throws IOException {
            if (keys == null || keys.advance(doc) == 0) {
                GroupHeads.Head alone = newHead(doc, score);
                heads.addUngrouped(alone);
                if (threshold != null && score > threshold.value()) {
                    threshold.raise(alone, score);
                }
                return;
            }
            long number = keys.next();
            GroupHeads.Head head = headOf(number);
            if (head != null) {
                challenge(head, doc, score);
            } else {
                head = newHead(doc, score);
                byNumber.put(number, head);
                if (byOrdinal.length > 0) {
                    byOrdinal[(int) number] = head;
                }
            }
            if (threshold != null && head.doc == start + doc && score > threshold.value()) {
                threshold.raise(keys.key(number), score);
            }
        }

        private GroupHeads.Head newHead(int doc, float score) throws IOException {
            GroupHeads.Head head = new GroupHeads.Head(order, order.typeName(), new Object[columns], start + doc);
            fill(head, 0, doc, score);
            return head;
        }

        /** Most documents lose in the first column, and the others are then not read. */
        private void challenge(GroupHeads.Head head, int doc, float score) throws IOException {
            int result = 0;
            for (int column = 0; column < columns && result == 0; column++) {
                Object value = order.read(column, doc, score);
                result = heads.compare(column, value, head.raw[column]);
                if (result < 0) {
                    head.doc = start + doc;
                    head.raw[column] = value;
                    fill(head, column + 1, doc, score);
                }
            }
        }

        private void fill(GroupHeads.Head head, int from, int doc, float score) throws IOException {
            for (int column = from; column < columns; column++) {
                head.raw[column] = order.read(column, doc, score);
            }
        }

        /** In the order of the keys, so that each block of them is decompressed once. */
        void handOver() throws IOException {
            for (long number : byNumber.keySet().stream()
                    .mapToLong(Long::longValue)
                    .sorted()
                    .toArray()) {
                heads.add(Objects.requireNonNull(keys).key(number), Objects.requireNonNull(byNumber.get(number)));
            }
        }
    }
}
