package io.github.lucenemapper.core.tenant;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.Tenancy;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/**
 * The tenant that some work is confined to. It is found out when a type with tenants is first touched, and then kept, so
 * that what is lazy stays with the tenant that it began with. Threads may share it.
 */
@Internal
public final class TenantScope {

    /** Confines nothing. */
    public static final TenantScope ALL = new TenantScope(null);

    private final @Nullable Function<TypeSchema, @Nullable String> source;
    private final Map<String, String> byType = new ConcurrentHashMap<>();

    private TenantScope(@Nullable Function<TypeSchema, @Nullable String> source) {
        this.source = source;
    }

    /** Returns a scope for one call. The source gives the tenant for a type, or null if there is none. */
    public static TenantScope of(Function<TypeSchema, @Nullable String> source) {
        return new TenantScope(source);
    }

    /**
     * Returns the one tenant whose objects of a type may be touched, or null if all of its objects may.
     *
     * @throws InvalidDataAccessApiUsageException if there should be a tenant and is none
     */
    public @Nullable String tenantOf(TypeSchema schema) {
        Tenancy tenancy = schema.tenancy();
        if (tenancy == null || source == null) {
            return null;
        }
        String known = byType.get(schema.name());
        if (known != null) {
            return known;
        }
        String found = checked(source.apply(schema), schema, tenancy);
        return Objects.requireNonNullElse(byType.putIfAbsent(schema.name(), found), found);
    }

    private static String checked(@Nullable String tenant, TypeSchema schema, Tenancy tenancy) {
        if (tenant == null || tenant.isBlank()) {
            throw new InvalidDataAccessApiUsageException(schema.name() + " belongs to tenants, and there is no current"
                    + " tenant. Declare a CurrentTenant bean that names one for this thread, or call forTenant(id) on the"
                    + " LuceneTemplate, or acrossTenants() to cover them all. For an entity, Hibernate's tenant resolver"
                    + " is asked in place of that bean, and its root tenant counts as none.");
        }
        try {
            return tenancy.canonical(tenant);
        } catch (IllegalArgumentException e) {
            throw new InvalidDataAccessApiUsageException(
                    schema.name() + "." + tenancy.property() + " cannot hold the current tenant: " + e.getMessage()
                            + ". Name the tenant by that property's value.",
                    e);
        }
    }

    /** Returns the filter for the objects of a type that may be touched. */
    public Filter filter(TypeSchema schema) {
        String tenant = tenantOf(schema);
        Tenancy tenancy = schema.tenancy();
        return tenant == null || tenancy == null
                ? Filter.ALL
                : new Filter.In(tenancy.field(), List.of(tenancy.key(tenant)));
    }

    public boolean covers(Row row) {
        String tenant = tenantOf(row.schema());
        return tenant == null || tenant.equals(row.tenant());
    }

    /** Throws unless an object that names this tenant may be written or deleted. */
    public void requireOwn(TypeSchema schema, String objectId, @Nullable String owner) {
        Tenancy tenancy = schema.tenancy();
        if (tenancy == null) {
            return;
        }
        String tenant = tenantOf(schema);
        if (owner == null) {
            throw new InvalidDataAccessApiUsageException(schema.name() + " " + Quoted.of(objectId)
                    + " has no tenant. Set its '" + tenancy.property() + "'.");
        }
        if (tenant != null && !tenant.equals(owner)) {
            throw new InvalidDataAccessApiUsageException(
                    schema.name() + " " + Quoted.of(objectId) + " belongs to the tenant "
                            + Quoted.of(owner) + ", and the current one is " + Quoted.of(tenant)
                            + ". Correct its '" + tenancy.property() + "', or use forTenant(id) or acrossTenants().");
        }
    }

    /** Throws unless this scope is {@link #ALL}. */
    public void requireAll(String operation) {
        if (source != null) {
            throw concernsAll(operation);
        }
    }

    /** Returns the refusal of an operation, which is named as in "Cannot rebuild a type". */
    public static DataAccessException concernsAll(String operation) {
        return new InvalidDataAccessApiUsageException("Cannot " + operation + " for one tenant, since that concerns"
                + " them all. Call it on acrossTenants().admin().");
    }
}
