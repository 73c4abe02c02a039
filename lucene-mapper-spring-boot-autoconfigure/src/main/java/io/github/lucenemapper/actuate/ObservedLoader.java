package io.github.lucenemapper.actuate;

import io.github.lucenemapper.engine.Loader;
import io.github.lucenemapper.schema.Row;
import io.micrometer.observation.Observation;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** A load that is observed from its start until it is closed. One that ends without a commit counts as failed. */
final class ObservedLoader implements Loader {

    private final Loader loader;
    private final Observation observation;
    private final Runnable afterCommit;
    private final AtomicBoolean open = new AtomicBoolean(true);
    private volatile boolean committed;

    ObservedLoader(Supplier<Loader> start, Observation observation, Runnable afterCommit) {
        this.observation = observation.start();
        this.afterCommit = afterCommit;
        try {
            this.loader = start.get();
        } catch (RuntimeException e) {
            observation.error(e).stop();
            throw e;
        }
    }

    @Override
    public void put(List<Row> rows) {
        loader.put(rows);
    }

    @Override
    public void commit() {
        loader.commit();
        committed = true;
        afterCommit.run();
    }

    @Override
    public void close() {
        try {
            loader.close();
        } finally {
            if (open.getAndSet(false)) {
                if (!committed) {
                    observation.error(new CancellationException("The load ended before it was whole"));
                }
                observation.stop();
            }
        }
    }
}
