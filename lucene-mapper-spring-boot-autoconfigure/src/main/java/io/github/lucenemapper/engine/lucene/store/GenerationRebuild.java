package io.github.lucenemapper.engine.lucene.store;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.lucene.layout.Catalog;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.UninterruptibleIo;
import java.io.IOException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Fills a hidden generation, and makes it the type's content by committing a catalog that names it. */
final class GenerationRebuild extends BulkLoad {

    private final HiddenGeneration shadow;
    private final String replaces;
    private volatile boolean ended;

    private GenerationRebuild(OpenIndex index, HiddenGeneration shadow, String replaces) {
        super(index);
        this.shadow = shadow;
        this.replaces = replaces;
    }

    static GenerationRebuild start(
            OpenIndex index,
            Analyzers analyzers,
            TypeSchema target,
            String replaces,
            IntFunction<IndexedType> inGeneration) {
        return index.journal.exclusive(() -> {
            HiddenGeneration shadow = new HiddenGeneration(inGeneration.apply(index.journal.takeGenerationFor(target)));
            index.indexer.mirror(replaces, shadow);
            index.documents.prepare(shadow.target(), analyzers);
            return new GenerationRebuild(index, shadow, replaces);
        });
    }

    @Override
    void put(Row row) throws IOException {
        index.indexer.load(row, shadow);
    }

    @Override
    public void commit() {
        // Most of the flushing and syncing happens here, while writes still go on.
        super.commit();
        UninterruptibleIo.run(() -> index.journal.exclusively(() -> {
            Catalog catalog = index.journal.catalog();
            IndexedType old = catalog.find(replaces);
            TypeSchema target = shadow.target().schema();
            Catalog next = catalog.without(replaces).without(target.name()).with(shadow.target());
            index.journal.switchTo(old != null && old.fits(target) ? next.withSpare(replaces, old.generation()) : next);
            end(old);
        }));
    }

    @Override
    public void close() {
        if (!ended && index.condition.isWritable()) {
            UninterruptibleIo.run(() -> index.journal.exclusively(() -> end(shadow.target())));
        }
        shadow.releaseDeletions();
    }

    private void end(@Nullable IndexedType loser) {
        ended = true;
        index.indexer.stopMirroring(shadow);
        if (loser != null) {
            index.condition.guard(() -> index.indexer.discard(loser));
            // Until they are gone from the searcher, the documents take up space.
            index.refresher.refreshNow();
        }
    }
}
