package io.github.lucenemapper.core.search;

import io.github.lucenemapper.core.tenant.TenantScope;
import io.github.lucenemapper.engine.BoostSet;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.Lift;
import io.github.lucenemapper.engine.LiftCurve;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Searcher;
import io.github.lucenemapper.engine.Shaping;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.plan.BoostOrigins;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyNumbers;
import io.github.lucenemapper.support.Internal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** Fits the curves of boosts to the present and to the values in the index. Threads may share it. */
@Internal
public final class BoostFitter {

    private static final int SAMPLE_SIZE = 512;

    /** A few writes hardly move the median of this many values, so such a sample is used again for a while. */
    private static final int STABLE_SIZE = SAMPLE_SIZE / 2;

    private static final long KEEP_NANOS = Duration.ofSeconds(10).toNanos();

    /** The fields of the searched types, which belong to their schemas and are equal only to themselves, and the tenant. */
    private record Population(List<FieldSchema> fields, List<Filter> tenants) {}

    private record Fit(double centre, double spread, long madeAt) {}

    private final Supplier<Clock> clock;

    private final Map<Population, Fit> fits = new ConcurrentHashMap<>();

    public BoostFitter(Supplier<Clock> clock) {
        this.clock = clock;
    }

    /** Returns the plan with its curves fitted, or as they were when the keyset was made, unless that is empty. */
    SearchPlan fit(SearchPlan plan, Searcher searcher, TenantScope scope, Map<String, ?> keyset) {
        Shaping shaping = plan.shaping();
        if (shaping.boosts().isEmpty()) {
            return plan;
        }
        return plan.withShaping(shaping.withBoosts(
                keyset.isEmpty() ? fit(plan, searcher, scope) : BoostOrigins.restore(shaping.boosts(), keyset)));
    }

    private BoostSet fit(SearchPlan plan, Searcher searcher, TenantScope scope) {
        return plan.shaping().boosts().withCurves(lift -> {
            LiftCurve curve = lift.curve();
            if (curve.preference() == LiftCurve.Preference.RECENT) {
                Instant now = clock.get().instant();
                return new LiftCurve(curve.preference(), now.getEpochSecond() + now.getNano() / 1e9, curve.spread());
            }
            return fitted(lift, plan.targets(), searcher, scope);
        });
    }

    private LiftCurve fitted(Lift.ByValue lift, List<Target> targets, Searcher searcher, TenantScope scope) {
        Population population = new Population(
                List.copyOf(lift.fields().values()),
                targets.stream().map(target -> scope.filter(target.schema())).toList());
        long now = System.nanoTime();
        Fit known = fits.get(population);
        if (known != null && now - known.madeAt < KEEP_NANOS) {
            return new LiftCurve(lift.curve().preference(), known.centre, known.spread);
        }
        DoubleStream.Builder values = DoubleStream.builder();
        for (Target target : targets) {
            FieldSchema field = lift.fields().get(target.schema().name());
            if (field != null) {
                searcher.sample(target.schema(), Filter.ALL, field, SAMPLE_SIZE)
                        .forEach(key -> values.add(KeyNumbers.approximate(field, key)));
            }
        }
        double[] sample = values.build().toArray();
        LiftCurve curve = LiftCurve.fitted(lift.curve().preference(), sample);
        fits.values().removeIf(fit -> now - fit.madeAt >= KEEP_NANOS);
        if (sample.length >= STABLE_SIZE) {
            fits.put(population, new Fit(curve.centre(), curve.spread(), now));
        }
        return curve;
    }
}
