package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.lucene.layout.StoredRowReader;
import io.github.lucenemapper.schema.Row;
import java.io.IOException;
import java.util.function.Predicate;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.queries.function.FunctionMatchQuery;
import org.apache.lucene.search.DoubleValues;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** Tests the stored rows of documents, as the last phase of a query: only for those that every other clause accepts. */
final class RowCheck extends SnapshotValues {

    /** Decoding a row costs far more than any look-up in the index. */
    private static final float COST = 10_000;

    private final Snapshot snapshot;
    private final Predicate<Row> test;
    private final Deadline deadline;

    private RowCheck(Snapshot snapshot, Predicate<Row> test, Deadline deadline) {
        this.snapshot = snapshot;
        this.test = test;
        this.deadline = deadline;
    }

    /** Another clause must confine the query to the type whose rows the test expects. */
    static Query query(Snapshot snapshot, Predicate<Row> test, Deadline deadline) {
        return new FunctionMatchQuery(new RowCheck(snapshot, test, deadline), passed -> passed > 0, COST);
    }

    @Override
    public DoubleValues getValues(LeafReaderContext leaf, @Nullable DoubleValues scores) {
        StoredRowReader rows = snapshot.rowReader();
        return new DoubleValues() {
            @Override
            public boolean advanceExact(int doc) throws IOException {
                deadline.check();
                return test.test(rows.read(leaf.docBase + doc));
            }

            @Override
            public double doubleValue() {
                return 1;
            }
        };
    }

    @Override
    public boolean needsScores() {
        return false;
    }

    @Override
    public String toString() {
        return "stored row";
    }
}
