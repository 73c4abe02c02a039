package io.github.lucenemapper.jpa;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;

/** Finds the rows that the database will delete or change along with a row, unknown to Hibernate. Threads share it. */
final class DatabaseCascades {

    private static final Log LOG = LogFactory.getLog(DatabaseCascades.class);

    private final SessionFactoryImplementor factory;
    private final Dependencies dependencies;

    /** By the root entity name of the parent. It is read at the first delete, when the tables are sure to exist. */
    private volatile @Nullable Map<String, List<CascadingKey>> byParent;

    DatabaseCascades(SessionFactoryImplementor factory, Dependencies dependencies) {
        this.factory = factory;
        this.dependencies = dependencies;
    }

    /** Reports the ids that each key reaches from a row that is about to be deleted, at any depth. */
    void follow(
            EntityPersister entity,
            Object id,
            SharedSessionContractImplementor session,
            BiConsumer<CascadingKey, List<Object>> reached) {
        record Deleted(String rootEntity, List<Object> ids) {}
        Map<String, Set<Object>> seen = new HashMap<>();
        Deque<Deleted> open = new ArrayDeque<>(List.of(new Deleted(entity.getRootEntityName(), List.of(id))));
        while (!open.isEmpty()) {
            Deleted parents = open.remove();
            for (CascadingKey key : keys(session).getOrDefault(parents.rootEntity(), List.of())) {
                String root = key.child().entity().getRootEntityName();
                List<Object> children = key.children(parents.ids(), session);
                if (key.deletes()) {
                    children.removeIf(child ->
                            !seen.computeIfAbsent(root, name -> new HashSet<>()).add(child));
                }
                if (!children.isEmpty()) {
                    reached.accept(key, children);
                    if (key.deletes()) {
                        open.add(new Deleted(root, children));
                    }
                }
            }
        }
    }

    private Map<String, List<CascadingKey>> keys(SharedSessionContractImplementor session) {
        Map<String, List<CascadingKey>> keys = byParent;
        if (keys == null) {
            try {
                keys = read(session.getJdbcCoordinator().getLogicalConnection().getPhysicalConnection());
                byParent = keys;
            } catch (SQLException e) {
                LOG.warn(
                        "Cannot read the foreign keys, so rows that the database deletes by cascade stay in the index",
                        e);
                return Map.of();
            }
        }
        return keys;
    }

    /** Starts at the entities that the index depends on, and goes up to all whose deletion reaches those. */
    private Map<String, List<CascadingKey>> read(Connection connection) throws SQLException {
        Map<String, EntityTable> byName = new LinkedHashMap<>();
        Set<String> hierarchies = new HashSet<>();
        factory.getMappingMetamodel().forEachEntityDescriptor(entity -> {
            if (!dependencies.on(entity.getEntityName()).isEmpty()) {
                hierarchies.add(entity.getRootEntityName());
            }
            EntityTable.of(entity).stream()
                    .filter(table -> !table.name().contains("("))
                    .forEach(table -> byName.putIfAbsent(entity.getRootEntityName() + " " + table.name(), table));
        });
        List<EntityTable> tables = List.copyOf(byName.values());
        Map<String, List<CascadingKey>> keys = new HashMap<>();
        for (Deque<String> open = new ArrayDeque<>(hierarchies); !open.isEmpty(); ) {
            String hierarchy = open.remove();
            for (EntityTable table : tables) {
                if (!table.entity().getRootEntityName().equals(hierarchy)) {
                    continue;
                }
                for (CascadingKey key : CascadingKey.from(table, tables, connection)) {
                    String parent = key.parent().entity().getRootEntityName();
                    keys.computeIfAbsent(parent, name -> new ArrayList<>()).add(key);
                    if (hierarchies.add(parent)) {
                        open.add(parent);
                    }
                }
            }
        }
        return keys;
    }
}
