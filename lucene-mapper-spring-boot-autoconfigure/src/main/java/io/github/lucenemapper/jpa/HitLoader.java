package io.github.lucenemapper.jpa;

import io.github.lucenemapper.sync.Batches;
import io.github.lucenemapper.sync.StaleIds;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.BatchSize;
import org.hibernate.Hibernate;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;
import org.springframework.orm.jpa.EntityManagerFactoryUtils;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Loads the entities of some hits from one hierarchy in one query, into the caller's persistence context if there is
 * one and it is their tenant's. Those that are missing are null. A row may be hidden from this session alone, by a filter, an uncommitted delete
 * or a replica that lags, so it leaves the index only if the background thread misses it too.
 */
final class HitLoader {

    /** The most parameters that every database takes in one list. */
    private static final int MAX_IDS = 1000;

    private final IndexedUnit unit;
    private final List<EntityPersister> types;
    private final List<Object> ids;
    private final @Nullable String tenant;
    private final @Nullable String sessionTenant;
    private final StaleIds missing = new StaleIds();

    /** The tenant is the one that the index has for them all, if any. A row that has another one now counts as missing. */
    HitLoader(IndexedUnit unit, List<EntityPersister> types, List<Object> ids, @Nullable String tenant) {
        this.tenant = tenant;
        this.sessionTenant = unit.isDivided(types.get(0)) ? tenant : null;
        this.unit = unit;
        this.types = types;
        this.ids = ids;
    }

    List<@Nullable Object> run(EntityManagerFactory factory) {
        EntityManager current = EntityManagerFactoryUtils.getTransactionalEntityManager(factory);
        SessionImplementor shared = current == null ? null : current.unwrap(SessionImplementor.class);
        if (shared != null && (sessionTenant == null || unit.tenants().sees(shared, sessionTenant))) {
            return loadShared(shared);
        }
        List<@Nullable Object> found = loadDetached(factory);
        if (!missing.isEmpty() && TransactionSynchronizationManager.isActualTransactionActive()) {
            unit.reconciler().recheck(missing);
        } else if (!missing.isEmpty()) {
            unit.reconciler().recheckAndWait(missing);
        }
        return found;
    }

    private List<@Nullable Object> loadShared(SessionImplementor session) {
        List<@Nullable Object> found = load(session);
        if (!missing.isEmpty() && session.getTransactionCoordinator().isTransactionActive()) {
            unit.changes(session).suspect(missing);
        } else if (!missing.isEmpty()) {
            unit.reconciler().recheck(missing);
        }
        return found;
    }

    private List<@Nullable Object> loadDetached(EntityManagerFactory factory) {
        try (EntityManager own = unit.tenants().exist()
                ? unit.tenants().session(sessionTenant).openSession()
                : factory.createEntityManager()) {
            SessionImplementor session = own.unwrap(SessionImplementor.class);

            if (session.getTransactionCoordinator()
                    .getTransactionCoordinatorBuilder()
                    .isJta()) {
                return load(session);
            }
            // PostgreSQL reads large objects only within a transaction.
            session.beginTransaction();
            try {
                return load(session);
            } finally {
                session.getTransaction().rollback();
            }
        }
    }

    /** Eager associations that cannot be joined are fetched for all the hits at once, not for each. */
    private List<@Nullable Object> load(SessionImplementor session) {
        int batchSize = session.getFetchBatchSize();
        session.setFetchBatchSize(Batches.SIZE);
        try {
            return find(session);
        } finally {
            session.setFetchBatchSize(batchSize);
        }
    }

    private List<@Nullable Object> find(SessionImplementor session) {
        EntityPersister first = types.get(0);
        EntityPersister common = types.stream().allMatch(first::equals)
                ? first
                : first.getRootEntityDescriptor().getEntityPersister();
        List<@Nullable Object> found = new ArrayList<>(
                session.findMultiple(common.getMappedClass(), ids, new BatchSize(Math.min(ids.size(), MAX_IDS))));
        for (int i = 0; i < ids.size(); i++) {
            Object entity = Hibernate.unproxy(found.get(i));
            if (entity != null
                    && entity.getClass() == types.get(i).getMappedClass()
                    && (tenant == null || tenant.equals(unit.tenantOf(entity)))) {
                found.set(i, entity);
            } else {
                found.set(i, null);
                if (unit.tables().showsEveryRow(types.get(i))) {
                    missing.add(unit.dependencies().root(types.get(i)), ids.get(i));
                }
            }
        }
        return found;
    }
}
