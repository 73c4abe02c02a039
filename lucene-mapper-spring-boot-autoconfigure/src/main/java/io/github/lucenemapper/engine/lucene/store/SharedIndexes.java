package io.github.lucenemapper.engine.lucene.store;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.lucene.layout.AnalyzerFingerprints;
import io.github.lucenemapper.support.SetupException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.dao.DataAccessResourceFailureException;

/** Lets application contexts in one JVM, such as cached test contexts, use one folder together. */
final class SharedIndexes {

    /** One use of an index. The last to be closed closes the index. */
    record Lease(OpenIndex index, Runnable release) {}

    private record Shared(OpenIndex index, StoreSettings settings, List<Analyzers> users) {}

    private static final Map<Object, Shared> OPEN = new HashMap<>();

    private SharedIndexes() {}

    static synchronized Lease acquire(StoreSettings settings, Analyzers analyzers, Disk disk) {
        Path folder = settings.folder() == null ? null : IndexFolder.create(settings.folder());
        Object key = folder == null || settings.directory() != null ? new Object() : folder;
        Shared shared = OPEN.get(key);
        if (shared == null) {
            shared = new Shared(OpenIndex.open(settings, analyzers, disk), settings, new ArrayList<>());
            OPEN.put(key, shared);
        } else {
            requireSameSettings(shared, settings, analyzers);
        }
        shared.users().add(analyzers);
        Shared held = shared;
        return new Lease(shared.index(), () -> release(key, held, analyzers));
    }

    private static void requireSameSettings(Shared shared, StoreSettings settings, Analyzers analyzers) {
        String differing = null;
        if (!AnalyzerFingerprints.agree(
                shared.users().get(0), analyzers, shared.index().journal.catalog())) {
            differing = "analyzer settings (lucene.analyzer and lucene.analyzers)";
        } else if (shared.settings().sync() != settings.sync()) {
            differing = "lucene.durability";
        } else if (!shared.settings().maxStaleness().equals(settings.maxStaleness())) {
            differing = "lucene.max-staleness";
        }
        if (differing != null) {
            throw new SetupException(
                    settings.describe() + " is open in another application context of this JVM, which differs in its "
                            + differing + ".",
                    "Give both contexts the same settings, or a lucene.index-path each.");
        }
    }

    private static synchronized void release(Object key, Shared shared, Analyzers analyzers) {
        shared.users().remove(analyzers);
        if (!shared.users().isEmpty()) {
            // A context closes its Analyzer beans with it.
            shared.index().documents.use(shared.users().get(0));
            return;
        }
        OPEN.remove(key);
        try {
            shared.index().close();
        } catch (IOException e) {
            throw new DataAccessResourceFailureException(
                    shared.settings().describe() + " did not close cleanly; the next start replays its log: " + e, e);
        }
    }
}
