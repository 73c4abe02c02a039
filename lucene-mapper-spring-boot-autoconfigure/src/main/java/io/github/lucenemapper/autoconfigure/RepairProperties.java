package io.github.lucenemapper.autoconfigure;

import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.sync.SyncSettings;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** When the index is compared with the database, and repaired, without being asked. */
@Internal
public class RepairProperties {

    /**
     * Whether entities and followed repositories are repaired at start-up. With auto, a small table is repaired whole, and
     * a large one if its count or a sample differs.
     */
    private SyncSettings.OnStart onStart = SyncSettings.OnStart.AUTO;

    /** Time between repairs of entities and followed repositories, by one instance at a time. When unset, there are none. */
    private @Nullable Duration interval;

    public SyncSettings.OnStart getOnStart() {
        return onStart;
    }

    public void setOnStart(SyncSettings.OnStart onStart) {
        this.onStart = onStart;
    }

    public @Nullable Duration getInterval() {
        return interval;
    }

    public void setInterval(@Nullable Duration interval) {
        if (interval != null && interval.compareTo(Duration.ZERO) <= 0) {
            throw new IllegalArgumentException(
                    "The interval must be positive, such as 1h. Leave it unset for no repairs.");
        }
        this.interval = interval;
    }
}
