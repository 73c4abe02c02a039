package io.github.lucenemapper.benchmarks.speed;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.StandardOpenOption;
import org.apache.lucene.util.IOUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/** The least work that a durable save could be, to show how much the library adds. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class Floors extends Timing {

    private final Object appending = new Object();
    private Arena arena;
    private LuceneContestant lucene;
    private FileChannel log;

    @Setup
    public void open() throws IOException {
        arena = Arena.ofThisJvm();
        lucene = (LuceneContestant) arena.openCopy(Contestant.LUCENE);
        log = FileChannel.open(arena.scratchFile(), StandardOpenOption.APPEND);
    }

    @TearDown
    public void close() throws IOException {
        IOUtils.close(log, lucene);
    }

    /** Appends to a file and syncs it, beside a bare index writer. The kernel shares the syncs of several threads. */
    @Benchmark
    @Warmup(iterations = FOR_WRITES, time = 2)
    @Measurement(iterations = FOR_WRITES, time = 2)
    public void append() throws IOException {
        Synset synset = arena.anySynset();
        ByteBuffer record = ByteBuffer.wrap(synset.toString().getBytes(StandardCharsets.UTF_8));
        synchronized (appending) {
            log.write(record);
        }
        log.force(false);
        lucene.index(synset);
    }

    @Benchmark
    @Threads(8)
    @Warmup(iterations = FOR_WRITES, time = 2)
    @Measurement(iterations = FOR_WRITES, time = 2)
    public void appendOnEightThreads() throws IOException {
        append();
    }
}
