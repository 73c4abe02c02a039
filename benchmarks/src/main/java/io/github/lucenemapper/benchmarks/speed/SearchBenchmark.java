package io.github.lucenemapper.benchmarks.speed;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.springframework.boot.DefaultApplicationArguments;

/** Prints a table of search times for each collection. docs/performance.md describes the options. */
public final class SearchBenchmark {

    private static final int CHECKED_TEXTS = 5;

    private final DefaultApplicationArguments options;
    private final Path wordNet;
    private final Path manual;

    private SearchBenchmark(Path wordNet, Path manual, String... arguments) {
        this.options = new DefaultApplicationArguments(arguments);
        this.wordNet = wordNet;
        this.manual = manual;
    }

    public static void main(String[] arguments) throws IOException {
        run(System.out::println, Path.of(Corpus.WORDNET), Path.of(Corpus.MANUAL), arguments);
    }

    static void run(Consumer<String> out, Path wordNet, Path manual, String... arguments) throws IOException {
        SearchBenchmark benchmark = new SearchBenchmark(wordNet, manual, arguments);
        List<String> kept = benchmark.values("indexes");
        try (Indexes indexes = kept.isEmpty() ? Indexes.temporary() : Indexes.keptIn(Path.of(kept.get(0)))) {
            for (String collection : benchmark.chosen("collection", List.of("wordnet", "tenfold", "manual"))) {
                out.accept(benchmark.measure(collection, indexes));
            }
        }
    }

    private String measure(String collection, Indexes indexes) throws IOException {
        List<Synset> records = collection.equals("manual") ? Corpus.pages(manual) : Corpus.wordNet(wordNet);
        int copies = collection.equals("tenfold") ? 10 : 1;
        List<String> names =
                chosen("shape", Stream.of(Shape.values()).map(Shape::option).toList());
        List<Shape> shapes = Stream.of(Shape.values())
                .filter(shape -> names.contains(shape.option()))
                .filter(shape -> shape.hasPeers() || values("contestant").equals(List.of(Contestant.MAPPER)))
                .toList();
        long seconds = values("seconds").stream()
                .mapToLong(Long::parseLong)
                .findFirst()
                .orElse(Math.max(60, 15L * shapes.size()));
        Map<String, Contestant> contestants = new LinkedHashMap<>();
        try {
            for (String name : chosen("contestant", Contestant.ALL)) {
                contestants.put(
                        name,
                        Contestant.open(name, indexes.prepared(name, collection, Corpus.copies(records, copies))));
            }
            LongSupplier clock = options.containsOption("cpu-time")
                    ? ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime
                    : System::nanoTime;
            Race race = new Race(contestants, records, clock);
            for (Shape shape : shapes) {
                race.requireSameAnswers(shape, CHECKED_TEXTS);
            }
            return String.format(
                    Locale.ROOT,
                    "%s, %,d records%n%n%s",
                    collection,
                    copies * records.size(),
                    race.run(shapes, Duration.ofSeconds(seconds)));
        } finally {
            IOUtils.close(contestants.values());
        }
    }

    /** Returns the values of an option, or all the possible ones if it is not given. */
    private List<String> chosen(String option, List<String> possible) {
        List<String> given = values(option);
        if (!possible.containsAll(given)) {
            throw new IllegalArgumentException(
                    "--" + option + " takes any of " + possible + ", but not " + given + ".");
        }
        return given.isEmpty() ? possible : given;
    }

    private List<String> values(String option) {
        return Objects.requireNonNullElse(options.getOptionValues(option), List.<String>of()).stream()
                .flatMap(value -> Stream.of(value.split(",", -1)))
                .toList();
    }
}
