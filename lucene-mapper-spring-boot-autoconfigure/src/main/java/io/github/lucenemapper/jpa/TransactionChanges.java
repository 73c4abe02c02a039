package io.github.lucenemapper.jpa;

import io.github.lucenemapper.sync.PendingChanges;
import io.github.lucenemapper.sync.Reconciler;
import io.github.lucenemapper.sync.StaleIds;
import java.sql.Connection;
import java.util.List;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.resource.jdbc.spi.LogicalConnectionImplementor;
import org.hibernate.resource.transaction.spi.TransactionCoordinator;
import org.hibernate.resource.transaction.spi.TransactionObserver;
import org.jspecify.annotations.Nullable;

/**
 * Ties the changes of a session to its transactions. It observes them because observers run last: after the final flush,
 * and after synchronizations, which may flush again.
 */
final class TransactionChanges implements TransactionObserver {

    private final TableSource tables;
    private final Reconciler reconciler;
    private final LogicalConnectionImplementor connection;
    private final TransactionCoordinator coordinator;
    private PendingChanges pending;
    private StaleIds deleted = new StaleIds();
    private StaleIds suspected = new StaleIds();

    TransactionChanges(TableSource tables, Reconciler reconciler, SharedSessionContractImplementor session) {
        this.tables = tables;
        this.reconciler = reconciler;
        // Sessions that share a transaction share this too, and it outlives those that are derived from another.
        this.connection = session.getJdbcCoordinator().getLogicalConnection();
        this.coordinator = session.getTransactionCoordinator();
        this.pending = reconciler.newTransaction();
    }

    void add(Dependency dependency, Object id) {
        if (pending.isCommitting() || coordinator.isTransactionActive()) {
            pending.add(dependency, id);
        } else {
            reconciler.changedWithoutTransaction(StaleIds.of(dependency, List.of(id)));
        }
    }

    void addDeleted(Dependency root, Object id) {
        add(root, id);
        deleted.add(root, id);
    }

    /** Adds ids that the transaction did not find. Whether they are gone for everyone shows only once it has ended. */
    void suspect(StaleIds missing) {
        suspected.addAll(missing);
    }

    @Override
    public void afterBegin() {}

    @Override
    public void beforeCompletion() {
        pending.beforeCommit();
    }

    @Override
    public void afterCompletion(boolean successful, boolean delayed) {
        PendingChanges ended = pending;
        StaleIds gone = deleted;
        StaleIds doubtful = suspected;
        pending = reconciler.newTransaction();
        deleted = new StaleIds();
        suspected = new StaleIds();
        if (successful) {
            ended.committed(() -> tables.readerAfterCommit(idleConnection(), gone));
        } else {
            ended.rolledBackOrFailed();
        }
        if (!doubtful.isEmpty()) {
            reconciler.recheck(doubtful);
        }
    }

    /** Returns the session's connection if it is held between transactions, as Spring has it, and else null. */
    private @Nullable Connection idleConnection() {
        return connection.isOpen() && connection.isPhysicallyConnected() ? connection.getPhysicalConnection() : null;
    }
}
