package io.github.lucenemapper.jpa;

import java.util.List;
import org.hibernate.engine.spi.CollectionEntry;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.event.service.spi.EventListenerRegistry;
import org.hibernate.event.spi.AbstractCollectionEvent;
import org.hibernate.event.spi.AbstractDatabaseOperationEvent;
import org.hibernate.event.spi.EventType;
import org.hibernate.event.spi.PostUpdateEvent;
import org.hibernate.event.spi.PreCollectionRecreateEvent;
import org.hibernate.event.spi.PreUpdateEvent;
import org.hibernate.persister.collection.CollectionPersister;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.proxy.HibernateProxy;
import org.hibernate.proxy.LazyInitializer;
import org.jspecify.annotations.Nullable;

/**
 * Turns Hibernate's events into stale ids. It takes no values from the entities, which may differ from what the
 * database ends up with; those are read after the commit.
 */
final class ChangeListener {

    private static final boolean NO_VETO = false;

    private final IndexedUnit unit;

    ChangeListener(IndexedUnit unit) {
        this.unit = unit;
    }

    void listenTo(SessionFactoryImplementor factory) {
        EventListenerRegistry events = factory.getEventListenerRegistry();
        events.getEventListenerGroup(EventType.POST_INSERT).appendListener(this::inserted);
        events.getEventListenerGroup(EventType.PRE_UPDATE).appendListener(this::updating);
        events.getEventListenerGroup(EventType.POST_UPDATE).appendListener(this::updated);
        events.getEventListenerGroup(EventType.PRE_UPSERT).appendListener(event -> leaving(event, null));
        events.getEventListenerGroup(EventType.POST_UPSERT).appendListener(this::upserted);
        events.getEventListenerGroup(EventType.PRE_DELETE)
                .appendListener(event -> leaving(event, event.getDeletedState()));
        events.getEventListenerGroup(EventType.PRE_COLLECTION_RECREATE).appendListener(event -> changing(event, false));
        events.getEventListenerGroup(EventType.PRE_COLLECTION_UPDATE).appendListener(event -> changing(event, true));
        events.getEventListenerGroup(EventType.PRE_COLLECTION_REMOVE).appendListener(event -> changing(event, true));
    }

    private void inserted(AbstractDatabaseOperationEvent event) {
        for (Dependency dependency : dependencies(event)) {
            AssociationLink link = dependency.link();
            if (link == null || link.heldByTarget()) {
                unit.changes(event.getSession()).add(dependency, event.getId());
            }
        }
    }

    private void upserted(AbstractDatabaseOperationEvent event) {
        dependencies(event)
                .forEach(dependency -> unit.changes(event.getSession()).add(dependency, event.getId()));
    }

    private boolean updating(PreUpdateEvent event) {
        SharedSessionContractImplementor session = event.getSession();
        for (Dependency dependency : dependencies(event)) {
            AssociationLink link = dependency.link();
            if (link != null && link.mayMove(event.getPersister(), event.getOldState(), event.getState(), session)) {
                addParents(dependency, link, event, event.getOldState());
                unit.changes(session).add(dependency, event.getId());
            }
        }
        return NO_VETO;
    }

    private void updated(PostUpdateEvent event) {
        SharedSessionContractImplementor session = event.getSession();
        for (Dependency dependency : dependencies(event)) {
            if (dependency.isTouched(
                    event.getPersister(), event.getOldState(), event.getState(), event.getDirtyProperties(), session)) {
                unit.changes(session).add(dependency, event.getId());
            }
        }
    }

    private boolean leaving(AbstractDatabaseOperationEvent event, Object @Nullable [] state) {
        for (Dependency dependency : dependencies(event)) {
            AssociationLink link = dependency.link();
            if (link == null) {
                unit.changes(event.getSession()).addDeleted(dependency, event.getId());
            } else {
                addParents(dependency, link, event, state);
            }
        }
        return NO_VETO;
    }

    private void changing(AbstractCollectionEvent event, boolean mayLoseElements) {
        Object id = event.getAffectedOwnerIdOrNull();
        List<Dependency> dependencies = unit.dependencies().on(event.getAffectedOwnerEntityName());
        SharedSessionContractImplementor session = dependencies.isEmpty() ? null : sessionOf(event);
        if (session == null || id == null) {
            return;
        }
        String path = pathOf(event, session);
        for (Dependency dependency : dependencies) {
            AssociationLink link = dependency.link();
            boolean moves = link != null && (path == null || link.backPaths().contains(path));
            if (link != null && moves && mayLoseElements) {
                lookUpParents(dependency, link, id, session);
            }
            if (moves || path == null || dependency.reads(path)) {
                unit.changes(session).add(dependency, id);
            }
        }
    }

    /**
     * Returns the collection's attribute in its owner, or null if it may be any. Hibernate 7.2 does not put it in the
     * event, so it comes from the session.
     */
    private static @Nullable String pathOf(AbstractCollectionEvent event, SharedSessionContractImplementor session) {
        CollectionEntry entry = event.getCollection() == null
                ? null
                : session.getPersistenceContextInternal().getCollectionEntry(event.getCollection());
        if (entry == null) {
            return null;
        }
        CollectionPersister collection =
                event instanceof PreCollectionRecreateEvent ? entry.getCurrentPersister() : entry.getLoadedPersister();
        if (collection == null) {
            return null;
        }
        String owner = collection.getOwnerEntityPersister().getEntityName();
        return collection.getRole().substring(owner.length() + 1);
    }

    /** Adds the parents that an entity has now, since no query will find them once it has left them. */
    private void addParents(
            Dependency dependency,
            AssociationLink link,
            AbstractDatabaseOperationEvent event,
            Object @Nullable [] state) {
        SharedSessionContractImplementor session = event.getSession();
        int back = link.backReference(event.getPersister());
        if (state == null || back < 0) {
            lookUpParents(dependency, link, event.getId(), session);
            return;
        }
        Object parent = state[back];
        LazyInitializer proxy = HibernateProxy.extractLazyInitializer(parent);
        EntityPersister entity = link.parent().entity();
        if (proxy != null) {
            unit.changes(session).add(link.parent(), proxy.getInternalIdentifier());
        } else if (entity.getMappedClass().isInstance(parent)) {
            unit.changes(session).add(link.parent(), entity.getIdentifier(parent, session));
        }
    }

    private void lookUpParents(
            Dependency dependency, AssociationLink link, Object id, SharedSessionContractImplementor session) {
        try (TableReader reader = TableReader.within(session)) {
            for (Object parent : reader.owners(link.parent(), dependency, List.of(id))) {
                unit.changes(session).add(link.parent(), parent);
            }
        }
    }

    private List<Dependency> dependencies(AbstractDatabaseOperationEvent event) {
        return unit.dependencies().on(event.getPersister().getEntityName());
    }

    /** Returns null for a stateless session, whose events on the collection's owner already say that all has changed. */
    private static @Nullable SharedSessionContractImplementor sessionOf(AbstractCollectionEvent event) {
        try {
            return event.getSession();
        } catch (NullPointerException stateless) {
            // The event has no way to ask whether it has a session.
            return null;
        }
    }
}
