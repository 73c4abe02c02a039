package io.github.lucenemapper.benchmarks.table;

import static io.github.lucenemapper.search.Criteria.where;

import io.github.lucenemapper.Drift;
import io.github.lucenemapper.IndexStats;
import io.github.lucenemapper.LuceneTemplate;
import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.FileSystemUtils;

/** Fills an H2 file with rows behind Hibernate's back, and prints what their rebuild and their verification take. */
public final class TableBenchmark {

    private static final int MAKERS = 1000;
    private static final int ROWS_PER_INSERT = 10_000;

    @EnableAutoConfiguration
    static class Application {}

    private TableBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length > 2 || (arguments.length > 0 && !arguments[0].matches("[1-9][0-9]{0,8}"))) {
            System.err.println(
                    "Give the number of rows, such as 500000, and perhaps a folder to keep them in; or nothing.");
            System.exit(2);
        }
        int rows = arguments.length == 0 ? 500_000 : Integer.parseInt(arguments[0]);
        boolean kept = arguments.length == 2;
        Path folder = kept ? Path.of(arguments[1]).toAbsolutePath() : Files.createTempDirectory("table-benchmark");
        try (ConfigurableApplicationContext context = new SpringApplicationBuilder(Application.class)
                .properties(
                        "lucene.index-path=" + folder.resolve("index"),
                        "spring.datasource.url=jdbc:h2:file:" + folder.resolve("parts"),
                        "spring.jpa.hibernate.ddl-auto=update",
                        "spring.jpa.properties.hibernate.generate_statistics=true",
                        "lucene.repair.on-start=never",
                        "logging.level.root=error",
                        "logging.level.io.github.lucenemapper=info",
                        "spring.main.banner-mode=off")
                .run()) {
            LuceneTemplate lucene = context.getBean(LuceneTemplate.class);
            if (lucene.count(Part.class) == 0) {
                fill(context.getBean(JdbcClient.class), rows);
                lucene.admin().rebuild(Part.class);
            }
            // The verification goes first, so that it is not the one to gain from warm code and caches.
            measureVerification(lucene, rows);
            measure(context, rows);
        } finally {
            if (!kept) {
                FileSystemUtils.deleteRecursively(folder);
            }
        }
    }

    private static void fill(JdbcClient jdbc, int rows) {
        jdbc.sql("insert into maker (id, name) select x, 'maker ' || x from system_range(0, ?)")
                .param(MAKERS - 1)
                .update();
        for (int from = 1; from <= rows; from += ROWS_PER_INSERT) {
            int to = Math.min(rows, from + ROWS_PER_INSERT - 1);
            jdbc.sql("""
                    insert into part (id, maker_id, description)
                    select x, mod(x, ?), 'Part p' || x || ' of series s' || mod(x, 9973) || ' is a hardened steel fitting'
                        || ' for frames of size z' || mod(x, 89) || ', sold in boxes and covered for two years'
                    from system_range(?, ?)
                    """).params(MAKERS, from, to).update();
            jdbc.sql("insert into part_tags (part_id, tags) select x, 'tag ' || mod(x, 50) from system_range(?, ?)")
                    .params(from, to)
                    .update();
        }
    }

    private static void measureVerification(LuceneTemplate lucene, int rows) {
        IndexStats before = lucene.admin().stats();
        long started = System.nanoTime();
        Drift drift = lucene.admin().verify(Part.class);
        double seconds = (System.nanoTime() - started) / 1e9;
        long logged = lucene.admin().stats().logSizeInBytes() - before.logSizeInBytes();
        if (!drift.isClean() || drift.checked() != rows || logged > 0) {
            throw new IllegalStateException("The verification gave " + drift + ", and logged " + logged + " bytes");
        }
        System.out.printf(
                "Verified %,d unchanged rows in %.1f s, and wrote nothing. Their rebuild:%n%n", rows, seconds);
    }

    private static void measure(ConfigurableApplicationContext context, int rows) {
        LuceneTemplate lucene = context.getBean(LuceneTemplate.class);
        Statistics statistics = context.getBean(EntityManagerFactory.class)
                .unwrap(SessionFactory.class)
                .getStatistics();
        statistics.clear();
        long started = System.nanoTime();
        lucene.admin().rebuild(Part.class);
        double seconds = (System.nanoTime() - started) / 1e9;

        long indexed = lucene.count(Part.class);
        long lastRow = lucene.search(Part.class)
                .text("p" + rows)
                .filter(where("maker.name")
                        .is("maker " + rows % MAKERS)
                        .and(where("tags").is("tag " + rows % 50)))
                .count();
        if (indexed != rows || lastRow != 1) {
            throw new IllegalStateException(
                    "The index has " + indexed + " rows, and finds the last " + lastRow + " times");
        }
        System.out.println("| Rows | Heap limit, MB | Seconds | Rows a second | SQL statements |");
        System.out.println("| --- | --- | --- | --- | --- |");
        System.out.printf(
                "| %,d | %d | %.1f | %,.0f | %,d |%n",
                indexed,
                Runtime.getRuntime().maxMemory() >> 20,
                seconds,
                indexed / seconds,
                statistics.getPrepareStatementCount());
    }
}
