package io.github.lucenemapper.sync;

import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Ties the stale ids of one source to the thread's Spring transaction. */
final class SpringTransactionChanges implements TransactionSynchronization {

    private final Reconciler reconciler;
    private final PendingChanges pending;
    private boolean ended;

    private SpringTransactionChanges(Reconciler reconciler) {
        this.reconciler = reconciler;
        this.pending = reconciler.newTransaction();
    }

    /** Notes the ids before the transaction commits and indexes them after it, or does both now if there is none. */
    static void add(Reconciler reconciler, StaleIds stale) {
        boolean inTransaction = isTransactionActive();
        SpringTransactionChanges changes =
                inTransaction ? current(reconciler) : new SpringTransactionChanges(reconciler);
        stale.forEach((origin, ids) -> ids.forEach(id -> changes.pending.add(origin, id)));
        if (!inTransaction) {
            changes.beforeCompletion();
            changes.afterCommit();
        }
    }

    static boolean isTransactionActive() {
        return TransactionSynchronizationManager.isSynchronizationActive()
                && TransactionSynchronizationManager.isActualTransactionActive();
    }

    /** Spring sets the synchronizations of a suspended transaction aside, so these are the innermost one's. */
    private static SpringTransactionChanges current(Reconciler reconciler) {
        for (TransactionSynchronization each : TransactionSynchronizationManager.getSynchronizations()) {
            if (each instanceof SpringTransactionChanges changes
                    && changes.reconciler.equals(reconciler)
                    && !changes.ended) {
                return changes;
            }
        }
        SpringTransactionChanges changes = new SpringTransactionChanges(reconciler);
        TransactionSynchronizationManager.registerSynchronization(changes);
        return changes;
    }

    /** It comes first, so that the application's own callbacks after a commit find the index up to date. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    /** Unlike {@code beforeCommit}, this also reaches a synchronization that another one's callback registered. */
    @Override
    public void beforeCompletion() {
        pending.beforeCommit();
    }

    @Override
    public void afterCommit() {
        afterCompletion(STATUS_COMMITTED);
    }

    @Override
    public void afterCompletion(int status) {
        if (ended) {
            return;
        }
        ended = true;
        if (status == STATUS_COMMITTED) {
            pending.committed(reconciler.source()::reader);
        } else {
            pending.rolledBackOrFailed();
        }
    }
}
