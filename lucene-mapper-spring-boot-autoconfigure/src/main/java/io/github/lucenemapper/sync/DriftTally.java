package io.github.lucenemapper.sync;

import io.github.lucenemapper.Drift;
import io.github.lucenemapper.IndexAdmin;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Counts the findings of a comparison. For one thread at a time. */
final class DriftTally {

    private static final Log LOG = LogFactory.getLog(IndexAdmin.class);
    private static final int SAMPLE_IDS = 20;

    /** The ways in which an object can differ. */
    enum Kind {
        MISSING,
        STALE,
        EXTRA,
        UNREADABLE
    }

    private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);
    private final Map<Kind, List<String>> samples = new EnumMap<>(Kind.class);
    private long checked;
    private long repaired;

    void addChecked(long objects) {
        checked += objects;
    }

    void addRepaired(long objects) {
        repaired += objects;
    }

    void add(Kind kind, String id) {
        add(kind, 1, List.of(id));
    }

    void addUnreadable(TypeSchema schema, String id, RuntimeException cause) {
        if (counts.getOrDefault(Kind.UNREADABLE, 0L) < SAMPLE_IDS) {
            LOG.warn(schema.name() + " " + Quoted.of(id) + " cannot be read or indexed: " + cause);
        }
        add(Kind.UNREADABLE, id);
    }

    void add(Drift drift) {
        checked += drift.checked();
        repaired += drift.repaired();
        add(Kind.MISSING, drift.missing(), drift.missingIds());
        add(Kind.STALE, drift.stale(), drift.staleIds());
        add(Kind.EXTRA, drift.extra(), drift.extraIds());
        add(Kind.UNREADABLE, drift.unreadable(), drift.unreadableIds());
    }

    private void add(Kind kind, long count, List<String> ids) {
        counts.merge(kind, count, Long::sum);
        List<String> sample = samples.computeIfAbsent(kind, key -> new ArrayList<>());
        sample.addAll(ids.subList(0, Math.min(ids.size(), SAMPLE_IDS - sample.size())));
    }

    Drift result() {
        return new Drift(checked, of(Kind.MISSING), of(Kind.STALE), of(Kind.EXTRA), of(Kind.UNREADABLE), repaired);
    }

    private Drift.Finding of(Kind kind) {
        return new Drift.Finding(counts.getOrDefault(kind, 0L), samples.getOrDefault(kind, List.of()));
    }
}
