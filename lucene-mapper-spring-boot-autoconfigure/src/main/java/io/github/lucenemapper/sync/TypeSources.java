package io.github.lucenemapper.sync;

import io.github.lucenemapper.IndexSource;
import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.core.types.Sources;
import io.github.lucenemapper.mapping.TypeModel;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/** Finds the source of each class: its table, or else the {@link IndexSource} bean of its nearest type. Threads share it. */
final class TypeSources implements AutoCloseable {

    private final MappedIndex index;
    private final SyncSettings settings;
    private final Map<Class<?>, SourceBean> beans = new ConcurrentHashMap<>();

    TypeSources(MappedIndex index, SyncSettings settings) {
        this.index = index;
        this.settings = settings;
    }

    /** Returns the bean that covers a type which no feeder feeds, or null. */
    @Nullable
    SourceBean bean(Class<?> type) {
        Sources sources = index.types().sources();
        Class<?> declared = sources.beanTypeFor(type);
        if (declared == null || sources.isFed(type)) {
            return null;
        }
        // Creating the bean runs the application's code, which must not happen within the map's lock.
        IndexSource<?> source = sources.bean(declared);
        return beans.computeIfAbsent(declared, key -> new SourceBean(index, declared, source, settings));
    }

    List<SourceBean> allBeans() {
        return index.types().sources().beanTypes().stream()
                .map(this::bean)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Returns the sources of the classes that are repaired unasked. */
    List<TypeSource> followed() {
        return index.types().sources().types().stream()
                .distinct()
                .map(type -> find(type, other -> {}))
                .filter(source -> source != null && source.isFollowed())
                .toList();
    }

    /** Returns a type and those of its subtypes that the index or a source knows, less empty ones that have no source. */
    List<Class<?>> classesOf(String operation, Class<?> type) {
        Sources sources = index.types().sources();
        // The refusal must come before the type is prepared, which would record it for good.
        if (!hasSource(type)
                && Stream.concat(sources.types().stream(), sources.beanTypes().stream())
                        .noneMatch(type::isAssignableFrom)) {
            throw noSource(operation, type);
        }
        sources.types().stream().filter(type::isAssignableFrom).forEach(index.types()::model);
        return index.types().subtypes(type).stream()
                .filter(model -> hasSource(model.type()) || index.gateway().count(model.schema()) > 0)
                .<Class<?>>map(TypeModel::type)
                .toList();
    }

    private boolean hasSource(Class<?> type) {
        return index.types().sources().isFed(type) || index.types().sources().beanTypeFor(type) != null;
    }

    /** {@code others} is told of the other classes that a scan of the source meets. */
    TypeSource require(String operation, Class<?> type, Consumer<Class<?>> others) {
        TypeSource source = find(type, others);
        if (source == null) {
            throw noSource(operation, type);
        }
        return source;
    }

    private @Nullable TypeSource find(Class<?> type, Consumer<Class<?>> others) {
        if (index.types().sources().feeder(type) instanceof SyncedFeeder feeder) {
            return new TableTypeSource(index, index.types().model(type), feeder.table(type));
        }
        SourceBean bean = bean(type);
        return bean == null ? null : new BeanTypeSource(index, index.types().model(type), bean, others);
    }

    DataAccessException noSource(String operation, Class<?> type) {
        String name = type.getSimpleName();
        String reason = index.types().sources().isFed(type)
                ? "it comes from folders, which each scan compares with the index. Scan them, or call rebuild(type)."
                : "it has no source. Declare an IndexSource<" + name
                        + "> bean, or name the class that holds its values.";
        return new InvalidDataAccessApiUsageException("Cannot " + operation + " " + name + ": " + reason);
    }

    List<String> problems() {
        return beans.values().stream()
                .map(SourceBean::reconciler)
                .filter(Objects::nonNull)
                .flatMap(reconciler -> reconciler.problem().stream())
                .toList();
    }

    @Override
    public void close() {
        beans.values().forEach(SourceBean::close);
    }
}
