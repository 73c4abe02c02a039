package io.github.lucenemapper.sync;

import java.util.List;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** A rebuild from a bean reads what the caller's transaction has not committed, so the type is repaired if it never does. */
record RebuildInTransaction(TypeSource source, Reconciler reconciler, AutomaticRepairs repairs)
        implements TransactionSynchronization {

    /** Joins the thread's transaction, if it has one that may write. */
    void join() {
        if (SpringTransactionChanges.isTransactionActive()
                && !TransactionSynchronizationManager.isCurrentTransactionReadOnly()) {
            TransactionSynchronizationManager.registerSynchronization(this);
        }
    }

    @Override
    public void afterCompletion(int status) {
        if (status != STATUS_COMMITTED) {
            reconciler.awaitAsCommit(repairs.request(source, List.of()), UnnamedWrite.LONGEST_WAIT);
        }
    }
}
