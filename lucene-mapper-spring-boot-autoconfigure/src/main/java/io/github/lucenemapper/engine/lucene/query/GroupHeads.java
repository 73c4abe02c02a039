package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.Fetch;
import io.github.lucenemapper.engine.KeyOrder;
import io.github.lucenemapper.engine.Position;
import io.github.lucenemapper.engine.SortKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The first match of each group, over all types of a search, and the page that a fetch wants of them. It holds one
 * entry for each group; a match without a group goes straight to the page.
 */
final class GroupHeads {

    private final List<SortKey> order;
    private final Map<Object, Head> byKey = new HashMap<>();
    private final Comparator<Head> direction;
    private final PriorityQueue<Head> worstFirst;
    private final int wanted;
    private final @Nullable Head after;

    /** A match with its sort values and, last, its id, as its segment read them; with no segment they are resolved. */
    static final class Head {

        private final @Nullable SegmentOrder segment;
        private final String type;
        final @Nullable Object[] raw;
        int doc;
        private @Nullable Object @Nullable [] resolved;

        Head(@Nullable SegmentOrder segment, String type, @Nullable Object[] raw, int doc) {
            this.segment = segment;
            this.type = type;
            this.raw = raw;
            this.doc = doc;
        }

        private @Nullable Object value(int column) {
            Object read = raw[column];
            if (segment == null || read == null) {
                return read;
            }
            if (resolved == null) {
                resolved = new Object[raw.length];
            }
            if (resolved[column] == null) {
                resolved[column] = segment.resolve(column, read);
            }
            return resolved[column];
        }
    }

    GroupHeads(List<SortKey> order, Fetch fetch, int wanted) {
        this.order = order;
        this.wanted = wanted;
        Comparator<Head> forward = this::compare;
        this.direction = fetch.backward() ? forward.reversed() : forward;
        this.worstFirst = new PriorityQueue<>(direction.reversed());
        Position position = fetch.after();
        this.after = position == null ? null : headAt(position);
    }

    private static Head headAt(Position position) {
        List<@Nullable Object> values = new ArrayList<>(position.sortValues());
        values.add(position.idKey());
        return new Head(null, position.type(), values.toArray(), -1);
    }

    List<SortKey> order() {
        return order;
    }

    /** Takes the first match of a group within one segment. */
    void add(Object key, Head head) {
        byKey.merge(key, head, (known, other) -> compare(known, other) <= 0 ? known : other);
    }

    void addUngrouped(Head head) {

        consider(head);
    }

    /** Returns the wanted heads in order. Call it once, when all have been added. */
    List<RankedDoc> ranked() {
        byKey.values().forEach(this::consider);
        return worstFirst.stream()
                .sorted(direction)
                .map(head -> {
                    List<@Nullable Object> values = new ArrayList<>(order.size());
                    for (int column = 0; column < order.size(); column++) {
                        values.add(head.value(column));
                    }
                    return new RankedDoc(head.doc, values);
                })
                .toList();
    }

    private void consider(Head head) {
        boolean full = worstFirst.size() == wanted;
        if (full && direction.compare(head, worstFirst.element()) > 0) {
            return;
        }
        if (after == null || direction.compare(head, after) > 0) {
            if (full) {
                worstFirst.remove();
            }
            worstFirst.add(head);
        }
    }

    /** Compares one column, the id's included, in two matches of one type. */
    int compare(int column, @Nullable Object first, @Nullable Object second) {
        return column < order.size()
                ? order.get(column).compare(first, second)
                : KeyOrder.compare(Objects.requireNonNull(first), Objects.requireNonNull(second));
    }

    private int compare(Head first, Head second) {
        boolean sameSegment = first.segment != null && first.segment.equals(second.segment);
        int result = 0;
        for (int column = 0; column <= order.size() && result == 0; column++) {
            if (column == order.size() && !first.type.equals(second.type)) {
                return first.type.compareTo(second.type);
            }
            result = sameSegment
                    ? compare(column, first.raw[column], second.raw[column])
                    : compare(column, first.value(column), second.value(column));
        }
        return result;
    }
}
