package io.github.lucenemapper.jpa;

import io.github.lucenemapper.CurrentTenant;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.SessionBuilder;
import org.hibernate.binder.internal.TenantIdBinder;
import org.hibernate.boot.spi.SessionFactoryOptions;
import org.hibernate.context.spi.CurrentTenantIdentifierResolver;
import org.hibernate.engine.spi.LoadQueryInfluencers;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.type.descriptor.java.JavaType;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** The tenants of a persistence unit, which Hibernate keeps apart by a filter on each {@code @TenantId} column. */
record UnitTenants(SessionFactoryImplementor factory) {

    /** Tells whether each tenant has a database, a schema or a login of its own, so that no connection sees them all. */
    boolean haveOwnConnections() {
        SessionFactoryOptions options = factory.getSessionFactoryOptions();
        // Not every supported version of Hibernate has this one.
        Method credentials = ClassUtils.getMethodIfAvailable(SessionFactoryOptions.class, "getTenantCredentialsMapper");
        return options.isMultiTenancyEnabled()
                || options.getTenantSchemaMapper() != null
                || (credentials != null && ReflectionUtils.invokeMethod(credentials, options) != null);
    }

    boolean exist() {
        return factory.getDefinedFilterNames().contains(TenantIdBinder.FILTER_NAME);
    }

    /** Tells whether a session's tenant decides what it sees of an entity, however that was mapped. */
    boolean divide(EntityPersister entity) {
        if (!exist()) {
            return false;
        }
        LoadQueryInfluencers influencers = new LoadQueryInfluencers(factory);
        influencers.enableFilter(TenantIdBinder.FILTER_NAME).setParameter(TenantIdBinder.PARAMETER_NAME, standIn());
        return entity.isAffectedByEnabledFilters(influencers, false);
    }

    /** The root tenant counts as none, because resolvers commonly fall back on it when nobody is signed in. */
    Optional<CurrentTenant> current() {
        CurrentTenantIdentifierResolver<Object> resolver = factory.getCurrentTenantIdentifierResolver();
        if (resolver == null) {
            return Optional.empty();
        }
        return Optional.of(() -> {
            Object tenant = resolver.resolveCurrentTenantIdentifier();
            return tenant == null || resolver.isRoot(tenant) ? null : type().toString(tenant);
        });
    }

    /** Tells whether a session can load this tenant's rows. */
    boolean sees(SessionImplementor session, String tenant) {
        return session.getLoadQueryInfluencers().getEnabledFilter(TenantIdBinder.FILTER_NAME) == null
                || type().fromString(tenant).equals(session.getTenantIdentifierValue());
    }

    /**
     * Starts to build a session of a tenant, or for null of the current one. Hibernate opens none without a tenant, so
     * where there is no current one it gets a stand-in.
     */
    SessionBuilder session(@Nullable String tenant) {
        if (!exist()) {
            return factory.withOptions();
        }
        Object current = resolved();
        Object id = tenant == null ? current : type().fromString(tenant);
        return factory.withOptions().tenantIdentifier(id == null ? standIn() : id);
    }

    /** Hibernate asks the resolver for every session, even one that is then given its tenant. */
    private @Nullable Object resolved() {
        CurrentTenantIdentifierResolver<Object> resolver = factory.getCurrentTenantIdentifierResolver();
        try {
            return resolver == null ? null : resolver.resolveCurrentTenantIdentifier();
        } catch (RuntimeException e) {
            throw new InvalidDataAccessApiUsageException(
                    "The index cannot read the tables, because " + resolver + " fails on a thread that has no tenant."
                            + " Let it return null there.",
                    e);
        }
    }

    private Object standIn() {
        Class<?> type = type().getJavaTypeClass();
        if (type.isEnum()) {
            return type.getEnumConstants()[0];
        }
        return type == UUID.class ? new UUID(0, 0) : type().fromString("0");
    }

    private JavaType<Object> type() {
        return factory.getTenantIdentifierJavaType();
    }
}
