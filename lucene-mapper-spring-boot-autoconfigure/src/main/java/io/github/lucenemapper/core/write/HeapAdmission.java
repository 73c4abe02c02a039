package io.github.lucenemapper.core.write;

import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.HeapBudget;
import io.github.lucenemapper.support.ObjectTooLargeException;
import java.util.List;
import java.util.function.Consumer;

/**
 * Keeps what is being indexed within the heap. Lucene's writer closes for good if it runs out of memory, and a logged row
 * would close it again at each start, so a row that cannot fit is refused before the engine sees it.
 *
 * @param inverted whether the terms are built in this JVM, as they are not for a cluster
 */
record HeapAdmission(HeapBudget budget, boolean inverted) {

    private static final IndexingCost NOTHING = new IndexingCost(0, 0);

    /** Returns the row's cost, unless that is more than the whole budget. */
    IndexingCost check(Row row) {
        IndexingCost cost = IndexingCost.of(row, inverted);
        if (cost.total() > budget.bytes()) {
            throw new ObjectTooLargeException(ObjectSize.describe(row) + ". Indexing it would take about "
                    + (cost.total() >> 20) + " MB, and the limit is " + (budget.bytes() >> 20)
                    + " MB, half of the heap. "
                    + "Split the object, or give the JVM more heap with -Xmx.");
        }
        return cost;
    }

    /** Checks every row, and then hands them on once there is room. */
    void admit(List<Row> rows, Consumer<List<Row>> engine) {
        IndexingCost cost = NOTHING;
        for (Row row : rows) {
            cost = cost.and(check(row));
        }
        budget.spend(cost.total(), () -> engine.accept(rows));
    }

    /** Checks every row, and then hands the changes on in order: at once, or in parts if they would not fit together. */
    void admitChanges(List<Change> changes, Consumer<List<Change>> engine) {
        IndexingCost[] costs = new IndexingCost[changes.size()];
        for (int i = 0; i < costs.length; i++) {
            Row row = changes.get(i).row();
            costs[i] = row == null ? NOTHING : check(row);
        }
        for (int from = 0, to; from < costs.length; from = to) {
            IndexingCost part = costs[from];
            for (to = from + 1; to < costs.length && part.and(costs[to]).total() <= budget.bytes(); to++) {
                part = part.and(costs[to]);
            }
            List<Change> next = changes.subList(from, to);
            budget.spend(part.total(), () -> engine.accept(next));
        }
    }
}
