package io.github.lucenemapper.core.types;

import io.github.lucenemapper.IndexSource;
import io.github.lucenemapper.mapping.Mappings;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Progress;
import java.util.List;
import java.util.Map;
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

    /** Both come through suppliers, because they may themselves depend on the template. */
    public Sources(Supplier<List<Feeder>> feeders, Map<Class<?>, Supplier<IndexSource<?>>> beans) {
        this.feeders = feeders;
        this.beans = beans;
    }

    @Nullable
    Feeder feeder(Class<?> type) {
        return feeders.get().stream()
                .filter(feeder -> feeder.feeds(type))
                .findFirst()
                .orElse(null);
    }

    /** Tells whether a table or a folder feeds this class. */
    public boolean isFed(Class<?> type) {
        return feeder(type) != null;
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

    /** Returns a source of the objects of exactly this class. */
    @Nullable
    public Source of(Class<?> type, Mappings mappings) {
        Supplier<IndexSource<?>> bean = beans.entrySet().stream()
                .filter(entry -> entry.getKey().isAssignableFrom(type))
                .reduce((a, b) -> a.getKey().isAssignableFrom(b.getKey()) ? b : a)
                .map(Map.Entry::getValue)
                .orElse(null);
        if (bean != null) {
            return new Source(
                    () -> bean.get().load().filter(object -> object == null || mappings.userClass(object) == type),
                    Progress.UNKNOWN);
        }
        Feeder feeder = feeder(type);
        return feeder == null ? null : new Source(() -> feeder.load(type), feeder.count(type));
    }
}
