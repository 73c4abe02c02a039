package io.github.lucenemapper.jpa;

import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.resource.jdbc.spi.LogicalConnectionImplementor;
import org.hibernate.resource.transaction.spi.TransactionCoordinator;
import org.hibernate.resource.transaction.spi.TransactionObserver;
import org.jspecify.annotations.Nullable;

/**
 * What a session's current transaction has made stale. It observes the transaction because observers run last: after
 * the final flush, and after synchronizations, which may flush again.
 */
final class TransactionChanges implements TransactionObserver {

    private final Reconciler reconciler;
    private final LogicalConnectionImplementor connection;
    private final TransactionCoordinator coordinator;
    private StaleIds changed = new StaleIds();
    private StaleIds suspected = new StaleIds();
    private List<String> notes = new ArrayList<>();
    private boolean committing;

    TransactionChanges(Reconciler reconciler, SharedSessionContractImplementor session) {
        this.reconciler = reconciler;
        // Sessions that share a transaction share this too, and it outlives those that are derived from another.
        this.connection = session.getJdbcCoordinator().getLogicalConnection();
        this.coordinator = session.getTransactionCoordinator();
    }

    /** Returns the session's connection if it is held between transactions, as Spring has it, and else null. */
    static @Nullable Connection idleConnection(LogicalConnectionImplementor connection) {
        return connection.isOpen() && connection.isPhysicallyConnected() ? connection.getPhysicalConnection() : null;
    }

    void add(Dependency dependency, Object id) {
        if (!committing && coordinator.isTransactionActive()) {
            changed.add(dependency, id);
            return;
        }
        StaleIds one = new StaleIds();
        one.add(dependency, id);
        if (!committing) {
            // Nothing tells when a write outside a transaction takes effect, so the note stays for a later sweep too.
            reconciler.note(one);
            reconciler.settleSoon(one, List.of());
        } else if (changed.add(dependency, id)) {
            notes.addAll(reconciler.note(one));
        }
    }

    /** Adds ids that the transaction did not find. Whether they are gone for everyone shows only once it has ended. */
    void suspect(StaleIds missing) {
        suspected.addAll(missing);
    }

    @Override
    public void afterBegin() {}

    @Override
    public void beforeCompletion() {
        committing = true;
        if (!changed.isEmpty()) {
            notes.addAll(reconciler.note(changed));
        }
    }

    @Override
    public void afterCompletion(boolean successful, boolean delayed) {
        StaleIds written = changed;
        StaleIds stale = suspected;
        List<String> noted = notes;
        boolean attempted = committing;
        changed = new StaleIds();
        suspected = new StaleIds();
        notes = new ArrayList<>();
        committing = false;
        if (successful) {
            stale.addAll(written);
        } else if (attempted) {
            // A commit that threw may still have taken effect, and its connection may be broken.
            stale.addAll(written);
            if (!stale.isEmpty()) {
                reconciler.settleSoon(stale, noted);
            }
            return;
        }
        if (!stale.isEmpty()) {
            reconciler.settle(stale, noted, idleConnection(connection));
        }
    }
}
