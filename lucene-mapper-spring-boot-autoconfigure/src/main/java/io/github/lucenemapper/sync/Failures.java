package io.github.lucenemapper.sync;

import org.jspecify.annotations.Nullable;

/** The ids that could not be indexed, and the first reason. For one thread. */
final class Failures {

    private final Unsettled unsettled = Unsettled.none();
    private @Nullable RuntimeException cause;

    static Failures of(Unsettled all, RuntimeException cause) {
        Failures failures = new Failures();
        failures.unsettled.addAll(all);
        failures.cause = cause;
        return failures;
    }

    void add(Origin origin, Object id, RuntimeException reason) {
        unsettled.ids().add(origin, id);
        if (cause == null) {
            cause = reason;
        }
    }

    void add(SourceId id, RuntimeException reason) {
        add(id.root(), id.key(), reason);
    }

    Unsettled unsettled() {
        return unsettled;
    }

    /** Returns null if nothing failed. */
    @Nullable
    RuntimeException cause() {
        return cause;
    }
}
