package io.github.lucenemapper.engine.opensearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.lucenemapper.engine.opensearch.Gateway.Answer;
import io.github.lucenemapper.engine.opensearch.Gateway.Request;
import io.github.lucenemapper.engine.opensearch.WareInstance.First;
import io.github.lucenemapper.engine.opensearch.WareInstance.Second;
import io.github.lucenemapper.engine.opensearch.WareInstance.Ware;
import io.github.lucenemapper.engine.opensearch.layout.IndexSettings;
import io.github.lucenemapper.testing.Seeds;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** JPA entities on a real node, through outages, refusals and rolling deployments. */
class EntitiesUnderFaultsTest {

    record Titled(Long id, String title) {}

    record Described(Long id, String title, String blurb) {}

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    @AutoClose
    private final TestServer server = new TestServer();

    @AutoClose
    private final Gateway gateway = new Gateway(null);

    @AutoClose("shutdownNow")
    private final ExecutorService threads = Executors.newFixedThreadPool(5);

    private final List<AutoCloseable> running = new ArrayList<>();

    @BeforeEach
    void needsAServer() {
        TestServer.uri();
    }

    @AfterEach
    void stop() throws Exception {
        gateway.handle(Request::forward);
        for (AutoCloseable each : running) {
            each.close();
        }
    }

    private WareInstance start(Class<? extends Ware> type, boolean rollBack, String... properties) {
        WareInstance instance =
                new WareInstance(type, gateway.uri(), new IndexSettings(server.prefix(), 1, 0, rollBack), properties);
        running.add(instance);
        return instance;
    }

    private static void awaitEqualToTable(WareInstance instance, Class<?> view) {
        await().atMost(PATIENCE)
                .untilAsserted(
                        () -> assertThat(instance.indexed(view)).isNotEmpty().isEqualTo(instance.table(view)));
    }

    @Test
    void commitsGoOnWhileTheClusterIsDownAndOnlyARefusedRowWaitsAfterwards() {
        WareInstance shop = start(First.class, false);
        gateway.handle(request -> new Answer(503, "{}"));
        // Each request is repeated for a minute, so commits that waited for the index would exhaust the pool.
        CompletableFuture<?>[] commits = LongStream.range(0, 10)
                .mapToObj(id -> CompletableFuture.runAsync(() -> shop.change(id, ware -> ware.title = "a"), threads))
                .toArray(CompletableFuture[]::new);
        assertThat(CompletableFuture.allOf(commits)).succeedsWithin(Duration.ofSeconds(25));
        gateway.handle(Request::forward);
        awaitEqualToTable(shop, Titled.class);

        gateway.handle(request -> request.withBody(
                        request.body().replaceAll("(?m)^\\{(?=\"row\".*poison)", "{\"unmapped\":1,"))
                .forward());
        shop.commit(entities -> LongStream.range(0, 10)
                .forEach(id -> shop.change(entities, id, ware -> ware.title = id == 3 ? "poison" : "b")));
        shop.change(10, ware -> ware.title = "b");
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(shop.indexed(Titled.class))
                        .hasSize(11)
                        .filteredOn(row -> !row.title().equals("b"))
                        .containsExactly(new Titled(3L, "a")));
        gateway.handle(Request::forward);
        awaitEqualToTable(shop, Titled.class);
    }

    @Test
    void columnThatOnlyTheNewVersionIndexesIsFoundOnceTheOldHasStopped() {
        WareInstance old = start(First.class, false, "lucene.commit-wait=60s");
        old.change(1, ware -> ware.setBlurb("desert"));
        WareInstance upgraded = start(Second.class, false);
        old.change(1, ware -> ware.title = "dune");
        assertThat(upgraded.indexed(Described.class)).containsExactly(new Described(1L, "dune", "desert"));

        old.change(1, ware -> ware.setBlurb("spice"));
        old.close();
        await().atMost(PATIENCE)
                .until(() ->
                        upgraded.lucene().search(Second.class).text("spice").count() == 1);
    }

    @Test
    @Tag("slow")
    void twoInstancesRollForwardAndBackThroughFaultsAndEndEqualToTheTable() {
        Random random = Seeds.random("rollForwardAndBack");
        Slot left = new Slot(0, random);
        Slot right = new Slot(1, random);
        left.run(First.class, false);
        right.run(First.class, false);
        AtomicInteger faults = gateway.spoilAtRandom(new Random(random.nextLong()));

        left.run(Second.class, false);
        right.run(First.class, false);
        right.run(Second.class, false);
        left.pause();
        right.pause();
        awaitEqualToTable(left.instance, Described.class);

        right.resume();
        left.run(First.class, true);
        right.run(First.class, true);
        left.pause();
        right.pause();
        awaitEqualToTable(right.instance, Titled.class);
        assertThat(faults).hasValueGreaterThan(10);
    }

    /** A place for one instance, which commits and searches all the time. The engine repeats requests, so none may fail. */
    private final class Slot {

        private final int number;
        private final Random random;
        private final AtomicInteger steps = new AtomicInteger();
        private WareInstance instance;
        private volatile boolean paused;
        private CompletableFuture<Void> work = CompletableFuture.completedFuture(null);

        Slot(int number, Random seeds) {
            this.number = number;
            this.random = new Random(seeds.nextLong());
            running.add(0, () -> paused = true);
        }

        void run(Class<? extends Ware> type, boolean rollBack) {
            pause();
            if (instance != null) {
                instance.close();
            }
            // An instance that stops must have indexed its commits, or they wait for the sweep of old notes.
            instance = start(type, rollBack, "lucene.commit-wait=60s");
            resume();
        }

        void resume() {
            paused = false;
            int goal = steps.get() + 6;
            work = CompletableFuture.runAsync(
                    () -> {
                        while (!paused) {
                            step(steps.incrementAndGet());
                        }
                    },
                    threads);
            await().atMost(PATIENCE).until(() -> steps.get() >= goal || work.isDone());
        }

        void pause() {
            paused = true;
            work.join();
        }

        /** Both slots change the first rows, which are never deleted, and each has some rows to itself. */
        private void step(int step) {
            String word = "w" + number + "x" + step;
            long shared = random.nextInt(3);
            long own = 10 + 2 * random.nextInt(5) + number;
            if (step == 1) {
                LongStream.range(0, 3).forEach(id -> instance.change(id, ware -> ware.title = word));
            }
            switch (random.nextInt(5)) {
                case 0 -> instance.change(shared, ware -> ware.title = word);
                case 1 -> instance.change(shared, ware -> ware.setBlurb(word));
                case 2 -> instance.change(own, ware -> ware.setBlurb(word));
                case 3 -> instance.change(own, ware -> ware.title = word);
                default ->
                    instance.commit(entities -> Optional.ofNullable(entities.find(instance.type, own))
                            .ifPresent(entities::remove));
            }
            assertThat(instance.indexed(Titled.class)).extracting(Titled::id).contains(0L, 1L, 2L);
        }
    }
}
