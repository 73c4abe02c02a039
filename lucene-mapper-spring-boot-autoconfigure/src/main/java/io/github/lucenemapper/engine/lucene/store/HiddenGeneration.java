package io.github.lucenemapper.engine.lucene.store;

import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** The hidden generation that a rebuild fills, and what it must remember of the writes made meanwhile. */
final class HiddenGeneration {

    private final IndexedType target;
    private final Set<String> written = ConcurrentHashMap.newKeySet();
    private final Object[] locks = Stream.generate(Object::new).limit(256).toArray();
    private final List<MatchedDocuments> deletions = new CopyOnWriteArrayList<>();
    private final List<Snapshot> held = new CopyOnWriteArrayList<>();
    private volatile boolean emptied;

    HiddenGeneration(IndexedType target) {
        this.target = target;
    }

    IndexedType target() {
        return target;
    }

    /** Returns the lock under which an id is checked and written, so that a loaded row never overtakes a newer write. */
    Object lockFor(String id) {
        return locks[Math.floorMod(id.hashCode(), locks.length)];
    }

    void noteWrite(String id) {
        written.add(id);
    }

    void noteDeleteAll() {
        emptied = true;
    }

    /** Remembers a deletion of too many rows to keep their ids, until {@link #releaseDeletions}. */
    void noteDeletion(MatchedDocuments matched) {
        held.add(matched.snapshot().share());
        deletions.add(matched);
    }

    void releaseDeletions() {
        deletions.clear();
        held.forEach(Snapshot::close);
    }

    boolean isOutdated(String loadedId) throws IOException {
        if (emptied || written.contains(loadedId)) {
            return true;
        }
        for (MatchedDocuments deleted : deletions) {
            if (deleted.contains(loadedId)) {
                return true;
            }
        }
        return false;
    }
}
