package io.github.lucenemapper.jpa;

import io.github.lucenemapper.sync.Origin;
import io.github.lucenemapper.sync.SourceReader;
import io.github.lucenemapper.sync.StaleIds;
import java.sql.Connection;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;

/** Reads committed entities for the index, and recovers from a statement that failed. For one thread, which closes it. */
final class EntityReader implements SourceReader {

    private final TableSource source;
    private final @Nullable Connection idle;
    private final StaleIds deleted;
    private final Map<Origin, Boolean> rowSecurity = new HashMap<>();
    private @Nullable TableReader tables;

    EntityReader(TableSource source, @Nullable Connection idle, StaleIds deleted) {
        this.source = source;
        this.idle = idle;
        this.deleted = deleted;
    }

    @Override
    public void begin() {
        tables().reset();
    }

    @Override
    public Collection<Object> affected(Origin origin, Set<Object> ids) {
        Dependency dependency = (Dependency) origin;
        EntityPersister entity = dependency.entity();
        if (dependency.isRoot() && !ids.contains(StaleIds.ANY)) {
            Set<Object> spellings = new LinkedHashSet<>(ids);
            spellings.addAll(StoredIds.of(entity, ids, tables()));
            return spellings;
        }
        return tables().owners(dependency.root(), dependency, ids);
    }

    @Override
    public List<?> load(Origin root, List<Object> ids) {
        Dependency dependency = (Dependency) root;
        List<Object> entities = tables().load(dependency.entity(), ids);
        entities.forEach(entity -> MissingAssociations.clear(dependency, entity));
        return entities;
    }

    @Override
    public boolean isGone(Origin root, Object id) {
        EntityPersister entity = ((Dependency) root).entity();
        if (deleted.contains(root, id)
                || !rowSecurity.computeIfAbsent(root, key -> tables().isUnderRowSecurity(entity))) {
            return true;
        }
        source.warnOfRowSecurity(root);
        return false;
    }

    /** A failed statement leaves the session unusable, and on PostgreSQL its transaction. */
    @Override
    public boolean recover(RuntimeException failure) {
        try {
            tables().reset();
            return !TableReader.concernsAnyRow(failure) && tables().isConnected();
        } catch (RuntimeException e) {
            failure.addSuppressed(e);
            return false;
        }
    }

    @Override
    public void end() {
        if (idle == null) {
            close();
        } else if (tables != null) {
            tables.reset();
        }
    }

    TableReader tables() {
        if (tables == null) {
            tables = TableReader.committed(source.factory(), idle);
        }
        return tables;
    }

    @Override
    public void close() {
        TableReader open = tables;
        tables = null;
        if (open != null) {
            open.close();
        }
    }
}
