package io.github.lucenemapper.sync;

import io.github.lucenemapper.support.Quoted;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;

/** The ids that could not be indexed, and the first reason. For one thread. */
final class Failures {

    private final Unsettled unsettled = Unsettled.none();
    private final Map<List<Object>, RuntimeException> causes = new HashMap<>();
    private @Nullable RuntimeException cause;
    private @Nullable RuntimeException outage;

    static Failures of(Unsettled all, RuntimeException cause) {
        Failures failures = new Failures();
        failures.unsettled.addAll(all);
        failures.cause = cause;
        return failures;
    }

    void add(Origin origin, Object id, RuntimeException reason) {
        unsettled.ids().add(origin, id);
        causes.putIfAbsent(List.of(origin, id), reason);
        if (cause == null) {
            cause = reason;
        }
    }

    void add(SourceId id, RuntimeException reason) {
        add(id.root(), id.key(), reason);
    }

    /** Returns null if that object did not fail. */
    @Nullable
    RuntimeException causeFor(SourceId id) {
        return causes.get(List.of(id.root(), id.key()));
    }

    /** Records that the source as a whole failed, so that no row is to blame. */
    void markOutage(RuntimeException reason) {
        outage = reason;
    }

    void requireNoOutage(String typeName) {
        if (outage != null) {
            throw new DataAccessResourceFailureException(
                    "Cannot compare " + typeName + " with its source, which failed: " + Quoted.of(outage) + ".",
                    outage);
        }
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
