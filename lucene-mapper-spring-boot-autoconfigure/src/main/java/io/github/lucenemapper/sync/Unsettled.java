package io.github.lucenemapper.sync;

import java.util.LinkedHashSet;
import java.util.Set;

/** Stale ids, and the ids of the notes that may be deleted once the index has them. */
record Unsettled(StaleIds ids, Set<String> notes) {

    static Unsettled none() {
        return of(new StaleIds());
    }

    static Unsettled of(StaleIds ids) {
        return new Unsettled(ids, new LinkedHashSet<>());
    }

    void addAll(Unsettled other) {
        ids.addAll(other.ids);
        notes.addAll(other.notes);
    }

    boolean isEmpty() {
        return ids.isEmpty() && notes.isEmpty();
    }
}
