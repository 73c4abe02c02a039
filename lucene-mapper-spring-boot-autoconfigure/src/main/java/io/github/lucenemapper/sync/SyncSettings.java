package io.github.lucenemapper.sync;

import io.github.lucenemapper.support.Internal;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What the application has set.
 *
 * @param commitWait how long a commit waits for the index, or null for the engine's default
 * @param interval the time between repairs, or null for none
 * @param databaseInMemory tells whether the database behind the application's repositories ends with the process
 */
@Internal
public record SyncSettings(
        @Nullable Duration commitWait,
        OnStart onStart,
        @Nullable Duration interval,
        BooleanSupplier databaseInMemory) {

    /** Which types are repaired at start-up. */
    @Internal
    public enum OnStart {
        AUTO,
        ALWAYS,
        NEVER
    }

    public static SyncSettings defaults() {
        return new SyncSettings(null, OnStart.AUTO, null, () -> false);
    }
}
