package io.github.lucenemapper.sync;

import io.github.lucenemapper.support.Internal;
import java.util.List;
import java.util.function.Supplier;

/**
 * What one transaction has made stale. The ids are noted in the index before the source commits and read again after it,
 * so that neither a rollback nor a crash leaves the index wrong. For one thread.
 */
@Internal
public final class PendingChanges {

    private final Reconciler reconciler;
    private final WaitBudget budget;
    private final Unsettled changes = Unsettled.none();
    private boolean committing;

    PendingChanges(Reconciler reconciler, WaitBudget budget) {
        this.reconciler = reconciler;
        this.budget = budget;
    }

    public void add(Origin origin, Object id) {
        if (changes.ids().add(origin, id) && committing) {
            changes.notes().addAll(reconciler.note(StaleIds.of(origin, List.of(id)), budget));
        }
    }

    /** Tells whether {@link #beforeCommit} has been called. */
    public boolean isCommitting() {
        return committing;
    }

    public void beforeCommit() {
        committing = true;
        if (!changes.isEmpty()) {
            changes.notes().addAll(reconciler.note(changes.ids(), budget));
        }
    }

    /** Indexes the changes, with a reader that may use the transaction's own connection. */
    public void committed(Supplier<SourceReader> reader) {
        if (!changes.isEmpty()) {
            reconciler.settle(changes, reader, budget);
        }
    }

    /** A commit that threw may still have taken effect, and its connection may be broken. */
    public void rolledBackOrFailed() {
        if (committing && !changes.isEmpty()) {
            reconciler.settleLater(changes);
        }
    }
}
