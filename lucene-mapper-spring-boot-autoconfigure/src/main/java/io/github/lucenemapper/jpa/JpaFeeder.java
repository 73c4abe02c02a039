package io.github.lucenemapper.jpa;

import io.github.lucenemapper.CurrentTenant;
import io.github.lucenemapper.IndexAdmin;
import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.sync.SyncedFeeder;
import io.github.lucenemapper.sync.SyncedTable;
import jakarta.persistence.EntityManagerFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hibernate.persister.entity.EntityPersister;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.orm.jpa.vendor.HibernateJpaDialect;

/** Feeds the index from the searchable entities of all persistence units. With none, it does nothing at all. */
@Internal
public final class JpaFeeder implements SyncedFeeder, SmartInitializingSingleton, AutoCloseable {

    private static final HibernateJpaDialect DIALECT = new HibernateJpaDialect();

    private record Entity(IndexedUnit unit, EntityPersister persister) {}

    /** What one query can load. */
    private record Load(String hierarchy, @Nullable String tenant) {}

    private final Supplier<MappedIndex> index;
    private final Supplier<IndexAdmin> admin;
    private final Supplier<List<EntityManagerFactory>> factories;
    private final @Nullable Duration commitWait;
    private final List<IndexedUnit> units = new CopyOnWriteArrayList<>();
    private volatile Map<String, Entity> byClassName = Map.of();
    private volatile boolean foundAll;

    public JpaFeeder(
            Supplier<MappedIndex> index,
            Supplier<IndexAdmin> admin,
            Supplier<List<EntityManagerFactory>> factories,
            @Nullable Duration commitWait) {
        this.index = index;
        this.commitWait = commitWait;
        this.admin = admin;
        this.factories = factories;
    }

    /**
     * Starts to follow a factory's transactions, if it has searchable entities.
     *
     * @param bean gives the factory as the application knows it, which may be a proxy
     */
    void follow(EntityManagerFactory factory, Supplier<EntityManagerFactory> bean) {
        Map<Class<?>, EntityPersister> entities =
                SearchableEntities.mayBeIn(factory) ? SearchableEntities.in(factory) : Map.of();
        synchronized (units) {
            // A class in two units is fed from the first: one index cannot hold two rows under one id.
            Map<Class<?>, EntityPersister> fresh = new LinkedHashMap<>(entities);
            fresh.keySet().removeIf(type -> byClassName.containsKey(type.getName()));
            if (!fresh.isEmpty()) {
                IndexedUnit unit = new IndexedUnit(bean, fresh, index, commitWait);
                Map<String, Entity> all = new LinkedHashMap<>(byClassName);
                fresh.forEach((type, persister) -> all.put(type.getName(), new Entity(unit, persister)));
                byClassName = all;
                units.add(unit);
                unit.listen();
            }
        }
    }

    @Override
    public void afterSingletonsInstantiated() {
        if (!entities().isEmpty()) {
            units.forEach(IndexedUnit::start);
            // An index on disk outlives a database that starts empty each time.
            units.stream()
                    .flatMap(unit -> unit.recreated().stream())
                    .forEach(type -> admin.get().rebuild(type));
        }
    }

    @Override
    public boolean feeds(Class<?> type) {
        return entities().containsKey(type.getName());
    }

    @Override
    public Collection<Class<?>> types() {
        return entities().values().stream()
                .<Class<?>>map(entity -> entity.persister().getMappedClass())
                .toList();
    }

    @Override
    public Stream<?> load(Class<?> type) {
        Entity entity = entity(type.getName());
        return entity.unit().scan(entity.persister());
    }

    @Override
    public long count(Class<?> type) {
        return table(type).count();
    }

    @Override
    public SyncedTable table(Class<?> type) {
        Entity entity = entity(type.getName());
        return new EntityRows(entity.unit(), entity.persister());
    }

    @Override
    public boolean ownsObjects() {
        return true;
    }

    @Override
    public List<@Nullable Object> fetch(List<Row> rows) {
        Map<Load, List<Integer>> byLoad = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Load load = new Load(entity(row).persister().getRootEntityName(), row.tenant());
            byLoad.computeIfAbsent(load, key -> new ArrayList<>()).add(i);
        }
        List<@Nullable Object> objects = new ArrayList<>(Collections.nCopies(rows.size(), null));
        for (List<Integer> places : byLoad.values()) {
            List<Row> part = places.stream().map(rows::get).toList();
            List<EntityPersister> entities =
                    part.stream().map(row -> entity(row).persister()).toList();
            List<@Nullable Object> found =
                    translated(() -> entity(part.get(0)).unit().fetch(part, entities));
            for (int i = 0; i < places.size(); i++) {
                objects.set(places.get(i), found.get(i));
            }
        }
        return objects;
    }

    @Override
    public Optional<CurrentTenant> currentTenant(Class<?> type) {
        Entity entity = entity(type.getName());
        return entity.unit().isDivided(entity.persister())
                ? entity.unit().tenants().current()
                : Optional.empty();
    }

    @Override
    public void checkDirectWrite(Class<?> type) {
        throw new InvalidDataAccessApiUsageException(type.getSimpleName()
                + " is a JPA entity, so the index follows its table. Save or delete it through its JPA repository or"
                + " the EntityManager.");
    }

    @Override
    public Optional<String> problem() {
        return units.stream().flatMap(unit -> unit.problem().stream()).reduce((first, next) -> first + " " + next);
    }

    @Override
    public void close() {
        units.forEach(IndexedUnit::close);
    }

    /** Hibernate's exceptions as Spring's, which is what the template promises. */
    static <T> T translated(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException e) {
            DataAccessException translated = DIALECT.translateExceptionIfPossible(e);
            throw translated == null ? e : translated;
        }
    }

    private Entity entity(Row row) {
        return entity(row.schema().className());
    }

    private Entity entity(String className) {
        return Objects.requireNonNull(entities().get(className), className);
    }

    private Map<String, Entity> entities() {
        if (!foundAll) {
            factories.get().forEach(factory -> follow(factory, () -> factory));
            foundAll = true;
        }
        return byClassName;
    }
}
