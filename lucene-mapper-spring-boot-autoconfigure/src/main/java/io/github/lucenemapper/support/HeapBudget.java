package io.github.lucenemapper.support;

import java.util.concurrent.Semaphore;

/** The heap that objects may take while they are being indexed. Work that would exceed it waits for its turn. */
@Internal
public final class HeapBudget {

    /** Half of the heap, for all the indexes in this JVM. The rest is for Lucene's buffers and for the application. */
    public static final HeapBudget OF_THIS_JVM =
            new HeapBudget(Runtime.getRuntime().maxMemory() / 2);

    private static final int UNIT = 1024;

    private final int units;
    private final Semaphore free;

    public HeapBudget(long bytes) {
        this.units = (int) Math.min(Integer.MAX_VALUE, bytes / UNIT);
        // Fair, so that a flow of small writes does not hold a large one back for ever.
        this.free = new Semaphore(units, true);
    }

    public long bytes() {
        return (long) units * UNIT;
    }

    /** Runs the work once that many bytes are free. Work that needs more than there is runs alone. */
    public void spend(long bytes, Runnable work) {
        int needed = (int) Math.min(units, bytes / UNIT + 1);
        free.acquireUninterruptibly(needed);
        try {
            work.run();
        } finally {
            free.release(needed);
        }
    }
}
