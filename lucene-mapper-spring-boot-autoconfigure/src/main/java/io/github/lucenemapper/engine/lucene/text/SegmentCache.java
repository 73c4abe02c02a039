package io.github.lucenemapper.engine.lucene.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.util.Accountable;
import org.jspecify.annotations.Nullable;

/**
 * Decoded parts of segments, each kept until its segment is closed. All indexes of the JVM share a bounded amount, as they
 * do of Lucene's cached filters. Once that is full, callers read from disk. Threads may share it.
 */
final class SegmentCache<K, V extends Accountable> {

    @FunctionalInterface
    interface Decoder<V> {

        /** Returns nothing for a part that cannot be kept, or that proves to need more than so many bytes. */
        Optional<V> decode(long room) throws IOException;
    }

    private final long budget;
    private final AtomicLong used = new AtomicLong();
    private final Map<IndexReader.CacheKey, Map<K, Optional<V>>> segments = new ConcurrentHashMap<>();

    SegmentCache() {
        this(Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 32));
    }

    SegmentCache(long budget) {
        this.budget = budget;
    }

    /**
     * Returns null for a part that is not kept.
     *
     * @param expectedBytes the room without which it is not even tried
     */
    @Nullable
    V get(LeafReader segment, K key, long expectedBytes, Decoder<V> decoder) {
        IndexReader.CacheHelper core = segment.getCoreCacheHelper();
        if (core == null) {
            return null;
        }
        Map<K, Optional<V>> parts = segments.computeIfAbsent(core.getKey(), absent -> {
            core.addClosedListener(this::release);
            return new ConcurrentHashMap<>();
        });
        if (!parts.containsKey(key) && used.get() + expectedBytes > budget) {
            return null;
        }
        return parts.computeIfAbsent(key, absent -> decode(decoder)).orElse(null);
    }

    private Optional<V> decode(Decoder<V> decoder) {
        try {
            Optional<V> part = decoder.decode(budget - used.get());
            part.ifPresent(kept -> used.addAndGet(kept.ramBytesUsed()));
            return part;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void release(IndexReader.CacheKey segment) {
        Map<K, Optional<V>> parts = segments.remove(segment);
        if (parts != null) {
            parts.values().forEach(part -> part.ifPresent(kept -> used.addAndGet(-kept.ramBytesUsed())));
        }
    }
}
