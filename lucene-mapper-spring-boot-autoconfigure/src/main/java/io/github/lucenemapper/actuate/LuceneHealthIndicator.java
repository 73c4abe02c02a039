package io.github.lucenemapper.actuate;

import io.github.lucenemapper.core.admin.SourceSync;
import io.github.lucenemapper.core.types.Feeder;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.engine.EngineStatus;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.boot.health.contributor.AbstractHealthIndicator;
import org.springframework.boot.health.contributor.Health;

/** Is down while the engine cannot write, or while a database or a folder cannot be followed. */
@Internal
public final class LuceneHealthIndicator extends AbstractHealthIndicator {

    private final Engine engine;
    private final Iterable<Feeder> feeders;
    private final SourceSync sync;

    public LuceneHealthIndicator(Engine engine, Iterable<Feeder> feeders, SourceSync sync) {
        super("The health check of the search index failed");
        this.engine = engine;
        this.feeders = feeders;
        this.sync = sync;
    }

    @Override
    protected void doHealthCheck(Health.Builder health) {
        EngineStatus status = engine.status();
        List<String> problems = new ArrayList<>();
        if (status.problem() != null) {
            problems.add(status.problem());
        }
        feeders.forEach(feeder -> feeder.problem().ifPresent(problems::add));
        health.withDetail("engine", status.engine())
                .withDetail("sizeInBytes", status.sizeInBytes())
                .withDetail("logSizeInBytes", status.logBytes());
        Map<String, Object> drift = new TreeMap<>();
        sync.lastResults().forEach((type, result) -> drift.put(type, DriftCounts.details(result)));
        if (!drift.isEmpty()) {
            health.withDetail("drift", drift);
        }
        problems.addAll(sync.problems());
        if (problems.isEmpty()) {
            health.up();
        } else {
            health.down().withDetail("problems", problems);
        }
    }
}
