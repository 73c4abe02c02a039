package io.github.lucenemapper.engine.lucene.store;

import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The hidden generation that a rebuild fills, and what it must remember of the writes made meanwhile. */
final class HiddenGeneration {

    private final IndexedType target;
    private final Set<String> written = ConcurrentHashMap.newKeySet();
    private final Object[] locks = Stream.generate(Object::new).limit(256).toArray();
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

    boolean isOutdated(String loadedId) {
        return emptied || written.contains(loadedId);
    }
}
