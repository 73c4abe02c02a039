package io.github.lucenemapper;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import io.github.lucenemapper.support.Internal;
import java.time.Instant;
import java.util.List;

/**
 * How the index differed from a type's source when {@link IndexAdmin#verify} or {@link IndexAdmin#repair} compared them.
 * Each list of ids holds the first 20 that were found, as text. It serializes to plain JSON.
 */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
public final class Drift {

    /** The number of objects that differ in one way, and some of their ids. */
    @Internal
    public record Finding(long count, List<String> ids) {}

    private final long checked;
    private final long missing;
    private final long stale;
    private final long extra;
    private final long unreadable;
    private final long repaired;
    private final List<String> missingIds;
    private final List<String> staleIds;
    private final List<String> extraIds;
    private final List<String> unreadableIds;
    private final Instant finished = Instant.now();

    @Internal
    public Drift(long checked, Finding missing, Finding stale, Finding extra, Finding unreadable, long repaired) {
        this.checked = checked;
        this.missing = missing.count();
        this.stale = stale.count();
        this.extra = extra.count();
        this.unreadable = unreadable.count();
        this.repaired = repaired;
        this.missingIds = List.copyOf(missing.ids());
        this.staleIds = List.copyOf(stale.ids());
        this.extraIds = List.copyOf(extra.ids());
        this.unreadableIds = List.copyOf(unreadable.ids());
    }

    /** Returns how many objects the source had. */
    public long checked() {
        return checked;
    }

    /** Returns how many objects of the source the index lacked. */
    public long missing() {
        return missing;
    }

    /** Returns how many objects had other values in the index than in the source. */
    public long stale() {
        return stale;
    }

    /** Returns how many objects of the index the source lacked. */
    public long extra() {
        return extra;
    }

    /** Returns how many objects of the source could not be read or indexed. What the index has of them stays. */
    public long unreadable() {
        return unreadable;
    }

    /** Returns how many of the missing, stale and extra objects were written or deleted. */
    public long repaired() {
        return repaired;
    }

    public List<String> missingIds() {
        return missingIds;
    }

    public List<String> staleIds() {
        return staleIds;
    }

    public List<String> extraIds() {
        return extraIds;
    }

    public List<String> unreadableIds() {
        return unreadableIds;
    }

    public Instant finished() {
        return finished;
    }

    /** Tells whether nothing differed. A repair that had something to write is not clean. */
    public boolean isClean() {
        return missing + stale + extra + unreadable == 0;
    }

    @Override
    public String toString() {
        return "Drift[checked=" + checked + ", missing=" + missing + ", stale=" + stale + ", extra=" + extra
                + ", unreadable=" + unreadable + ", repaired=" + repaired + "]";
    }
}
