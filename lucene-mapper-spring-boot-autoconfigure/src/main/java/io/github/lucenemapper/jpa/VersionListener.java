package io.github.lucenemapper.jpa;

import org.hibernate.Hibernate;
import org.hibernate.LockMode;
import org.hibernate.engine.spi.EntityEntry;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.event.service.spi.EventListenerRegistry;
import org.hibernate.event.spi.EventType;
import org.hibernate.persister.entity.EntityPersister;

/** Notices versions that a lock mode raises, for which Hibernate sends no update event. */
record VersionListener(IndexedUnit unit) {

    void listenTo(EventListenerRegistry events) {
        events.getEventListenerGroup(EventType.POST_LOAD)
                .appendListener(event -> locked(event.getEntity(), event.getSession()));
        events.getEventListenerGroup(EventType.LOCK)
                .appendListener(event -> locked(event.getObject(), event.getSession()));
        events.getEventListenerGroup(EventType.LOAD).appendListener((event, type) -> {
            if (event.getResult() != null
                    && raisesVersion(event.getLockOptions().getLockMode())) {
                locked(event.getResult(), event.getSession());
            }
        });
    }

    private void locked(Object entity, SharedSessionContractImplementor session) {
        EntityEntry entry = Hibernate.isInitialized(entity)
                ? session.getPersistenceContextInternal().getEntry(Hibernate.unproxy(entity))
                : null;
        if (entry == null
                || !raisesVersion(entry.getLockMode())
                || !entry.getPersister().isVersioned()) {
            return;
        }
        EntityPersister persister = entry.getPersister();
        String version = persister.getVersionMapping().getVersionAttribute().getAttributeName();
        for (Dependency dependency : unit.dependencies().on(persister.getEntityName())) {
            if (dependency.reads(version)) {
                unit.changes(session).add(dependency, entry.getId());
            }
        }
    }

    private static boolean raisesVersion(LockMode mode) {
        return mode == LockMode.OPTIMISTIC_FORCE_INCREMENT || mode == LockMode.PESSIMISTIC_FORCE_INCREMENT;
    }
}
