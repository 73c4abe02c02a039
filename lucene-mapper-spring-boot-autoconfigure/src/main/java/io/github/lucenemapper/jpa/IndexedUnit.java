package io.github.lucenemapper.jpa;

import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.sync.Reconciler;
import jakarta.persistence.EntityManagerFactory;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.cfg.SchemaToolingSettings;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.resource.transaction.spi.TransactionCoordinator;
import org.jspecify.annotations.Nullable;

/** A persistence unit that has searchable entities. Threads share it. */
final class IndexedUnit implements AutoCloseable {

    private static final Set<String> EMPTYING_ACTIONS = Set.of("create", "create-drop", "drop-and-create", "truncate");

    private record Running(TableSource tables, Reconciler reconciler) {}

    private final Supplier<EntityManagerFactory> bean;
    private final SessionFactoryImplementor factory;
    private final Map<Class<?>, EntityPersister> entities;
    private final UnitTenants tenants;
    private final Set<EntityPersister> divided;
    private final Supplier<MappedIndex> index;
    private final @Nullable Duration commitWait;

    /** A coordinator and its observer hold each other, and the session: nothing here may keep them alive. */
    private final Map<TransactionCoordinator, WeakReference<TransactionChanges>> transactions = new WeakHashMap<>();

    private volatile @Nullable Running running;

    IndexedUnit(
            Supplier<EntityManagerFactory> bean,
            Map<Class<?>, EntityPersister> entities,
            Supplier<MappedIndex> index,
            @Nullable Duration commitWait) {
        this.bean = bean;
        this.factory = entities.values().iterator().next().getFactory();
        this.entities = entities;
        this.tenants = new UnitTenants(factory);
        this.divided = entities.values().stream().filter(tenants::divide).collect(Collectors.toSet());
        this.index = index;
        this.commitWait = commitWait;
    }

    void listen() {
        new ChangeListener(this).listenTo(factory);
    }

    void start() {
        reconciler().start();
    }

    /** Returns the top searchable class of each hierarchy if Hibernate has just made the tables anew, or else none. */
    List<Class<?>> recreated() {
        boolean emptied = Stream.of(
                        SchemaToolingSettings.HBM2DDL_AUTO, SchemaToolingSettings.JAKARTA_HBM2DDL_DATABASE_ACTION)
                .map(key -> String.valueOf(factory.getProperties().get(key)).toLowerCase(Locale.ROOT))
                .anyMatch(EMPTYING_ACTIONS::contains);
        return entities.keySet().stream()
                .filter(type -> emptied
                        && entities.keySet().stream().noneMatch(other -> other != type && other.isAssignableFrom(type)))
                .toList();
    }

    Dependencies dependencies() {
        return tables().dependencies();
    }

    Optional<String> problem() {
        Running current = running;
        return current == null ? Optional.empty() : current.reconciler().problem();
    }

    TransactionChanges changes(SharedSessionContractImplementor session) {
        Running current = running();
        TransactionCoordinator coordinator = session.getTransactionCoordinator();
        synchronized (transactions) {
            WeakReference<TransactionChanges> known = transactions.get(coordinator);
            TransactionChanges changes = known == null ? null : known.get();
            if (changes == null) {
                changes = new TransactionChanges(current.tables(), current.reconciler(), session);
                coordinator.addObserver(changes);
                transactions.put(coordinator, new WeakReference<>(changes));
            }
            return changes;
        }
    }

    UnitTenants tenants() {
        return tenants;
    }

    /** Tells whether Hibernate itself keeps the tenants of an entity apart. */
    boolean isDivided(EntityPersister entity) {
        return divided.contains(entity);
    }

    /** Returns one element for each row of one hierarchy and one tenant: its entity, or null if that has vanished. */
    List<@Nullable Object> fetch(List<Row> rows, List<EntityPersister> types) {
        List<Object> ids = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            TypeModel<?> model =
                    index.get().types().mappings().model(types.get(i).getMappedClass());
            ids.add(model.keyOf(rows.get(i).id()));
        }
        return new HitLoader(this, types, ids, rows.get(0).tenant()).run(bean.get());
    }

    /** Returns every entity of exactly this class that can be indexed. The caller closes the stream. */
    Stream<Object> scan(EntityPersister entity) {
        TypeModel<?> model = index.get().types().mappings().model(entity.getMappedClass());
        return TableScan.of(tables().reader(), dependencies().root(entity), each -> check(model, each), reconciler());
    }

    @Nullable
    String tenantOf(Object entity) {
        return index.get().types().mappings().model(entity.getClass()).tenantOf(entity);
    }

    private <T> void check(TypeModel<T> model, Object entity) {
        index.get().pipeline().row(model, model.type().cast(entity));
    }

    EntityManagerFactory factoryBean() {
        return bean.get();
    }

    Reconciler reconciler() {
        return running().reconciler();
    }

    TableSource tables() {
        return running().tables();
    }

    /** It is made at first need, because the beans behind the index may themselves depend on JPA. */
    private Running running() {
        Running current = running;
        if (current != null) {
            return current;
        }
        MappedIndex mapped = index.get();
        Map<EntityPersister, TypeSchema> schemas = new LinkedHashMap<>();
        entities.forEach((type, entity) -> {
            TypeModel<?> model = mapped.types().mappings().model(type);
            SearchableEntities.checkId(entity, model);
            SearchableEntities.checkTenant(entity, model);
            schemas.put(entity, model.schema());
        });
        synchronized (this) {
            current = running;
            if (current == null) {
                TableSource tables = new TableSource(factory, new Dependencies(schemas));
                current = new Running(tables, new Reconciler(mapped, tables, commitWait));
                running = current;
            }
            return current;
        }
    }

    @Override
    public void close() {
        Running current = running;
        if (current != null) {
            current.reconciler().close();
        }
    }
}
