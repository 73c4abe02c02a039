package io.github.lucenemapper.engine.lucene.query;

import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DoubleValuesSource;
import org.apache.lucene.search.IndexSearcher;
import org.jspecify.annotations.Nullable;

/** Values that belong to one search on one snapshot, so that Lucene must neither cache nor share them. */
abstract class SnapshotValues extends DoubleValuesSource {

    @Override
    public final DoubleValuesSource rewrite(IndexSearcher searcher) {
        return this;
    }

    @Override
    public final boolean isCacheable(LeafReaderContext leaf) {
        return false;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public final int hashCode() {
        return System.identityHashCode(this);
    }
}
