package io.github.lucenemapper.benchmarks.speed;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/** The work, other than the shapes of search, that all three contestants do. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the set-up.
public class Contest extends Timing {

    @Param({Contestant.HIBERNATE, Contestant.LUCENE, Contestant.MAPPER})
    public String name;

    private Arena arena;
    private Contestant contestant;

    @Setup
    public void open() throws IOException {
        arena = Arena.ofThisJvm();
        contestant = arena.openCopy(name);
    }

    @TearDown
    public void close() throws IOException {
        contestant.close();
    }

    @Benchmark
    public Object highlights() throws IOException {
        return contestant.highlighted(arena.anySearch());
    }

    @Benchmark
    public Object findById() throws IOException {
        return Objects.requireNonNull(contestant.findById(arena.anySynset().id()));
    }

    @Benchmark
    @Warmup(iterations = FOR_WRITES, time = 2)
    @Measurement(iterations = FOR_WRITES, time = 2)
    public void save() throws IOException {
        contestant.save(arena.anySynset());
    }

    @Benchmark
    @Threads(8)
    @Warmup(iterations = FOR_WRITES, time = 2)
    @Measurement(iterations = FOR_WRITES, time = 2)
    public void saveOnEightThreads() throws IOException {
        contestant.save(arena.anySynset());
    }

    @Benchmark
    @Threads(8)
    @Warmup(iterations = FOR_WRITES, time = 2)
    @Measurement(iterations = FOR_WRITES, time = 2)
    public @Nullable Object mixed() throws IOException {
        if (ThreadLocalRandom.current().nextInt(10) > 0) {
            return contestant.search(Shape.TWO_WORDS, arena.anySearch());
        }
        contestant.saveVisibly(arena.anySynset());
        return null;
    }

    /** One operation replaces every record. */
    @Benchmark
    @Warmup(iterations = FOR_WRITES, time = 2)
    @Measurement(iterations = FOR_WRITES, time = 2)
    public void upsert() throws IOException {
        contestant.upsert(arena.synsets.stream());
    }
}
