package io.github.lucenemapper.actuate;

import io.github.lucenemapper.core.types.Feeder;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.engine.EngineStatus;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.health.contributor.AbstractHealthIndicator;
import org.springframework.boot.health.contributor.Health;

/** Is down while the engine cannot write, or while a database or a folder cannot be followed. */
@Internal
public final class LuceneHealthIndicator extends AbstractHealthIndicator {

    private final Engine engine;
    private final Iterable<Feeder> feeders;

    public LuceneHealthIndicator(Engine engine, Iterable<Feeder> feeders) {
        super("The health check of the search index failed");
        this.engine = engine;
        this.feeders = feeders;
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
        if (problems.isEmpty()) {
            health.up();
        } else {
            health.down().withDetail("problems", problems);
        }
    }
}
