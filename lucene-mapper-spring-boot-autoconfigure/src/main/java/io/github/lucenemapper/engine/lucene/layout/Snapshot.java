package io.github.lucenemapper.engine.lucene.layout;

import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.lucene.search.IndexSearcher;
import org.springframework.dao.DataAccessResourceFailureException;

/** An unchanging view of the index and its catalog. It keeps files open until it is closed. */
@Internal
public final class Snapshot implements AutoCloseable {

    private final IndexSearcher searcher;
    private final Catalog catalog;
    private final AtomicBoolean closed = new AtomicBoolean();

    /** Takes over one reference to the searcher's reader. */
    public Snapshot(IndexSearcher searcher, Catalog catalog) {
        this.searcher = searcher;
        this.catalog = catalog;
    }

    /** Returns the searcher, which other threads share: do not change its settings. */
    public IndexSearcher searcher() {
        return searcher;
    }

    /** Returns the same view, to be closed apart from this one. */
    public Snapshot share() {
        searcher.getIndexReader().incRef();
        return new Snapshot(searcher, catalog);
    }

    public IndexedType indexed(TypeSchema schema) {
        return catalog.require(schema);
    }

    /** Returns the rows of these documents in the order given, having read them in document order. */
    public List<Row> rows(int[] docs) throws IOException {
        long[] order = new long[docs.length];
        for (int i = 0; i < docs.length; i++) {
            order[i] = (long) docs[i] << Integer.SIZE | i;
        }
        Arrays.sort(order);
        StoredRowReader reader = rowReader();
        Row[] rows = new Row[docs.length];
        for (long entry : order) {
            rows[(int) entry] = reader.read((int) (entry >>> Integer.SIZE));
        }
        return Arrays.asList(rows);
    }

    /** Returns a reader for one thread, which is fastest when it is asked for documents in rising order. */
    public StoredRowReader rowReader() {
        return new StoredRowReader(searcher.getIndexReader().leaves(), catalog);
    }

    /** Releases the view; closing it again does nothing. */
    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            try {
                searcher.getIndexReader().decRef();
            } catch (IOException e) {
                throw new DataAccessResourceFailureException("Cannot release a view of the index: " + e, e);
            }
        }
    }
}
