package io.github.lucenemapper.sync;

import io.github.lucenemapper.support.Internal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** The ids of objects that have changed, so that what the index holds of them may be stale. For one thread. */
@Internal
public final class StaleIds {

    /** In the place of an id: any object at that origin may have changed. */
    public static final Object ANY = new Object();

    private final Map<Origin, Set<Object>> ids = new LinkedHashMap<>();

    public static StaleIds of(Origin origin, Collection<?> ids) {
        StaleIds stale = new StaleIds();
        stale.addAll(origin, ids);
        return stale;
    }

    /** Returns whether the id is new. */
    public boolean add(Origin origin, Object id) {
        return ids.computeIfAbsent(origin, key -> new LinkedHashSet<>()).add(id);
    }

    public void addAll(Origin origin, Collection<?> more) {
        more.forEach(id -> add(origin, id));
    }

    public void addAll(StaleIds other) {
        other.forEach(this::addAll);
    }

    public boolean contains(Origin origin, Object id) {
        return ids.getOrDefault(origin, Set.of()).contains(id);
    }

    public void forEach(BiConsumer<Origin, Set<Object>> action) {
        ids.forEach(action);
    }

    public boolean isEmpty() {
        return ids.isEmpty();
    }

    int size() {
        return ids.values().stream().mapToInt(Set::size).sum();
    }

    /** Returns the names of the indexed types that are affected. */
    Set<String> typeNames() {
        Set<String> names = new TreeSet<>();
        ids.keySet().forEach(origin -> names.add(origin.root().name()));
        return names;
    }
}
