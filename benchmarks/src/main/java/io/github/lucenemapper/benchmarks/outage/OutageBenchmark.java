package io.github.lucenemapper.benchmarks.outage;

import io.github.lucenemapper.LuceneTemplate;
import jakarta.persistence.EntityManager;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.UUID;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.FileSystemUtils;

/** Times JPA commits while OpenSearch is down, beside the same application without search, and then the catching up. */
public final class OutageBenchmark {

    private static final int ROWS = 1_000;
    private static final int WARM_UP = 5_000;
    private static final int MEASURED = 5_000;
    private static final Duration LONGEST_CATCH_UP = Duration.ofMinutes(3);

    @EnableAutoConfiguration
    static class Application {}

    private OutageBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length != 1 || !arguments[0].matches("https?://[^/]+/?")) {
            System.err.println("Give the address of an OpenSearch node that needs no password, as http://host:port.");
            System.exit(2);
        }
        Path folder = Files.createTempDirectory("outage-benchmark");
        String prefix = "outage-benchmark-" + UUID.randomUUID();
        try (OutageProxy proxy = new OutageProxy(URI.create(arguments[0]))) {
            try (ConfigurableApplicationContext plain = start(
                            folder.resolve("plain"),
                            "spring.autoconfigure.exclude=io.github.lucenemapper.autoconfigure.LuceneJpaAutoConfiguration",
                            "lucene.index-path=" + folder.resolve("unused-index"));
                    ConfigurableApplicationContext searching = start(
                            folder.resolve("searching"),
                            "lucene.engine=opensearch",
                            "lucene.opensearch.uris=" + proxy.uri(),
                            "lucene.opensearch.index-prefix=" + prefix)) {
                measure(plain, searching, proxy);
            } finally {
                proxy.deleteIndexes(prefix);
            }
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static ConfigurableApplicationContext start(Path database, String... settings) {
        return new SpringApplicationBuilder(Application.class)
                .properties(
                        "spring.datasource.url=jdbc:h2:file:" + database,
                        "spring.jpa.hibernate.ddl-auto=create-only",
                        "logging.level.root=error",
                        "spring.main.banner-mode=off")
                .properties(settings)
                .run();
    }

    private static void measure(
            ConfigurableApplicationContext plain, ConfigurableApplicationContext searching, OutageProxy proxy)
            throws InterruptedException {
        commit(searching, 0, "before");
        proxy.setDown(true);
        long first = commit(searching, 0, "first");
        long[] without = new long[MEASURED];
        long[] with = new long[MEASURED];
        for (int i = -WARM_UP; i < MEASURED; i++) {
            String text = (i >= MEASURED - ROWS ? "last " : "earlier ") + i;
            without[Math.max(0, i)] = commit(plain, Math.floorMod(i, ROWS), text);
            with[Math.max(0, i)] = commit(searching, Math.floorMod(i, ROWS), text);
        }
        proxy.setDown(false);
        double catchUp = secondsToCatchUp(searching.getBean(LuceneTemplate.class));

        System.out.println("| Commit, ms | Median | Mean | Longest |");
        System.out.println("| --- | --- | --- | --- |");
        print("without search", without);
        print("cluster down", with);
        System.out.printf(
                "%nThe first commit of the outage took %.2f s. The index had all %,d rows %.1f s after its end.%n",
                first / 1e9, ROWS, catchUp);
    }

    /** Inserts or updates one row, and returns the nanoseconds that its transaction took. */
    private static long commit(ConfigurableApplicationContext application, long id, String text) {
        TransactionTemplate transactions = application.getBean(TransactionTemplate.class);
        EntityManager entities = application.getBean(EntityManager.class);
        Ticket ticket = new Ticket();
        ticket.id = id;
        ticket.text = text;
        long started = System.nanoTime();
        transactions.executeWithoutResult(status -> entities.merge(ticket));
        return System.nanoTime() - started;
    }

    private static double secondsToCatchUp(LuceneTemplate lucene) throws InterruptedException {
        long started = System.nanoTime();
        while (lucene.search(Ticket.class).text("last").count() != ROWS) {
            if (System.nanoTime() - started > LONGEST_CATCH_UP.toNanos()) {
                throw new IllegalStateException("The index has not caught up within " + LONGEST_CATCH_UP);
            }
            Thread.sleep(100);
        }
        return (System.nanoTime() - started) / 1e9;
    }

    private static void print(String name, long[] nanos) {
        Arrays.sort(nanos);
        System.out.printf(
                "| %s | %.3f | %.3f | %.1f |%n",
                name,
                nanos[nanos.length / 2] / 1e6,
                Arrays.stream(nanos).average().orElseThrow() / 1e6,
                nanos[nanos.length - 1] / 1e6);
    }
}
