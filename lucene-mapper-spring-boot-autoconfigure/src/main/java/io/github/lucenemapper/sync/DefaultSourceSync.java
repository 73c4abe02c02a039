package io.github.lucenemapper.sync;

import io.github.lucenemapper.Drift;
import io.github.lucenemapper.IndexAdmin;
import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.core.admin.SourceSync;
import io.github.lucenemapper.core.tenant.TenantScope;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.BadInput;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.RepositoryProxy;
import io.github.lucenemapper.support.SetupException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;

/**
 * Verifies, repairs and refreshes the types that have a source. It starts after every bean is ready, and before a web
 * server takes requests.
 */
@Internal
public final class DefaultSourceSync implements SourceSync, SmartLifecycle, AutoCloseable {

    private static final Log LOG = LogFactory.getLog(IndexAdmin.class);

    private final MappedIndex index;
    private final SyncSettings settings;
    private final TypeSources sources;
    private final Comparisons comparisons;
    private final AtomicBoolean following = new AtomicBoolean();
    private final List<Runnable> unfollow = new CopyOnWriteArrayList<>();
    private volatile AutomaticRepairs repairs;
    private volatile boolean running;

    public DefaultSourceSync(MappedIndex index, SyncSettings settings) {
        this.index = index;
        this.settings = settings;
        this.sources = new TypeSources(index, settings);
        this.comparisons = new Comparisons(index);
        this.repairs = new AutomaticRepairs(index, comparisons, settings);
    }

    @Override
    public Drift verify(Class<?> type) {
        return compare("verify", type, Comparison.Mode.VERIFY);
    }

    @Override
    public Drift repair(Class<?> type) {
        return compare("repair", type, Comparison.Mode.REPAIR);
    }

    private Drift compare(String operation, Class<?> type, Comparison.Mode mode) {
        Set<Class<?>> known = new HashSet<>();
        Deque<TypeSource> due = new ArrayDeque<>();
        Consumer<Class<?>> add = new Consumer<>() {
            @Override
            public void accept(Class<?> each) {
                if (type.isAssignableFrom(each) && known.add(each)) {
                    due.add(sources.require(operation, each, this));
                }
            }
        };
        sources.classesOf(operation, type).forEach(add);
        if (due.isEmpty()) {
            SourceBean bean = requireBean(operation, type);
            try (Stream<?> objects = bean.load()) {
                objects.map(bean::classOf)
                        .filter(type::isAssignableFrom)
                        .findFirst()
                        .ifPresent(add);
            }
        }
        DriftTally total = new DriftTally();
        while (!due.isEmpty()) {
            total.add(comparisons.run(due.remove(), mode, () -> {}));
        }
        return total.result();
    }

    @Override
    public void refresh(Class<?> type, Collection<?> ids, TenantScope scope) {
        if (Modifier.isAbstract(type.getModifiers()) && !index.types().sources().isFed(type)) {
            requireBean("refresh", type).prepareClassesOf(ids);
        }
        // Every id is checked first, so that a bad one refreshes nothing.
        List<Runnable> refreshes = new ArrayList<>();
        for (Class<?> each : sources.classesOf("refresh", type)) {
            TypeSource source = sources.require("refresh", each, other -> {});
            TypeSchema schema = source.model().schema();
            String tenant = scope.tenantOf(schema);
            List<Object> keys = ids.stream()
                    .map(id -> BadInput.refusing(
                            () -> source.model().keyOf(source.model().idOfKey(id))))
                    .map(key -> tenant != null && schema.hasIdsPerTenant() ? new SourceId.OfTenant(tenant, key) : key)
                    .toList();
            refreshes.add(() -> source.refresh(keys));
        }
        refreshes.forEach(Runnable::run);
    }

    @Override
    public void rebuilding(Class<?> type) {
        SourceBean bean = sources.bean(type);
        Reconciler reconciler = bean == null ? null : bean.reconciler();
        if (reconciler != null) {
            new RebuildInTransaction(sources.require("rebuild", type, other -> {}), reconciler, repairs).join();
        }
    }

    private SourceBean requireBean(String operation, Class<?> type) {
        SourceBean bean = sources.bean(type);
        if (bean == null) {
            throw sources.noSource(operation, type);
        }
        return bean;
    }

    @Override
    public Map<String, Drift> lastResults() {
        return comparisons.results();
    }

    @Override
    public void onNewResult(Runnable listener) {
        comparisons.onNewResult(listener);
    }

    @Override
    public List<String> problems() {
        return Stream.concat(sources.problems().stream(), repairs.problems().stream())
                .toList();
    }

    @Override
    public void backUp(Runnable backup) {
        // An engine that other processes share takes no backups.
        List<Note> marks =
                new RepairNotes(index).markRestored(index.engine().isShared() ? List.of() : sources.followed());
        try {
            backup.run();
        } finally {
            new Notes(index).delete(marks);
        }
    }

    @Override
    public long importRows(Collection<Class<?>> classes, LongSupplier write) {
        List<TypeSource> followed = sources.followed().stream()
                .filter(source -> classes.contains(source.model().type()))
                .toList();
        List<Note> marks = new RepairNotes(index).markRestored(followed);
        long rows = write.getAsLong();
        try {
            followed.forEach(source -> comparisons.run(source, Comparison.Mode.CAUTIOUS_REPAIR, () -> {}));
            new Notes(index).delete(marks);
        } catch (RuntimeException e) {
            LOG.warn("The import is whole, but could not be compared with the database. Call admin().repair(type).", e);
        }
        return rows;
    }

    @Override
    public void start() {
        if (following.compareAndSet(false, true)) {
            sources.allBeans().forEach(this::follow);
        } else {
            repairs = new AutomaticRepairs(index, comparisons, settings);
        }
        running = true;
        repairs.start(sources.followed());
    }

    private void follow(SourceBean bean) {
        RepositoryProxy<?, ?> repository = bean.repository();
        if (repository != null) {
            TypeSource source = sources.require("follow", bean.declared(), other -> {});
            requireSameId(source.model(), repository.idField());
            index.types().sources().follow(bean.declared(), bean.indexable(source.model()));
            unfollow.add(repository.intercept(new RepositoryFollower(
                    source.model(), source::refresh, () -> new UnnamedWrite(index, source, repairs))));
        }
        Reconciler reconciler = bean.reconciler();
        if (reconciler != null) {
            reconciler.start();
        }
    }

    private static void requireSameId(TypeModel<?> model, @Nullable Field stored) {
        List<String> indexed = model.schema().objectIdField().sources();
        if (stored != null && !indexed.isEmpty() && !indexed.contains(stored.getName())) {
            throw new SetupException(
                    "Cannot follow the repository of " + model.schema().name() + ": its id is '" + stored.getName()
                            + "', but the index takes '" + indexed.get(0) + "' for the id.",
                    "Put @SearchId on '" + stored.getName() + "'.");
        }
    }

    @Override
    public void stop() {
        running = false;
        repairs.close();
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** Before listeners and schedulers, whose writes it must see. */
    @Override
    public int getPhase() {
        return Integer.MIN_VALUE + 1000;
    }

    @Override
    public boolean isPauseable() {
        return false;
    }

    @Override
    public void close() {
        stop();
        unfollow.forEach(Runnable::run);
        sources.close();
    }
}
