package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.KeyOrder;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.lucene.layout.StoredRowReader;
import io.github.lucenemapper.schema.FieldSchema;
import java.io.IOException;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.lucene.index.LeafReaderContext;
import org.jspecify.annotations.Nullable;

/**
 * Puts tied candidates in the order of their ids. A few text ids are taken from the heads of their rows, most of which
 * are about to be read anyway. Otherwise ordinals decide within a segment, and an id itself is looked up only when a tie
 * spans segments. A candidate is an index into the documents that {@link #read} was given.
 */
final class IdOrder {

    private static final int FEW = 64;

    private final Snapshot snapshot;
    private final List<LeafReaderContext> leaves;
    private final FieldSchema id;
    private final String field;
    private final boolean numeric;
    private final SegmentKeys[] keysByLeaf;
    private Object @Nullable [] texts;
    private long[] numbers = {};
    private int[] leafOf = {};

    IdOrder(Snapshot snapshot, IndexedType type) {
        this.snapshot = snapshot;
        this.leaves = snapshot.searcher().getIndexReader().leaves();
        this.id = type.schema().idField();
        this.field = type.fieldName(id);
        this.numeric = id.numericKeys();
        this.keysByLeaf = new SegmentKeys[leaves.size()];
    }

    /** Reads what orders the ids of those of the rising documents that are tied. */
    void read(int[] docs, boolean[] tied) throws IOException {
        texts = id.type().isText() && tied.length <= FEW ? readTexts(docs, tied) : null;
        if (texts == null) {
            readNumbers(docs, tied);
        }
    }

    private Object @Nullable [] readTexts(int[] docs, boolean[] tied) throws IOException {
        Object[] keys = new Object[tied.length];
        StoredRowReader rows = snapshot.rowReader();
        for (int i = 0; i < tied.length; i++) {
            if (tied[i]) {
                String text = rows.idIfCheap(docs[i]);
                if (text == null) {
                    return null;
                }
                keys[i] = id.key(text);
            }
        }
        return keys;
    }

    private void readNumbers(int[] docs, boolean[] tied) throws IOException {
        numbers = new long[tied.length];
        leafOf = new int[tied.length];
        int leaf = 0;
        for (int i = 0; i < tied.length; i++) {
            if (tied[i]) {
                while (leaf + 1 < leaves.size() && leaves.get(leaf + 1).docBase <= docs[i]) {
                    leaf++;
                }
                if (keysByLeaf[leaf] == null) {
                    keysByLeaf[leaf] = SegmentKeys.of(leaves.get(leaf).reader(), field, numeric);
                }
                keysByLeaf[leaf].advance(docs[i] - leaves.get(leaf).docBase);
                numbers[i] = keysByLeaf[leaf].next();
                leafOf[i] = leaf;
            }
        }
    }

    /** Writes the candidates with the least ids, in order, to the start of a stretch of rising candidates. */
    void bringFirst(int[] candidates, int from, int to, int needed) throws IOException {
        if (texts != null) {
            insertionSort(candidates, from, to, texts);
            return;
        }
        if (numeric || leafOf[candidates[from]] == leafOf[candidates[to - 1]]) {
            System.arraycopy(least(candidates, from, to, needed), 0, candidates, from, needed);
            return;
        }
        PriorityQueue<SegmentCandidates> runs = new PriorityQueue<>((a, b) -> KeyOrder.compare(a.id, b.id));
        for (int start = from, end = from + 1; start < to; start = end++) {
            while (end < to && leafOf[candidates[end]] == leafOf[candidates[start]]) {
                end++;
            }
            runs.add(run(least(candidates, start, end, Math.min(needed, end - start)), 0));
        }
        for (int i = 0; i < needed; i++) {
            SegmentCandidates run = runs.remove();
            candidates[from + i] = run.candidates[run.at];
            if (run.at + 1 < run.candidates.length && i + 1 < needed) {
                runs.add(run(run.candidates, run.at + 1));
            }
        }
    }

    private static void insertionSort(int[] candidates, int from, int to, Object[] keys) {
        for (int next = from + 1; next < to; next++) {
            int candidate = candidates[next];
            int at = next;
            while (at > from && KeyOrder.compare(keys[candidates[at - 1]], keys[candidate]) > 0) {
                candidates[at] = candidates[at - 1];
                at--;
            }
            candidates[at] = candidate;
        }
    }

    private SegmentCandidates run(int[] candidates, int at) throws IOException {
        return new SegmentCandidates(candidates, at, keysByLeaf[leafOf[candidates[at]]].key(numbers[candidates[at]]));
    }

    private int[] least(int[] candidates, int from, int to, int needed) {
        PriorityQueue<Integer> greatestFirst =
                new PriorityQueue<>(needed, (a, b) -> Long.compare(numbers[b], numbers[a]));
        for (int i = from; i < to; i++) {
            if (greatestFirst.size() < needed) {
                greatestFirst.add(candidates[i]);
            } else if (numbers[candidates[i]] < numbers[greatestFirst.element()]) {
                greatestFirst.remove();
                greatestFirst.add(candidates[i]);
            }
        }
        int[] least = new int[needed];
        for (int i = needed - 1; i >= 0; i--) {
            least[i] = greatestFirst.remove();
        }
        return least;
    }

    /** What is left of one segment's candidates, and the id of the first of them. */
    private static final class SegmentCandidates {

        private final int[] candidates;
        private final int at;
        private final Object id;

        SegmentCandidates(int[] candidates, int at, Object id) {
            this.candidates = candidates;
            this.at = at;
            this.id = id;
        }
    }
}
