package io.github.lucenemapper.engine.opensearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.engine.opensearch.layout.IndexSettings;
import io.github.lucenemapper.testing.Seeds;
import io.github.lucenemapper.testing.TestIndex;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Objects that live in the index alone, so that no reload from a table can make up for a write that is lost. */
@Tag("slow")
class RandomRolloutTest {

    @Searchable(name = "Item")
    record Old(int id, String count) {}

    @Searchable(name = "Item")
    record New(int id, @SearchField(formerly = "count") Integer amount) {}

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    @AutoClose
    private final TestServer server = new TestServer();

    @AutoClose
    private final Gateway gateway = new Gateway(null);

    private final Map<Integer, Integer> acknowledged = new ConcurrentHashMap<>();

    /** One for each id, since either of two writes that overlap may win. */
    private final List<Object> locks = Stream.generate(Object::new).limit(8).toList();

    @Test
    void noAcknowledgedWriteIsLostWhileTwoInstancesRollForwardAndBackThroughFaults() {
        TestServer.uri();
        Random random = Seeds.random("randomRollout");
        try (Slot left = new Slot(new Random(random.nextLong()));
                Slot right = new Slot(new Random(random.nextLong()))) {
            left.run(Old.class, false);
            right.run(Old.class, false);
            AtomicInteger faults = gateway.spoilAtRandom(new Random(random.nextLong()));

            left.run(New.class, false);
            right.run(Old.class, false);
            right.run(New.class, false);
            awaitOneVersion();
            left.run(Old.class, true);
            right.run(Old.class, true);
            awaitOneVersion();
            left.pause();
            right.pause();

            assertThat(List.of(left.indexed(), right.indexed())).containsOnly(acknowledged);
            assertThat(faults).hasValueGreaterThan(10);
        }
    }

    private void awaitOneVersion() {
        // A late request may leave an empty index behind, so the catalog is asked.
        String catalog = "/" + server.prefix() + "-catalog/_doc/catalog";
        await().atMost(PATIENCE)
                .until(() -> TestServer.ask("GET", catalog)
                        .requiredAt("/_source/history/earlier")
                        .isEmpty());
    }

    /** A place for one instance, which reads and writes all the time. */
    private final class Slot implements AutoCloseable {

        private final Random random;
        private final AtomicInteger steps = new AtomicInteger();
        private TestIndex instance;
        private Class<?> type;
        private volatile boolean paused;
        private CompletableFuture<Void> work = CompletableFuture.completedFuture(null);

        Slot(Random random) {
            this.random = random;
        }

        void run(Class<?> version, boolean rollBack) {
            close();
            TestIndex.Options options = new TestIndex.Options().declare(version);
            OpenSearchEngine engine = OpenSearchEngine.open(
                    TestServer.connection(gateway.uri()),
                    new IndexSettings(server.prefix(), 1, 0, rollBack),
                    options.analyzers,
                    options.limits,
                    Duration.ofSeconds(6));
            instance = TestIndex.on(engine, options);
            type = version;
            paused = false;
            int goal = steps.get() + 6;
            work = CompletableFuture.runAsync(this::keepWriting, task -> new Thread(task).start());
            await().atMost(PATIENCE).until(() -> steps.get() >= goal || work.isDone());
        }

        private void keepWriting() {
            LuceneTemplate template = instance.template();
            for (; !paused; steps.incrementAndGet()) {
                int id = random.nextInt(locks.size());
                int value = random.nextInt();
                synchronized (locks.get(id)) {
                    assertThat(indexed().get(id)).as("item %d as %s", id, type).isEqualTo(acknowledged.get(id));
                    if (value % 4 == 0) {
                        template.deleteById(id, type);
                        acknowledged.remove(id);
                    } else {
                        template.save(type == Old.class ? new Old(id, String.valueOf(value)) : new New(id, value));
                        acknowledged.put(id, value);
                    }
                }
            }
        }

        Map<Integer, Integer> indexed() {
            return instance.template().search(type).list(99).stream()
                    .map(item -> item instanceof Old old ? new New(old.id(), Integer.valueOf(old.count())) : (New) item)
                    .collect(Collectors.toMap(New::id, New::amount));
        }

        void pause() {
            paused = true;
            work.join();
        }

        @Override
        public void close() {
            try {
                pause();
            } finally {
                if (instance != null) {
                    instance.close();
                }
            }
        }
    }
}
