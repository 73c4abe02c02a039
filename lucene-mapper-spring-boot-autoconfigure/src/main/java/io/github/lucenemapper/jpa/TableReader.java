package io.github.lucenemapper.jpa;

import java.sql.Connection;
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
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.query.SelectionQuery;
import org.jspecify.annotations.Nullable;

/**
 * Reads what the tables hold, past every cache and filter, in a session of its own. It holds its connection from the
 * start, so whoever has one never waits for the pool. For one thread, which closes it.
 */
final class TableReader implements AutoCloseable {

    private final Session session;
    private final boolean ownTransactions;
    private boolean readsUncommitted;

    private TableReader(SessionFactoryImplementor factory, @Nullable Connection connection, boolean ownTransactions) {
        SessionBuilder builder =
                factory.withOptions().flushMode(FlushMode.MANUAL).autoClose(false);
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
        TableReader reader = new TableReader(factory, idle, true);
        try {
            reader.session.doWork(connection -> {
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

    /** Returns one element for each id: the entity, usable until the next reset, or null unless it is of exactly that class. */
    List<@Nullable Object> load(EntityPersister entity, List<?> ids) {
        List<@Nullable Object> found = new ArrayList<>();
        for (Object loaded :
                session().findMultiple(entity.getMappedClass(), ids, new BatchSize(ids.size()), CacheMode.IGNORE)) {
            Object actual = loaded == null ? null : Hibernate.unproxy(loaded);
            found.add(actual != null && actual.getClass() == entity.getMappedClass() ? actual : null);
        }
        return found;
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
        hql.append(" and id(e" + steps.size() + ") in :ids");
        List<Object> owners = new ArrayList<>();
        for (List<Object> batch : Batches.of(ids)) {
            owners.addAll(session()
                    .createSelectionQuery(hql.toString(), Object.class)
                    .setParameterList("ids", batch)
                    .getResultList());
        }
        return owners;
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
