package io.github.lucenemapper.jpa;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** The ids of entities that have changed, so that what the index holds of them may be stale. For one thread. */
final class StaleIds {

    /** In the place of an id: any entity at that dependency may have changed. */
    static final Object ANY = new Object();

    private final Map<Dependency, Set<Object>> ids = new LinkedHashMap<>();

    /** Returns whether the id is new. */
    boolean add(Dependency dependency, Object id) {
        return ids.computeIfAbsent(dependency, key -> new LinkedHashSet<>()).add(id);
    }

    void addAll(Dependency dependency, Collection<?> more) {
        more.forEach(id -> add(dependency, id));
    }

    void addAll(StaleIds other) {
        other.forEach(this::addAll);
    }

    void forEach(BiConsumer<Dependency, Set<Object>> action) {
        ids.forEach(action);
    }

    boolean isEmpty() {
        return ids.isEmpty();
    }

    int size() {
        return ids.values().stream().mapToInt(Set::size).sum();
    }

    /** Returns the names of the searchable types that are affected. */
    Set<String> typeNames() {
        Set<String> names = new TreeSet<>();
        ids.keySet().forEach(dependency -> names.add(dependency.root().name()));
        return names;
    }
}
