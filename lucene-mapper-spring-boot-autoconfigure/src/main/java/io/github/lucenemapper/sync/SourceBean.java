package io.github.lucenemapper.sync;

import io.github.lucenemapper.IndexSource;
import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.core.types.Sources;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.support.Progress;
import io.github.lucenemapper.support.RepositoryProxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.dao.InvalidDataAccessResourceUsageException;
import org.springframework.dao.RecoverableDataAccessException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.transaction.TransactionException;

/** An {@link IndexSource} bean. One that can read by id is a source of truth, with a reconciler. Threads share it. */
final class SourceBean implements SourceOfTruth, AutoCloseable {

    private record Root(String name, Class<?> type) implements Origin {}

    private final MappedIndex index;
    private final Class<?> declared;
    private final IndexSource<?> source;
    private final BooleanSupplier inMemory;
    private final @Nullable Function<Collection<Object>, Iterable<?>> byIds;
    private final @Nullable Reconciler reconciler;

    SourceBean(MappedIndex index, Class<?> declared, IndexSource<?> source, SyncSettings settings) {
        this.index = index;
        this.declared = declared;
        this.source = source;
        this.inMemory = settings.databaseInMemory();
        this.byIds = byIds(source);
        this.reconciler = byIds == null ? null : new Reconciler(index, this, settings.commitWait());
    }

    @SuppressWarnings("unchecked") // The ids are given the type of the class's id property first.
    private static @Nullable Function<Collection<Object>, Iterable<?>> byIds(IndexSource<?> source) {
        if (source instanceof IndexSource.Following<?, ?> following) {
            return ((IndexSource.Following<?, Object>) following).repository().repository()::findAllById;
        }
        if (source instanceof IndexSource.ByIds<?, ?> lookup) {
            return ((IndexSource.ByIds<?, Object>) lookup).byIds()::apply;
        }
        return null;
    }

    static Origin root(TypeModel<?> model) {
        return new Root(model.schema().name(), model.type());
    }

    Class<?> declared() {
        return declared;
    }

    /** Returns null if the bean cannot read by id. */
    @Nullable
    Reconciler reconciler() {
        return reconciler;
    }

    @Nullable
    RepositoryProxy<?, ?> repository() {
        return source instanceof IndexSource.Following<?, ?> following ? following.repository() : null;
    }

    boolean isFollowing() {
        return repository() != null;
    }

    boolean isInMemory() {
        return inMemory.getAsBoolean();
    }

    Stream<?> load() {
        return source.load();
    }

    /** Returns the objects of one class, without those that cannot be indexed, which are reported and retried. */
    <T> Sources.Source indexable(TypeModel<T> model) {
        return new Sources.Source(
                () -> load().filter(object -> classOf(object) == model.type())
                        .map(model.type()::cast)
                        .filter(object -> canIndex(model, object)),
                Progress.UNKNOWN);
    }

    private <T> boolean canIndex(TypeModel<T> model, T object) {
        try {
            index.pipeline().row(model, object);
            return true;
        } catch (RuntimeException e) {
            Objects.requireNonNull(reconciler)
                    .skipped(StaleIds.of(root(model), List.of(model.keyOf(model.idOf(object)))), e);
            return false;
        }
    }

    long count() {
        RepositoryProxy<?, ?> proxy = repository();
        return proxy == null ? Progress.UNKNOWN : proxy.repository().count();
    }

    Class<?> classOf(@Nullable Object object) {
        if (object == null) {
            throw new InvalidDataAccessApiUsageException(
                    "The IndexSource of " + declared.getSimpleName() + " gave null. Leave that out of its objects.");
        }
        return index.types().mappings().userClass(object);
    }

    /** Prepares the classes of these objects, which the index may not have met yet. */
    void prepareClassesOf(Collection<?> ids) {
        if (byIds != null) {
            for (List<Object> batch : Batches.<Object>of(ids)) {
                byIds.apply(batch).forEach(object -> index.types().model(classOf(object)));
            }
        }
    }

    @Override
    public @Nullable Origin origin(String name) {
        TypeModel<?> model = index.types().reader(name, null);
        boolean own = model != null
                && index.types().sources().beanTypeFor(model.type()) == declared
                && !index.types().sources().isFed(model.type());
        return own ? root(Objects.requireNonNull(model)) : null;
    }

    @Override
    public SourceReader reader() {
        return new BeanReader();
    }

    /** Calls the application's code, which takes and returns connections by itself. */
    private final class BeanReader implements SourceReader {

        private int loads;

        @Override
        public void begin() {}

        @Override
        public Collection<Object> affected(Origin origin, Set<Object> ids) {
            return ids.stream().filter(id -> !StaleIds.ANY.equals(id)).toList();
        }

        @Override
        public List<?> load(Origin root, List<Object> ids) {
            List<Object> found = new ArrayList<>();
            Set<Class<?>> others = new HashSet<>();
            for (Object object : Objects.requireNonNull(byIds).apply(ids)) {
                if (classOf(object) == root.type()) {
                    found.add(object);
                } else {
                    others.add(classOf(object));
                }
            }
            others.forEach(type -> takeInIfNew(type, ids));
            if (++loads > 1 && BoundConnections.mayRepeatReads()) {
                Objects.requireNonNull(reconciler).recheck(StaleIds.of(root, ids));
            }
            return found;
        }

        /** A subclass that the index has not met was not among the types that were refreshed. */
        private void takeInIfNew(Class<?> type, List<Object> ids) {
            if (index.types().subtypes(declared).stream().noneMatch(model -> model.type() == type)) {
                Objects.requireNonNull(reconciler)
                        .recheck(StaleIds.of(root(index.types().model(type)), ids));
            }
        }

        @Override
        public boolean recover(RuntimeException failure) {
            return !(failure instanceof DataAccessResourceFailureException
                    || failure instanceof InvalidDataAccessResourceUsageException
                    || failure instanceof TransientDataAccessException
                    || failure instanceof RecoverableDataAccessException
                    || failure instanceof TransactionException);
        }

        @Override
        public void end() {}

        @Override
        public void close() {}
    }

    @Override
    public void close() {
        if (reconciler != null) {
            reconciler.close();
        }
    }
}
