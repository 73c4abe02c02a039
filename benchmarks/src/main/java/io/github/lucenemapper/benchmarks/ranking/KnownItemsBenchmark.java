package io.github.lucenemapper.benchmarks.ranking;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.search.Boost;
import io.github.lucenemapper.search.Search;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.DefaultApplicationArguments;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** Prints how often a search for a known book puts it first, for each kind of mistake. */
public final class KnownItemsBenchmark {

    private KnownItemsBenchmark() {}

    public static void main(String[] arguments) throws InterruptedException {
        DefaultApplicationArguments parsed = new DefaultApplicationArguments(arguments);
        List<String> files = parsed.getNonOptionArgs();
        if (files.size() != 2) {
            System.err.println(
                    "Name a CSV file of books and a file of searches. Add --meilisearch=ADDRESS to measure that too, or any --lucene.* settings.");
            System.exit(2);
        }
        try {
            KnownItems items = KnownItems.read(Path.of(files.get(0)), Path.of(files.get(1)));
            System.out.println("| | " + String.join(" | ", items.kinds()) + " | mean |");
            System.out.println("| --- ".repeat(items.kinds().size() + 2) + "|");
            for (String analyzer : List.of("standard", "english")) {
                rows(items, analyzer, arguments).forEach(System.out::println);
            }
            for (String address :
                    Objects.requireNonNullElse(parsed.getOptionValues("meilisearch"), List.<String>of())) {
                try (MeilisearchRanker meilisearch = new MeilisearchRanker(URI.create(address))) {
                    meilisearch.load(items.books());
                    System.out.println(row(meilisearch.name(), items.shares(meilisearch::firstHit)));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            System.err.println("Cannot measure: " + e);
            System.exit(1);
        }
    }

    static List<String> rows(KnownItems items, String analyzer, String... settings) {
        try (ConfigurableApplicationContext context = new SpringApplicationBuilder(RankingBenchmark.Application.class)
                .properties("lucene.analyzer=" + analyzer, "logging.level.root=error", "spring.main.banner-mode=off")
                .run(settings)) {
            LuceneTemplate template = context.getBean(LuceneTemplate.class);
            template.saveAll(items.books().stream());
            Search<KnownItems.Book> books = template.search(KnownItems.Book.class);
            List<String> rows = List.of(
                    row(
                            "`forgiving()`, `" + analyzer + "`",
                            items.shares(text -> first(books.text(text).forgiving()))),
                    row(
                            "`forgiving()` with `Boost.high` on the number of ratings, `" + analyzer + "`",
                            items.shares(
                                    text -> first(books.text(text).forgiving().boost(Boost.high("ratings"))))),
                    row("`text(...)` alone, `" + analyzer + "`", items.shares(text -> first(books.text(text)))));
            template.deleteAll(KnownItems.Book.class);
            return rows;
        }
    }

    private static Optional<String> first(Search<KnownItems.Book> search) {
        return search.list(1).stream().map(KnownItems.Book::id).findFirst();
    }

    private static String row(String name, List<Double> shares) {
        double mean = shares.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
        return Stream.concat(shares.stream(), Stream.of(mean))
                .map(share -> String.format(Locale.ROOT, "%.3f", share))
                .collect(Collectors.joining(" | ", "| " + name + " | ", " |"));
    }
}
