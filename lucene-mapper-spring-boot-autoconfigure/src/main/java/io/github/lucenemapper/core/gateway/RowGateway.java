package io.github.lucenemapper.core.gateway;

import io.github.lucenemapper.core.tenant.TenantScope;
import io.github.lucenemapper.core.write.WriteWatches;
import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.KeyOrder;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Searcher;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.Tenancy;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and deletes rows. No other class asks the engine for them, so the rule about which rows a caller may see is written
 * here once: those within the gateway's {@link TenantScope}. Each user is handed its gateway and never looks one up. Threads
 * may share it.
 */
@Internal
public final class RowGateway {

    /** Names one row. */
    public record RowId(TypeSchema schema, String id) {}

    private final Engine engine;
    private final WriteWatches watches;
    private final TenantScope scope;

    public RowGateway(Engine engine, WriteWatches watches, TenantScope scope) {
        this.watches = watches;
        this.engine = engine;
        this.scope = scope;
    }

    /** Tells whether a type has rows, of any tenant, and was recorded with this fingerprint. Mapping asks before any gateway exists. */
    public static boolean hasRowsUnder(Engine engine, TypeSchema schema) {
        return engine.types().stream()
                .anyMatch(recorded -> recorded.name().equals(schema.name())
                        && recorded.fingerprint().equals(schema.fingerprint())
                        && engine.count(recorded) > 0);
    }

    public RowGateway in(TenantScope other) {
        return new RowGateway(engine, watches, other);
    }

    public TenantScope scope() {
        return scope;
    }

    /**
     * Returns the ids of the rows that these objects have or would have. Only where the tenant is part of a row's id, and
     * the scope has all tenants, does that take a search and leave out those that do not exist.
     */
    public List<String> rowIds(TypeSchema schema, Collection<String> objectIds) {
        String tenant = scope.tenantOf(schema);
        if (tenant != null || !schema.hasIdsPerTenant()) {
            List<String> ids = new ArrayList<>(objectIds.size());
            objectIds.forEach(id -> ids.add(schema.rowId(tenant, id)));
            return ids;
        }
        FieldSchema field = schema.objectIdField();
        List<Object> keys = objectIds.stream()
                .map(id -> Objects.requireNonNull(field.equalTo(id).single()))
                .distinct()
                .sorted(KeyOrder::compare)
                .toList();
        try (Stream<Row> rows = keys.isEmpty() ? Stream.empty() : engine.rows(schema, new Filter.In(field, keys))) {
            return rows.map(Row::id).sorted().toList();
        }
    }

    /** Names the row of an object, which is the scope's if it names no tenant. Another tenant's object is refused. */
    public RowId rowId(TypeSchema schema, @Nullable String named, String objectId) {
        String tenant = named == null ? scope.tenantOf(schema) : named;
        scope.requireOwn(schema, objectId, tenant);
        return new RowId(schema, schema.rowId(tenant, objectId));
    }

    /** Returns one element for each row's id, in order: the row, or null. */
    public List<@Nullable Row> get(TypeSchema schema, List<String> ids) {
        if (scope.tenantOf(schema) == null) {
            return engine.get(schema, ids);
        }
        return engine.get(schema, ids).stream()
                .<@Nullable Row>map(row -> row != null && scope.covers(row) ? row : null)
                .toList();
    }

    public long count(TypeSchema schema) {
        return scope.tenantOf(schema) == null
                ? engine.count(schema)
                : searcher().count(SearchPlan.filtering(schema, Filter.ALL));
    }

    /** Streams every row of a type, as it was recorded, from one snapshot. The caller closes the stream. */
    public Stream<Row> rows(TypeSchema schema) {
        return scope.tenantOf(schema) == null ? engine.rows(schema) : engine.rows(schema, scope.filter(schema));
    }

    public Searcher searcher() {
        return new ConfinedSearcher(engine.searcher(), scope);
    }

    /** Deletes the rows in one write. An id that has no row within the scope is ignored. */
    public void delete(List<RowId> rows) {
        List<Change> deletions = rows.stream()
                .filter(this::mayDelete)
                .map(row -> Change.delete(row.schema(), row.id()))
                .toList();
        if (!deletions.isEmpty()) {
            deletions.forEach(row -> watches.writing(row.schema(), row.id()));
            engine.write(deletions);
        }
    }

    private boolean mayDelete(RowId row) {
        String tenant = scope.tenantOf(row.schema());
        Tenancy tenancy = row.schema().tenancy();
        if (tenant == null || tenancy == null) {
            return true;
        }
        return tenancy.ownIds()
                ? tenant.equals(tenancy.tenantIn(row.id()))
                : get(row.schema(), List.of(row.id())).get(0) != null;
    }

    /** Deletes the matching rows, and returns their number. */
    public long deleteMatching(TypeSchema schema, Filter filter) {
        Filter confined = Filter.and(List.of(scope.filter(schema), filter));
        watches.deletingAny(schema);
        return engine.deleteMatching(schema, confined);
    }

    public void deleteAll(TypeSchema schema) {
        if (scope.tenantOf(schema) != null) {
            deleteMatching(schema, Filter.ALL);
            return;
        }
        watches.deletingAny(schema);
        engine.deleteAll(schema);
    }

    /** Removes a type from the catalog, with its rows. */
    public void drop(TypeSchema schema) {
        scope.requireAll("drop a type");
        engine.drop(schema.name());
    }
}
