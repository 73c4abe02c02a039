package io.github.lucenemapper.core.admin;

import io.github.lucenemapper.Drift;
import io.github.lucenemapper.core.tenant.TenantScope;
import io.github.lucenemapper.support.Internal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/** Keeps types in step with their sources. It is built on this package, so the template reaches it through here. */
@Internal
public interface SourceSync {

    Drift verify(Class<?> type);

    Drift repair(Class<?> type);

    void refresh(Class<?> type, Collection<?> ids, TenantScope scope);

    /** Says that a class is about to be loaded from its source on this thread, whose transaction may still roll back. */
    void rebuilding(Class<?> type);

    /** Returns the result of the last comparison of each type, by its name. */
    Map<String, Drift> lastResults();

    /** Runs the listener whenever a type gets its first result. */
    void onNewResult(Runnable listener);

    /** Describes what keeps the index behind the sources that are no feeders, and the repairs that failed. */
    List<String> problems();

    /** Takes a backup such that the types which follow a database are repaired when it is restored. */
    void backUp(Runnable backup);

    /** Writes rows that may be older than the database, and then repairs those of the classes that follow one. */
    long importRows(Collection<Class<?>> classes, LongSupplier write);
}
