package io.github.lucenemapper.jpa;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.hibernate.engine.spi.CollectionEntry;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.event.service.spi.EventListenerRegistry;
import org.hibernate.event.spi.AbstractCollectionEvent;
import org.hibernate.event.spi.AbstractDatabaseOperationEvent;
import org.hibernate.event.spi.EventType;
import org.hibernate.event.spi.PostUpdateEvent;
import org.hibernate.event.spi.PreCollectionRecreateEvent;
import org.hibernate.event.spi.PreDeleteEvent;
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
        new VersionListener(unit).listenTo(events);
        events.getEventListenerGroup(EventType.POST_INSERT).appendListener(this::inserted);
        events.getEventListenerGroup(EventType.PRE_UPDATE).appendListener(this::updating);
        events.getEventListenerGroup(EventType.POST_UPDATE).appendListener(this::updated);
        events.getEventListenerGroup(EventType.PRE_UPSERT).appendListener(this::upserting);
        events.getEventListenerGroup(EventType.POST_UPSERT).appendListener(this::upserted);
        events.getEventListenerGroup(EventType.PRE_DELETE).appendListener(this::deleting);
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

    private boolean upserting(AbstractDatabaseOperationEvent event) {
        dependencies(event).forEach(dependency -> mayLeave(dependency, event, null));
        return NO_VETO;
    }

    private boolean updating(PreUpdateEvent event) {
        SharedSessionContractImplementor session = event.getSession();
        EntityPersister entity = event.getPersister();
        Object[] before = event.getOldState();
        Object[] after = event.getState();
        List<Dependency> untouched = new ArrayList<>();
        for (Dependency dependency : dependencies(event)) {
            AssociationLink link = dependency.link();
            if (link == null ? entity.hasWhereRestrictions() : link.mayMove(entity, before, after, session)) {
                mayLeave(dependency, event, before);
                unit.changes(session).add(dependency, event.getId());
            } else if (before != null) {
                int[] dirty = entity.findDirty(after, before, event.getEntity(), session);
                if (!dependency.isTouched(entity, before, after, dirty, session)) {
                    untouched.add(dependency);
                }
            }
        }
        addLostUpdates(event, before, untouched);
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

    private boolean deleting(PreDeleteEvent event) {
        SharedSessionContractImplementor session = event.getSession();
        for (Dependency dependency : dependencies(event)) {
            for (Object id : mayLeave(dependency, event, event.getDeletedState())) {
                unit.changes(session).addDeleted(dependency, id);
            }
        }
        addLostUpdates(event, event.getDeletedState(), List.of());
        unit.tables()
                .cascades()
                .follow(event.getPersister(), event.getId(), session, (key, ids) -> cascading(key, ids, session));
        return NO_VETO;
    }

    private void cascading(CascadingKey key, List<Object> ids, SharedSessionContractImplementor session) {
        for (Dependency dependency :
                unit.dependencies().onHierarchyOf(key.child().entity())) {
            AssociationLink link = dependency.link();
            if (link != null) {
                lookUpParents(dependency, link, ids, session);
            } else {
                ids.forEach(id -> unit.changes(session).add(dependency, id));
            }
        }
    }

    /**
     * Adds what can only be found while a row is still there and visible: the parents of an associated entity, or the ids
     * under which the index has a searchable one. Those ids are returned.
     */
    private Set<Object> mayLeave(
            Dependency dependency, AbstractDatabaseOperationEvent event, Object @Nullable [] state) {
        AssociationLink link = dependency.link();
        if (link != null) {
            addParents(dependency, link, event, state);
            return Set.of();
        }
        Set<Object> ids = new LinkedHashSet<>(List.of(event.getId()));
        if (StoredIds.mayDiffer(dependency.entity())) {
            try (TableReader reader = TableReader.within(event.getSession())) {
                ids.addAll(StoredIds.of(dependency.entity(), List.of(event.getId()), reader));
            }
        }
        ids.forEach(id -> unit.changes(event.getSession()).add(dependency, id));
        return ids;
    }

    /**
     * Looks for what other transactions have done to the row since it was loaded: a move to another parent, or a change
     * to a value of the given dependencies, which this statement will undo.
     */
    private void addLostUpdates(
            AbstractDatabaseOperationEvent event, Object @Nullable [] loaded, List<Dependency> untouched) {
        List<Dependency> all = dependencies(event);
        if (loaded == null || all.isEmpty()) {
            return;
        }
        SharedSessionContractImplementor session = event.getSession();
        Predicate<String> wanted = attribute -> untouched.stream().anyMatch(each -> each.readsPartOf(attribute))
                || all.stream().map(Dependency::link).anyMatch(link -> link != null && link.isBack(attribute));
        LostUpdates lost = LostUpdates.find(event.getPersister(), event.getId(), loaded, wanted, session);
        for (Dependency dependency : all) {
            AssociationLink link = dependency.link();
            if (link != null && lost.anyOf(link::isBack)) {
                lookUpParents(dependency, link, List.of(event.getId()), session);
                // Under repeatable read that query still sees the parent that the row was loaded with.
                lost.valuesOf(link::isBack).stream()
                        .filter(link.parent().entity().getIdentifierType().getReturnedClass()::isInstance)
                        .forEach(parent -> unit.changes(session).add(link.parent(), parent));
                unit.changes(session).add(dependency, event.getId());
            } else if (lost.anyOf(dependency::readsPartOf)) {
                unit.changes(session).add(dependency, event.getId());
            }
        }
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
                lookUpParents(dependency, link, List.of(id), session);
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
            lookUpParents(dependency, link, List.of(event.getId()), session);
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
            Dependency dependency, AssociationLink link, List<Object> ids, SharedSessionContractImplementor session) {
        try (TableReader reader = TableReader.within(session)) {
            for (Object parent : reader.owners(link.parent(), dependency, ids)) {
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
