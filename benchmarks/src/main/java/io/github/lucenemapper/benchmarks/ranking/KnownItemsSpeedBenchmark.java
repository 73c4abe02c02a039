package io.github.lucenemapper.benchmarks.ranking;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.search.Search;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** Times forgiving searches for known books beside a running Meilisearch, one search at a time. */
public final class KnownItemsSpeedBenchmark {

    private static final int TOP = 20;
    private static final int WARM_UP_ROUNDS = 6;
    private static final int ROUNDS = 3;

    private KnownItemsSpeedBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length != 3) {
            System.err.println("Name a CSV file of books, a file of searches, and the address of Meilisearch.");
            System.exit(2);
        }
        KnownItems items = KnownItems.read(Path.of(arguments[0]), Path.of(arguments[1]));
        try (MeilisearchRanker meilisearch = new MeilisearchRanker(URI.create(arguments[2]));
                ConfigurableApplicationContext context = new SpringApplicationBuilder(
                                RankingBenchmark.Application.class)
                        .properties("logging.level.root=error", "spring.main.banner-mode=off")
                        .run()) {
            meilisearch.load(items.books());
            LuceneTemplate template = context.getBean(LuceneTemplate.class);
            template.saveAll(items.books().stream());
            Search<KnownItems.Book> books =
                    template.search(KnownItems.Book.class).forgiving();
            Map<String, Consumer<String>> contestants = new LinkedHashMap<>();
            contestants.put("`forgiving()`", text -> books.text(text).list(TOP));
            contestants.put(meilisearch.name(), text -> meilisearch.hits(text, TOP));
            race(contestants, items.queries());
        }
    }

    private static void race(Map<String, Consumer<String>> contestants, List<KnownItems.Query> queries) {
        Map<String, List<double[]>> rounds = new LinkedHashMap<>();
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (Map.Entry<String, Consumer<String>> contestant : contestants.entrySet()) {
                double[] millis = sortedMillis(contestant.getValue(), queries);
                if (round >= 0) {
                    rounds.computeIfAbsent(contestant.getKey(), key -> new ArrayList<>())
                            .add(millis);
                }
            }
        }
        System.out.println("| Milliseconds, least and most of the rounds | Mean | p99 |\n| --- | --- | --- |");
        rounds.forEach((name, times) -> System.out.println("| " + name + " | "
                + range(times.stream()
                        .mapToDouble(millis -> Arrays.stream(millis).average().orElseThrow())) + " | "
                + range(times.stream().mapToDouble(millis -> millis[millis.length * 99 / 100])) + " |"));
    }

    private static double[] sortedMillis(Consumer<String> search, List<KnownItems.Query> queries) {
        return queries.stream()
                .mapToDouble(query -> {
                    long started = System.nanoTime();
                    search.accept(query.text());
                    return (System.nanoTime() - started) / 1e6;
                })
                .sorted()
                .toArray();
    }

    private static String range(DoubleStream values) {
        DoubleSummaryStatistics all = values.summaryStatistics();
        return String.format(Locale.ROOT, "%.2f to %.2f", all.getMin(), all.getMax());
    }
}
