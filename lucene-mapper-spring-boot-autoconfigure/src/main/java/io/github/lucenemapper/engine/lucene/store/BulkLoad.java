package io.github.lucenemapper.engine.lucene.store;

import io.github.lucenemapper.engine.Loader;
import io.github.lucenemapper.engine.lucene.layout.Catalog;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.UninterruptibleIo;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.apache.lucene.store.AlreadyClosedException;

/** Writes past the log, straight to the index writer from many threads; a Lucene commit then makes it all durable. */
class BulkLoad implements Loader {

    final OpenIndex index;

    BulkLoad(OpenIndex index) {
        this.index = index;
    }

    @Override
    public final void put(List<Row> rows) {
        index.journal.shared(() -> {
            index.condition.requireWritable();
            for (Row row : rows) {
                try {
                    put(row);
                } catch (IOException | AlreadyClosedException e) {
                    throw index.condition.fail(e);
                }
            }
        });
    }

    void put(Row row) throws IOException {
        Catalog catalog = index.journal.catalog();
        index.indexer.check(row.schema(), catalog);
        index.indexer.apply(new Operation.Put(row), catalog);
    }

    @Override
    public void commit() {
        UninterruptibleIo.run(() -> {
            flushOnAllCores();
            index.journal.commit();
            index.condition.guard(index.writer::maybeMerge);
            index.refresher.refreshNow();
        });
    }

    /** Each loading thread has left a buffer, and a commit would write them out one after another. */
    private void flushOnAllCores() {
        Executor threads =
                task -> UninterruptibleIo.threads("flush").newThread(task).start();
        Runnable flush = () -> index.condition.guard(() -> DeferrableMerges.deferDuring(index.writer::flushNextBuffer));
        Stream.generate(() -> CompletableFuture.runAsync(flush, threads))
                .limit(Runtime.getRuntime().availableProcessors())
                .toList()
                .forEach(UninterruptibleIo::await);
    }

    @Override
    public void close() {
        index.refresher.noteWrites();
    }
}
