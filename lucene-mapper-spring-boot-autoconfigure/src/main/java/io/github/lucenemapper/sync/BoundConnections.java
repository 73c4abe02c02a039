package io.github.lucenemapper.sync;

import java.sql.Connection;
import java.sql.SQLException;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.ClassUtils;

/** The JDBC connections that Spring has bound to this thread, which a source's reads use just after a commit. */
final class BoundConnections {

    private static final boolean SPRING_JDBC = ClassUtils.isPresent(
            "org.springframework.jdbc.datasource.ConnectionHolder", BoundConnections.class.getClassLoader());

    private BoundConnections() {}

    /** Tells whether a second read may see the snapshot of the first, and so miss the commits in between. */
    static boolean mayRepeatReads() {
        return SPRING_JDBC
                && TransactionSynchronizationManager.getResourceMap().values().stream()
                        .anyMatch(resource -> resource instanceof ConnectionHolder holder
                                && holder.getConnectionHandle() != null
                                && keepsSnapshot(holder.getConnection()));
    }

    private static boolean keepsSnapshot(Connection connection) {
        try {
            return !connection.getAutoCommit()
                    && connection.getTransactionIsolation() > Connection.TRANSACTION_READ_COMMITTED;
        } catch (SQLException unknown) {
            return true;
        }
    }
}
