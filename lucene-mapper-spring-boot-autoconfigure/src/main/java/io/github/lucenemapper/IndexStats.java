package io.github.lucenemapper;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import io.github.lucenemapper.engine.EngineStatus;
import io.github.lucenemapper.support.Internal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What the index holds at one moment. It serializes to plain JSON. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
public final class IndexStats {

    private final String engine;
    private final long objects;
    private final Map<String, Long> objectsByType;
    private final List<String> orphaned;
    private final List<String> outdated;
    private final Map<String, Long> rebuilding;
    private final Map<String, Drift> drift;
    private final long sizeInBytes;
    private final long logSizeInBytes;

    @Internal
    public IndexStats(
            EngineStatus status,
            Map<String, Long> objectsByType,
            List<String> orphaned,
            List<String> outdated,
            Map<String, Long> rebuilding,
            Map<String, Drift> drift) {
        this.drift = Collections.unmodifiableMap(new TreeMap<>(drift));
        this.rebuilding = Map.copyOf(rebuilding);
        this.engine = status.engine();
        this.objects =
                objectsByType.values().stream().mapToLong(Long::longValue).sum();
        this.objectsByType = Collections.unmodifiableMap(new TreeMap<>(objectsByType));
        this.orphaned = List.copyOf(orphaned);
        this.outdated = List.copyOf(outdated);
        this.sizeInBytes = status.sizeInBytes();
        this.logSizeInBytes = status.logBytes();
    }

    /** Returns {@code embedded} or {@code opensearch}. */
    public String engine() {
        return engine;
    }

    /** Returns the number of objects of all types. */
    public long objects() {
        return objects;
    }

    /** Returns the number of objects under each type name, in the order of the names, orphaned types included. */
    public Map<String, Long> objectsByType() {
        return objectsByType;
    }

    /**
     * Names the data that no class of the application reads: a type ({@code Novel}) whose class is gone, or a removed
     * property ({@code Book.blurb}) whose values may still be carried along.
     */
    public List<String> orphaned() {
        return orphaned;
    }

    /**
     * Names the types that an older release indexed, in whole or in part. They answer every search as well as their
     * index fields allow, until {@link IndexAdmin#reindex} adds the rest.
     */
    public List<String> outdated() {
        return outdated;
    }

    /** Returns how many objects each rebuild that this application is running has indexed so far, by type name. */
    public Map<String, Long> rebuilding() {
        return rebuilding;
    }

    /** Returns what this application's last verification or repair of each type found, by type name. */
    public Map<String, Drift> drift() {
        return drift;
    }

    public long sizeInBytes() {
        return sizeInBytes;
    }

    /** Returns how much of the write log a restart after a crash would replay. */
    public long logSizeInBytes() {
        return logSizeInBytes;
    }

    @Override
    public String toString() {
        return "IndexStats[engine=" + engine + ", objectsByType=" + objectsByType + ", orphaned=" + orphaned
                + ", outdated=" + outdated + ", sizeInBytes=" + sizeInBytes + ", logSizeInBytes=" + logSizeInBytes
                + "]";
    }
}
