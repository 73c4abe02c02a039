package io.github.lucenemapper.actuate;

import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.BaseUnits;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.ArrayList;
import java.util.List;

/** The gauges of the index: its size, the length of its write log, and the objects of each type. */
@Internal
public final class LuceneMetrics implements MeterBinder {

    private final Engine engine;

    public LuceneMetrics(Engine engine) {
        this.engine = engine;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        Gauge.builder("lucene.index.size", engine, it -> it.status().sizeInBytes())
                .description("The size of the search index")
                .baseUnit(BaseUnits.BYTES)
                .register(registry);
        Gauge.builder("lucene.log.size", engine, it -> it.status().logBytes())
                .description("How much of the write log a restart after a crash would replay")
                .baseUnit(BaseUnits.BYTES)
                .register(registry);
        MultiGauge objects = MultiGauge.builder("lucene.objects")
                .description("The number of objects of a type in the search index")
                .register(registry);
        if (engine instanceof ObservedEngine observed) {
            observed.onTypesChanged(() -> followTypes(objects));
        }
        followTypes(objects);
    }

    private synchronized void followTypes(MultiGauge objects) {
        List<MultiGauge.Row<?>> rows = new ArrayList<>();
        for (TypeSchema schema : engine.types()) {
            String name = schema.name();
            if (!schema.isHidden()) {
                rows.add(MultiGauge.Row.of(Tags.of("type", name), engine, it -> count(it, name)));
            }
        }
        objects.register(rows);
    }

    /** Looks the type up each time, because a migration replaces its schema. */
    private static long count(Engine engine, String type) {
        return engine.types().stream()
                .filter(schema -> schema.name().equals(type))
                .mapToLong(engine::count)
                .sum();
    }
}
