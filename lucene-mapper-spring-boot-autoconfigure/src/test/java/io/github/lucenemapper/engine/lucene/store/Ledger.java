package io.github.lucenemapper.engine.lucene.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.engine.lucene.LuceneEngine;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.SearchLimits;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What each id may hold after a crash: its last acknowledged version, or one that was being written. */
final class Ledger {

    static final long DELETED = -1;

    private final Map<String, Set<Long>> possible = new HashMap<>();
    private long acknowledged;

    synchronized void begin(String id, long version) {
        possible.computeIfAbsent(id, key -> new HashSet<>(Set.of(DELETED))).add(version);
    }

    synchronized void acknowledge(String id, long version) {
        possible.put(id, new HashSet<>(Set.of(version)));
        acknowledged++;
    }

    synchronized long acknowledged() {
        return acknowledged;
    }

    /** Describes each write that was lost or brought back. */
    synchronized List<String> faultsIn(Map<String, Long> found) {
        Set<String> ids = new TreeSet<>(possible.keySet());
        ids.addAll(found.keySet());
        return ids.stream()
                .filter(id -> !possible.getOrDefault(id, Set.of()).contains(found.getOrDefault(id, DELETED)))
                .map(id -> id + " has " + found.get(id) + ", not one of " + possible.get(id))
                .toList();
    }

    /** Reads the version of each note from the rows, so that opening the index migrates nothing. */
    static Map<String, Long> versionsIn(Path folder) {
        Map<String, Long> versions = new HashMap<>();
        StoreSettings settings = new StoreSettings(folder, null, true, Duration.ZERO);
        try (Engine engine = new LuceneEngine(new IndexStore(settings, Analyzers.builtIn()), SearchLimits.defaults())) {
            for (TypeSchema schema : engine.types()) {
                try (Stream<Row> rows = engine.rows(schema)) {
                    rows.forEach(row -> assertThat(
                                    versions.put(row.id(), (Long) row.byName().get("version")))
                            .as("an earlier copy of " + row.id())
                            .isNull());
                }
            }
        }
        return versions;
    }
}
