package io.github.lucenemapper.engine.lucene.store;

import java.io.IOException;
import org.apache.lucene.index.FilterMergePolicy;
import org.apache.lucene.index.MergePolicy;
import org.apache.lucene.index.MergeTrigger;
import org.apache.lucene.index.SegmentInfos;
import org.jspecify.annotations.Nullable;

/**
 * Lets a thread flush without starting a merge. Of several threads that flush at once, the first to end sees segments
 * whose deletions are half applied, and would rewrite documents that are about to go.
 */
final class DeferrableMerges extends FilterMergePolicy {

    /** Per thread, so that loads which overlap without end cannot keep all merges from running. */
    private static final ThreadLocal<Boolean> DEFERRED = ThreadLocal.withInitial(() -> false);

    DeferrableMerges(MergePolicy policy) {
        super(policy);
    }

    /** Runs a step that starts no merge. The caller asks the writer for merges afterwards. */
    static void deferDuring(StoreState.Step step) throws IOException {
        DEFERRED.set(true);
        try {
            step.run();
        } finally {
            DEFERRED.remove();
        }
    }

    @Override
    public @Nullable MergeSpecification findMerges(MergeTrigger trigger, SegmentInfos segments, MergeContext context)
            throws IOException {
        return DEFERRED.get() ? null : super.findMerges(trigger, segments, context);
    }
}
