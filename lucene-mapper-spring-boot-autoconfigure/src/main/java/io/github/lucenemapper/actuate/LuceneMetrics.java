package io.github.lucenemapper.actuate;

import io.github.lucenemapper.core.admin.SourceSync;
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
import java.util.Objects;

/** The gauges of the index: its size, the length of its write log, and the objects of each type. */
@Internal
public final class LuceneMetrics implements MeterBinder {

    private final Engine engine;
    private final SourceSync sync;

    public LuceneMetrics(Engine engine, SourceSync sync) {
        this.sync = sync;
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
        MultiGauge drift = MultiGauge.builder("lucene.drift")
                .description("What the last comparison of a type with its source found")
                .register(registry);
        if (engine instanceof ObservedEngine observed) {
            observed.onTypesChanged(() -> followTypes(objects, drift));
        }
        sync.onNewResult(() -> followTypes(objects, drift));
        followTypes(objects, drift);
    }

    private synchronized void followTypes(MultiGauge objects, MultiGauge drift) {
        List<MultiGauge.Row<?>> rows = new ArrayList<>();
        for (TypeSchema schema : engine.types()) {
            String name = schema.name();
            if (!schema.isHidden()) {
                rows.add(MultiGauge.Row.of(Tags.of("type", name), engine, it -> count(it, name)));
            }
        }
        objects.register(rows);
        List<MultiGauge.Row<?>> counts = new ArrayList<>();
        for (String type : sync.lastResults().keySet()) {
            for (DriftCounts kind : DriftCounts.values()) {
                counts.add(MultiGauge.Row.of(
                        Tags.of("type", type, "kind", kind.label()),
                        sync,
                        it -> kind.in(Objects.requireNonNull(it.lastResults().get(type)))));
            }
        }
        drift.register(counts);
    }

    /** Looks the type up each time, because a migration replaces its schema. */
    private static long count(Engine engine, String type) {
        return engine.types().stream()
                .filter(schema -> schema.name().equals(type))
                .mapToLong(engine::count)
                .sum();
    }
}
