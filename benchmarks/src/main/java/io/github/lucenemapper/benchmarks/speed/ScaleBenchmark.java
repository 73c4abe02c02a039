package io.github.lucenemapper.benchmarks.speed;

import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.springframework.util.FileSystemUtils;

/** How the library's costs grow from one copy of WordNet to ten, in the heap that this JVM was given. */
public final class ScaleBenchmark {

    private static final int THREADS = 8;

    private final Arena arena;
    private final Duration load;

    private ScaleBenchmark(Arena arena, Duration load) {
        this.arena = arena;
        this.load = load;
    }

    public static void main(String[] arguments) throws IOException {
        System.out.println(run(Path.of(Corpus.WORDNET), Duration.ofSeconds(15)));
    }

    static String run(Path wordNet, Duration load) throws IOException {
        Path folder = Files.createTempDirectory("lucene-mapper-scale");
        try {
            ScaleBenchmark benchmark = new ScaleBenchmark(new Arena(folder, wordNet), load);
            benchmark.measure(folder.resolve("warm-up"), 2);
            Map<String, Double> once = benchmark.measure(folder.resolve("once"), 1);
            Map<String, Double> tenfold = benchmark.measure(folder.resolve("tenfold"), 10);
            StringBuilder out = new StringBuilder(String.format(
                    Locale.ROOT,
                    "| In a heap of %d MB | 1x | 10x |%n| --- | --- | --- |%n",
                    Runtime.getRuntime().maxMemory() >> 20));
            once.forEach((what, value) ->
                    out.append(String.format(Locale.ROOT, "| %s | %,.2f | %,.2f |%n", what, value, tenfold.get(what))));
            return out.toString();
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private Map<String, Double> measure(Path index, int copies) {
        Map<String, Double> figures = new LinkedHashMap<>();
        long count = (long) copies * arena.synsets.size();
        figures.put("objects", (double) count);
        try (MapperContestant mapper = new MapperContestant(index)) {
            figures.put("bulk load, s", seconds(() -> mapper.upsert(Corpus.copies(arena.synsets, copies))));
        }
        long starting = System.nanoTime();
        try (MapperContestant mapper = new MapperContestant(index)) {
            require(mapper.findById(arena.synsets.get(0).id()) != null);
            figures.put("start-up and a first read, s", (System.nanoTime() - starting) / 1e9);
            figures.put(
                    "stream() of all, s",
                    seconds(() -> require(mapper.template.search(Synset.class).stream()
                                    .filter(Objects::nonNull)
                                    .count()
                            == count)));
            scroll(mapper.template.search(Synset.class).sort(Sort.by("topic")), count, figures);
            latencies(mapper, figures);
        }
        return figures;
    }

    private static void scroll(Search<Synset> search, long count, Map<String, Double> figures) {
        long heapBefore = liveHeap();
        long started = System.nanoTime();
        Window<SearchHit<Synset>> window = search.scroll(ScrollPosition.keyset(), 1000);
        long seen = window.size();
        while (window.hasNext()) {
            window = search.scroll(window.positionAt(window.size() - 1), 1000);
            seen += window.size();
        }
        figures.put("sorted scroll to the end by 1,000, s", (System.nanoTime() - started) / 1e9);
        figures.put("heap kept at its end, MB", (liveHeap() - heapBefore) / 1e6);
        require(seen == count && !window.isEmpty());
    }

    /** Each thread starts its next operation when the last returns; one in ten is a durable save, visible at once. */
    private void latencies(MapperContestant mapper, Map<String, Double> figures) {
        Queue<Long> searches = new ConcurrentLinkedQueue<>();
        Queue<Long> saves = new ConcurrentLinkedQueue<>();
        long end = System.nanoTime() + load.toNanos();
        Runnable work = () -> {
            for (int step = 0; step < 10 || System.nanoTime() < end; step++) {
                long started = System.nanoTime();
                if (step % 10 == 9) {
                    mapper.save(arena.anySynset());
                    saves.add(System.nanoTime() - started);
                } else {
                    mapper.search(Shape.TWO_WORDS, arena.anySearch());
                    searches.add(System.nanoTime() - started);
                }
            }
        };
        Stream.generate(() -> CompletableFuture.runAsync(work, task -> new Thread(task).start()))
                .limit(THREADS)
                .toList()
                .forEach(CompletableFuture::join);
        percentiles("search", searches, figures);
        percentiles("save", saves, figures);
    }

    private static void percentiles(String work, Queue<Long> nanos, Map<String, Double> figures) {
        long[] sorted = nanos.stream().mapToLong(Long::longValue).sorted().toArray();
        for (int percent : new int[] {50, 99}) {
            figures.put(
                    work + " under mixed load, p" + percent + ", ms",
                    sorted[(int) ((long) sorted.length * percent / 100)] / 1e6);
        }
    }

    private static double seconds(Runnable work) {
        long started = System.nanoTime();
        work.run();
        return (System.nanoTime() - started) / 1e9;
    }

    private static long liveHeap() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static void require(boolean complete) {
        if (!complete) {
            throw new IllegalStateException("The index did not give back what was saved");
        }
    }
}
