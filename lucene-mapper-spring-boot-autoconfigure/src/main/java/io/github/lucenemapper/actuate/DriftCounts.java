package io.github.lucenemapper.actuate;

import io.github.lucenemapper.Drift;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToLongFunction;

/** The counts of a comparison, as health details and metrics name them. Neither shows ids. */
enum DriftCounts {
    MISSING(Drift::missing),
    STALE(Drift::stale),
    EXTRA(Drift::extra),
    UNREADABLE(Drift::unreadable),
    REPAIRED(Drift::repaired);

    @SuppressWarnings("ImmutableEnumChecker") // A getter has no state.
    private final ToLongFunction<Drift> count;

    DriftCounts(ToLongFunction<Drift> count) {
        this.count = count;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    long in(Drift drift) {
        return count.applyAsLong(drift);
    }

    static Map<String, Object> details(Drift drift) {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("finished", drift.finished().toString());
        details.put("checked", drift.checked());
        for (DriftCounts kind : values()) {
            details.put(kind.label(), kind.in(drift));
        }
        return details;
    }
}
