package io.github.lucenemapper.sync;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Striped locks on ids. They are taken in ascending order, so that two batches cannot deadlock. Any thread may release
 * them, because a write keeps its locks after its commit has stopped waiting for it.
 */
final class IdLocks {

    private static final int STRIPES = 1024;

    private final Semaphore[] stripes =
            Stream.generate(() -> new Semaphore(1, true)).limit(STRIPES).toArray(Semaphore[]::new);

    /** Waits until each lock that is held now has been released. */
    void awaitHolders() {
        for (Semaphore stripe : stripes) {
            stripe.acquireUninterruptibly();
            stripe.release();
        }
    }

    /** Returns the action that releases the locks, to be run once, or null if they were not free in time. */
    @Nullable
    Runnable acquire(Collection<String> ids, WaitBudget budget) {
        int[] wanted = ids.stream()
                .mapToInt(id -> Math.floorMod(id.hashCode(), STRIPES))
                .sorted()
                .distinct()
                .toArray();
        List<Semaphore> held = new ArrayList<>();
        Runnable release = () -> held.forEach(Semaphore::release);
        for (int stripe : wanted) {
            if (!budget.spendOn(nanos -> stripes[stripe].tryAcquire(nanos, TimeUnit.NANOSECONDS))) {
                release.run();
                return null;
            }
            held.add(stripes[stripe]);
        }
        return release;
    }
}
