package io.github.lucenemapper.jpa;

import io.github.lucenemapper.sync.Batches;
import io.github.lucenemapper.sync.StaleIds;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.hibernate.BatchSize;
import org.hibernate.CacheMode;
import org.hibernate.ConnectionAcquisitionMode;
import org.hibernate.ConnectionReleaseMode;
import org.hibernate.FlushMode;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.SessionBuilder;
import org.hibernate.TransactionException;
import org.hibernate.dialect.PostgreSQLDialect;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.exception.JDBCConnectionException;
import org.hibernate.exception.LockAcquisitionException;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.query.SelectionQuery;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Reads what the tables hold, past every cache and filter and for all tenants, in a session of its own. It holds its connection from the
 * start, so whoever has one never waits for the pool. For one thread, which closes it.
 */
final class TableReader implements AutoCloseable {

    private static final int VALIDATION_SECONDS = 2;

    private final Session session;
    private final boolean ownTransactions;
    private boolean readsUncommitted;

    private TableReader(SessionFactoryImplementor factory, @Nullable Connection connection, boolean ownTransactions) {
        SessionBuilder builder = new UnitTenants(factory)
                .session(null)
                .flushMode(FlushMode.MANUAL)
                .autoClose(false);
        if (connection == null) {
            builder.connectionHandling(ConnectionAcquisitionMode.IMMEDIATELY, ConnectionReleaseMode.ON_CLOSE);
        } else {
            builder.connection(connection);
        }
        this.session = builder.autoJoinTransactions(false).openSession();
        this.ownTransactions = ownTransactions
                && !session.unwrap(SharedSessionContractImplementor.class)
                        .getTransactionCoordinator()
                        .getTransactionCoordinatorBuilder()
                        .isJta();
        session.setDefaultReadOnly(true);
        session.setCacheMode(CacheMode.IGNORE);
        session.setFetchBatchSize(Batches.SIZE);
        factory.getDefinedFilterNames().forEach(session::disableFilter);
    }

    /** Reads committed rows, on a connection that is between transactions or else on one from the pool. */
    static TableReader committed(SessionFactoryImplementor factory, @Nullable Connection idle) {
        // A data source may route by this flag, and a caller's read-only transaction must not lead to a replica.
        boolean readOnly = TransactionSynchronizationManager.isCurrentTransactionReadOnly();
        TransactionSynchronizationManager.setCurrentTransactionReadOnly(false);
        try {
            return connected(new TableReader(factory, idle, true));
        } finally {
            TransactionSynchronizationManager.setCurrentTransactionReadOnly(readOnly);
        }
    }

    private static TableReader connected(TableReader reader) {
        try {
            reader.session.doWork(connection -> {
                // This makes a lazy proxy fetch its connection.
                connection.getMetaData();
                if (connection.getTransactionIsolation() == Connection.TRANSACTION_READ_UNCOMMITTED) {
                    connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
                    reader.readsUncommitted = true;
                }
            });
            return reader;
        } catch (RuntimeException e) {
            reader.close();
            throw e;
        }
    }

    /** Tells whether a failure, such as a time-out, is no fault of the rows that were read. */
    static boolean concernsAnyRow(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof JDBCConnectionException
                    || cause instanceof TransactionException
                    || cause instanceof org.hibernate.QueryTimeoutException
                    || cause instanceof org.hibernate.PessimisticLockException
                    || cause instanceof LockAcquisitionException) {
                return true;
            }
        }
        return false;
    }

    @Nullable
    String url() {
        return session.doReturningWork(connection -> connection.getMetaData().getURL());
    }

    boolean isConnected() {
        return session.doReturningWork(connection -> connection.isValid(VALIDATION_SECONDS));
    }

    /** Tells whether PostgreSQL applies a row security policy to this connection's reads of the entity's table. */
    boolean isUnderRowSecurity(EntityPersister entity) {
        String table = entity.getMappedTableDetails().getTableName();
        if (!(entity.getFactory().getJdbcServices().getDialect() instanceof PostgreSQLDialect) || table.contains("(")) {
            return false;
        }
        return session().doReturningWork(connection -> {
            try (PreparedStatement statement = connection.prepareStatement("select row_security_active(?::text)")) {
                statement.setString(1, table);
                try (ResultSet result = statement.executeQuery()) {
                    return result.next() && result.getBoolean(1);
                }
            }
        });
    }

    /** Reads within another session's transaction, without disturbing the flush that it is in. */
    static TableReader within(SharedSessionContractImplementor flushing) {
        Connection connection =
                flushing.getJdbcCoordinator().getLogicalConnection().getPhysicalConnection();
        return new TableReader(flushing.getFactory(), connection, false);
    }

    /** Forgets what was read and ends its snapshot, so that the next read sees every commit so far. */
    void reset() {
        session.clear();
        if (ownTransactions && session.getTransaction().isActive()) {
            session.getTransaction().rollback();
        }
    }

    /** Returns the entities of exactly that class, with the ids that the table has. They are usable until the next reset. */
    List<Object> load(EntityPersister entity, List<?> ids) {
        // A load by id would give the entity the id as it was asked for.
        List<?> loaded = StoredIds.mayDiffer(entity)
                ? select("select e0 from " + entity.getJpaEntityName() + " e0 where id(e0) in :ids", ids)
                : session().findMultiple(entity.getMappedClass(), ids, new BatchSize(ids.size()), CacheMode.IGNORE);
        return loaded.stream()
                .filter(Objects::nonNull)
                .<Object>map(Hibernate::unproxy)
                .filter(actual -> actual.getClass() == entity.getMappedClass())
                .toList();
    }

    /** Returns the stored ids of the rows that the database takes these ids to mean. */
    List<Object> idsAmong(EntityPersister entity, Collection<?> ids) {
        return select("select id(e0) from " + entity.getJpaEntityName() + " e0 where id(e0) in :ids", ids);
    }

    /** Runs a query that has the parameter {@code ids}, for any number of them. */
    List<Object> select(String hql, Collection<?> ids) {
        List<Object> results = new ArrayList<>();
        for (List<Object> batch : Batches.<Object>of(ids)) {
            results.addAll(session()
                    .createSelectionQuery(hql, Object.class)
                    .setParameterList("ids", batch)
                    .getResultList());
        }
        return results;
    }

    /** Returns the next ids in their order, which needs neither a cursor nor a long transaction. */
    List<Object> idsAfter(EntityPersister entity, @Nullable Object last) {
        String hql = "select id(e0) from " + entity.getJpaEntityName() + " e0 where " + exactly(entity)
                + (last == null ? "" : " and id(e0) > :last") + " order by id(e0)";
        SelectionQuery<Object> query = session().createSelectionQuery(hql, Object.class);
        if (last != null) {
            query.setParameter("last", last);
        }
        return query.setMaxResults(Batches.SIZE).getResultList();
    }

    long count(EntityPersister entity) {
        String hql = "select count(*) from " + entity.getJpaEntityName() + " e0 where " + exactly(entity);
        return session().createSelectionQuery(hql, Long.class).getSingleResult();
    }

    /** Tells whether an entity or any of its subclasses has a row. */
    boolean hasAnyRow(EntityPersister entity) {
        return !session()
                .createSelectionQuery("select 1 from " + entity.getJpaEntityName() + " e0", Integer.class)
                .setMaxResults(1)
                .getResultList()
                .isEmpty();
    }

    /** Returns the ids of the entities at {@code owner} that lead to these, which are further down the same tree. */
    List<Object> owners(Dependency owner, Dependency changed, Collection<Object> ids) {
        List<String> steps = new ArrayList<>();
        for (Dependency at = changed; !at.equals(owner); ) {
            AssociationLink link = Objects.requireNonNull(at.link());
            steps.addAll(0, List.of(link.path().split("\\.")));
            at = link.parent();
        }
        StringBuilder hql = new StringBuilder(
                "select distinct id(e0) from " + owner.entity().getJpaEntityName() + " e0");
        for (int i = 0; i < steps.size(); i++) {
            hql.append(" join e" + i + "." + steps.get(i) + " e" + (i + 1));
        }
        hql.append(" where ").append(owner.link() == null ? exactly(owner.entity()) : "1 = 1");
        if (ids.contains(StaleIds.ANY)) {
            return session().createSelectionQuery(hql.toString(), Object.class).getResultList();
        }
        return select(hql + " and id(e" + steps.size() + ") in :ids", ids);
    }

    private static String exactly(EntityPersister entity) {
        return entity.hasSubclasses() ? "type(e0) = " + entity.getJpaEntityName() : "1 = 1";
    }

    /** PostgreSQL reads large objects only within a transaction. */
    private Session session() {
        if (ownTransactions && !session.getTransaction().isActive()) {
            session.beginTransaction();
        }
        return session;
    }

    @Override
    public void close() {
        try (session) {
            reset();
            if (readsUncommitted) {
                session.doWork(
                        connection -> connection.setTransactionIsolation(Connection.TRANSACTION_READ_UNCOMMITTED));
            }
        }
    }
}
