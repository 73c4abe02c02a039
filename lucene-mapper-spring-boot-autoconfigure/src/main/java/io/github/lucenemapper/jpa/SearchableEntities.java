package io.github.lucenemapper.jpa;

import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.support.SetupException;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceException;
import jakarta.persistence.spi.PersistenceUnitInfo;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.persister.entity.EntityPersister;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.orm.jpa.EntityManagerFactoryInfo;
import org.springframework.util.ClassUtils;

/** Finds the entities that carry or inherit {@link Searchable}, and refuses those that cannot be kept in step. */
final class SearchableEntities {

    private SearchableEntities() {}

    static boolean isSearchable(Class<?> type) {
        return AnnotationUtils.findAnnotation(type, Searchable.class) != null;
    }

    /** Answers from the unit's list of classes where there is one, so as not to wait for a background bootstrap. */
    static boolean mayBeIn(EntityManagerFactory bean) {
        if (!(bean instanceof EntityManagerFactoryInfo info)) {
            return true;
        }
        PersistenceUnitInfo unit = info.getPersistenceUnitInfo();
        if (unit == null
                || !unit.excludeUnlistedClasses()
                || !unit.getMappingFileNames().isEmpty()) {
            return true;
        }
        ClassLoader loader = info.getBeanClassLoader();
        return unit.getManagedClassNames().stream()
                .anyMatch(name ->
                        ClassUtils.isPresent(name, loader) && isSearchable(ClassUtils.resolveClassName(name, loader)));
    }

    /** Returns the concrete ones, in the order of their names. */
    static Map<Class<?>, EntityPersister> in(EntityManagerFactory bean) {
        Map<Class<?>, EntityPersister> entities = new LinkedHashMap<>();
        bean.getMetamodel().getEntities().stream()
                .<Class<?>>map(entity -> entity.getJavaType())
                .filter(type -> type != null && isSearchable(type) && !Modifier.isAbstract(type.getModifiers()))
                .sorted(Comparator.comparing(Class::getName))
                .forEach(type -> entities.put(
                        type, hibernate(bean, type).getMappingMetamodel().getEntityDescriptor(type)));
        return entities;
    }

    private static SessionFactoryImplementor hibernate(EntityManagerFactory bean, Class<?> type) {
        SessionFactoryImplementor factory;
        try {
            factory = bean.unwrap(SessionFactoryImplementor.class);
        } catch (PersistenceException e) {
            throw new SetupException(
                    type.getSimpleName() + " is @Searchable, but its JPA provider is not Hibernate.",
                    "Use Hibernate, or index a record made from the entity through an IndexSource bean.",
                    e);
        }
        if (new UnitTenants(factory).haveOwnConnections()) {
            throw new SetupException(
                    type.getSimpleName() + " is @Searchable in a persistence unit with a database, a schema or a login"
                            + " for each tenant, so no connection can read all of its rows.",
                    "Keep the tenants in one table with @TenantId. Or remove @Searchable, and save a record with a"
                            + " @SearchTenant property through LuceneTemplate instead.");
        }
        return factory;
    }

    static void checkTenant(EntityPersister entity, TypeModel<?> model) {
        if (model.schema().tenancy() == null && new UnitTenants(entity.getFactory()).divide(entity)) {
            String name = model.type().getSimpleName();
            throw new SetupException(
                    "Hibernate shows each tenant its own part of " + name
                            + ", but none of its properties has @TenantId," + " so every tenant would find all of it.",
                    "Put @SearchTenant on the property or the getter of " + name + " that gives the tenant.");
        }
    }

    static void checkId(EntityPersister entity, TypeModel<?> model) {
        Class<?> jpaType = entity.getIdentifierType().getReturnedClass();
        if (!ClassUtils.isAssignable(jpaType, model.idType())) {
            String name = model.type().getSimpleName();
            throw new SetupException(
                    "Hits for " + name + " cannot be loaded: its JPA id is a " + jpaType.getSimpleName()
                            + ", and its search id a " + model.idType().getSimpleName() + ".",
                    "Give " + name + " a plain @Id, an @EmbeddedId or an @IdClass.");
        }
    }
}
