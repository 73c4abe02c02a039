package io.github.lucenemapper.core.types;

import io.github.lucenemapper.IndexSource;
import io.github.lucenemapper.mapping.Mappings;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Progress;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the objects of a type can be loaded from: {@link IndexSource} beans and {@link Feeder}s. */
@Internal
public final class Sources {

    /** All the objects of one type, opened on demand. */
    public record Source(Supplier<? extends Stream<?>> objects, long size) {}

    private final Supplier<List<Feeder>> feeders;
    private final Map<Class<?>, Supplier<IndexSource<?>>> beans;
    private final Map<Class<?>, Source> followed = new ConcurrentHashMap<>();

    /** Both come through suppliers, because they may themselves depend on the template. */
    public Sources(Supplier<List<Feeder>> feeders, Map<Class<?>, Supplier<IndexSource<?>>> beans) {
        this.feeders = feeders;
        this.beans = beans;
    }

    @Nullable
    public Feeder feeder(Class<?> type) {
        return feeders.get().stream()
                .filter(feeder -> feeder.feeds(type))
                .findFirst()
                .orElse(null);
    }

    /** Tells whether a table or a folder feeds this class. */
    public boolean isFed(Class<?> type) {
        return feeder(type) != null;
    }

    /** Says that the index follows a bean's objects of this class from now on, so that they are the whole truth. */
    public void follow(Class<?> type, Source objects) {
        followed.put(type, objects);
    }

    boolean isFollowed(Class<?> type) {
        return followed.containsKey(type);
    }

    /** Returns the concrete classes that have a source. */
    public List<Class<?>> types() {
        return Stream.concat(feeders.get().stream().flatMap(feeder -> feeder.types().stream()), beans.keySet().stream())
                .filter(TypeRegistry::isConcrete)
                .toList();
    }

    /** Returns the bean that was declared for this very type, whose objects may be of subtypes. */
    @Nullable
    public Source declaredFor(Class<?> type) {
        Supplier<IndexSource<?>> bean = beans.get(type);
        return bean == null ? null : new Source(() -> bean.get().load(), Progress.UNKNOWN);
    }

    /** Returns the types that beans were declared for. */
    public Set<Class<?>> beanTypes() {
        return beans.keySet();
    }

    /** Returns the nearest of the {@link #beanTypes} that covers a class, or null. */
    public @Nullable Class<?> beanTypeFor(Class<?> type) {
        return beans.keySet().stream()
                .filter(declared -> declared.isAssignableFrom(type))
                .reduce((a, b) -> a.isAssignableFrom(b) ? b : a)
                .orElse(null);
    }

    /** Returns the bean of one of the {@link #beanTypes}. */
    public IndexSource<?> bean(Class<?> declared) {
        return Objects.requireNonNull(beans.get(declared)).get();
    }

    /** Returns a source of the objects of exactly this class. */
    @Nullable
    public Source of(Class<?> type, Mappings mappings) {
        Class<?> declared = beanTypeFor(type);
        if (declared != null) {
            Supplier<Stream<?>> objects =
                    () -> bean(declared).load().filter(object -> object == null || mappings.userClass(object) == type);
            return followed.getOrDefault(type, new Source(objects, Progress.UNKNOWN));
        }
        Feeder feeder = feeder(type);
        return feeder == null ? null : new Source(() -> feeder.load(type), feeder.count(type));
    }
}
