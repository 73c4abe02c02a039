package io.github.lucenemapper.engine.opensearch;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A hybrid logical clock for the external versions of documents. It follows the time in microseconds, never goes back,
 * and jumps past any version that it is shown. Threads share it.
 */
final class VersionClock {

    /** The low bits tell instances apart, and leave room for the increments that OpenSearch makes itself. */
    private static final int INSTANCE_BITS = 10;

    private final long instance = ThreadLocalRandom.current().nextLong(1 << INSTANCE_BITS);
    private final AtomicLong tick = new AtomicLong();

    long next() {
        long now = ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
        return (tick.updateAndGet(last -> Math.max(last + 1, now)) << INSTANCE_BITS) | instance;
    }

    /** Makes every later version higher than this one. */
    void observe(long version) {
        tick.accumulateAndGet(version >> INSTANCE_BITS, Math::max);
    }
}
