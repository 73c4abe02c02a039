package io.github.lucenemapper.engine.opensearch;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.engine.Loader;
import io.github.lucenemapper.engine.opensearch.Gateway.Answer;
import io.github.lucenemapper.engine.opensearch.client.ConnectionSettings;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.SetupException;
import io.github.lucenemapper.testing.Seeds;
import io.github.lucenemapper.testing.TestIndex;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.dao.DataAccessException;

/** Instances that share a cluster and know nothing of each other. */
class SeveralInstancesTest {

    @Searchable(name = "Item")
    record Item(String id, int version) {}

    @Searchable(name = "Item")
    record NewItem(String id, long version, String colour) {}

    private static final Duration MINUTE = Duration.ofMinutes(1);

    @AutoClose
    private final TestServer server = new TestServer();

    @AutoClose
    private final Gateway gateway = new Gateway(null);

    @AutoClose("shutdownNow")
    private final ExecutorService threads = Executors.newCachedThreadPool();

    private final List<TestIndex> instances = new CopyOnWriteArrayList<>();

    @BeforeEach
    void needsAServer() {
        TestServer.uri();
    }

    @AfterEach
    void stop() {
        instances.forEach(TestIndex::close);
    }

    private TestIndex instance(Class<?>... declared) {
        return keep(server.open(new TestIndex.Options().declare(declared), 2));
    }

    private TestIndex behindGateway(Duration lease) {
        List<String> uris = List.of(gateway.uri().toString());
        return keep(server.open(new ConnectionSettings(uris, null, null, null, MINUTE, MINUTE, Duration.ZERO), lease));
    }

    private TestIndex keep(TestIndex instance) {
        instances.add(instance);
        return instance;
    }

    private static Stream<Item> items(int count, int version) {
        return IntStream.range(0, count).mapToObj(i -> new Item("i" + i, version));
    }

    private static List<Item> all(LuceneTemplate template) {
        return template.search(Item.class).list(10_000);
    }

    private <T> List<T> atOnce(int count, IntFunction<T> work) {
        return IntStream.range(0, count)
                .mapToObj(i -> CompletableFuture.supplyAsync(() -> work.apply(i), threads))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
    }

    private static Loader rebuild(TestIndex instance, Class<?> type) {
        return instance.engine().rebuild(instance.types().mappings().model(type).schema(), "Item", List.of());
    }

    private static List<Row> rows(TestIndex instance, Stream<Item> items) {
        return items.map(instance.types().mappings().model(Item.class)::write).toList();
    }

    @Test
    void instancesThatStartTogetherShareOneIndex() {
        atOnce(4, i -> instance(Item.class).template().save(new Item("i" + i, 0)));
        instances.forEach(
                each -> assertThat(all(each.template())).isEqualTo(items(4, 0).toList()));
        assertThat(server.indexes()).hasSize(1);
    }

    @Test
    void instancesThatMigrateTogetherLoseNothing() {
        LuceneTemplate old = instance(Item.class).template();
        old.saveAll(items(500, 7));
        List<LuceneTemplate> upgraded = atOnce(3, i -> {
            LuceneTemplate template = instance(NewItem.class).template();
            template.save(new NewItem("i" + i, 8, "red"));
            return template;
        });
        for (LuceneTemplate template : upgraded) {
            assertThat(template.search(NewItem.class)
                            .filter(where("version").is(7))
                            .count())
                    .isEqualTo(497);
            assertThat(template.search(NewItem.class)
                            .filter(where("colour").is("red"))
                            .count())
                    .isEqualTo(3);
        }
        assertThat(all(old)).hasSize(500).contains(new Item("i0", 8));
        assertThat(server.indexes()).hasSize(2);
    }

    @Test
    void migrationThatIsGivenUpLeavesTheOldVersionItsWrites() {
        TestIndex other = instance();
        LuceneTemplate old = instance(Item.class).template();
        old.save(new Item("0", 1));
        try (Loader migration = rebuild(other, NewItem.class)) {
            old.deleteAll(Item.class);
            old.save(new Item("1", 1));
        }
        old.save(new Item("2", 2));
        assertThat(all(old)).containsExactly(new Item("1", 1), new Item("2", 2));
    }

    @Test
    void writesOfAnInstanceThatKnowsOfNoRebuildWinOverLoadedRows() {
        TestIndex rebuilder = instance(Item.class);
        LuceneTemplate writer = instance(Item.class).template();
        writer.saveAll(items(4, 1));
        try (Loader rebuild = rebuild(rebuilder, Item.class)) {
            writer.saveAll(List.of(new Item("i0", 9), new Item("new", 9)));
            writer.deleteById("i1", Item.class);
            assertThat(writer.deleteMatching(where("id").is("i2"), Item.class)).isOne();
            assertThatThrownBy(() -> writer.admin().rebuild(Item.class, Stream.empty()))
                    .isInstanceOf(ConcurrencyFailureException.class);
            rebuild.put(rows(rebuilder, items(4, 2)));
            assertThat(all(writer)).containsExactly(new Item("i0", 9), new Item("i3", 1), new Item("new", 9));
            rebuild.commit();
        }
        assertThat(all(writer)).containsExactly(new Item("i0", 9), new Item("i3", 2), new Item("new", 9));
        assertThat(writer.findById("i1", Item.class)).isEmpty();
    }

    @Test
    void copiesThatArriveOutOfOrderKeepTheOrderOfTheWrites() {
        TestIndex rebuilder = instance(Item.class);
        LuceneTemplate slow = behindGateway(MINUTE).template();
        slow.save(new Item("1", 0));
        try (Loader rebuild = rebuild(rebuilder, Item.class)) {
            gateway.handleNext(1, "_bulk", request -> {
                Answer answer = request.forward();
                rebuilder.template().save(new Item("1", 2));
                return answer;
            });
            slow.save(new Item("1", 1));
            rebuild.commit();
        }
        assertThat(all(slow)).containsExactly(new Item("1", 2));
    }

    @Test
    void rebuildOfADeadInstanceIsGivenUpAndCanNeverCommit() {
        LuceneTemplate survivor = instance(Item.class).template();
        survivor.saveAll(items(2, 1));
        TestIndex dying = behindGateway(Duration.ofSeconds(2));
        try (Loader rebuild = rebuild(dying, Item.class)) {
            gateway.handle(request -> Answer.LOST);
            survivor.save(new Item("meanwhile", 1));
            assertThat(all(survivor)).hasSize(3);
            await().atMost(MINUTE)
                    .ignoreException(ConcurrencyFailureException.class)
                    .until(() -> survivor.admin().rebuild(Item.class, items(2, 3)) == 2);
            gateway.handle(Gateway.Request::forward);
            assertThatThrownBy(() -> rebuild.put(rows(dying, items(9, 2)))).hasMessageContaining("was given up");
            assertThatThrownBy(rebuild::commit).hasMessageContaining("was given up");
        }
        assertThat(all(survivor)).isEqualTo(items(2, 3).toList());
        assertThat(server.indexes()).hasSize(1);
    }

    @Test
    void switchThatADeadInstanceBeganIsFinishedOnceAndNeverAgain() {
        LuceneTemplate survivor = instance(Item.class).template();
        survivor.saveAll(items(2, 1));
        TestIndex dying = behindGateway(MINUTE);
        Loader rebuild = rebuild(dying, Item.class);
        rebuild.put(rows(dying, items(600, 2)));
        gateway.handle(request -> request.is("_aliases") ? Answer.LOST : request.forward());
        assertThatThrownBy(rebuild::commit).isInstanceOf(DataAccessException.class);
        dying.close();

        survivor.save(new Item("i600", 2));
        assertThat(all(survivor))
                .containsExactlyInAnyOrderElementsOf(items(601, 2).toList());
        try (Stream<Item> keepsTheIndex = survivor.search(Item.class).stream()) {
            survivor.admin().rebuild(Item.class, items(1, 3));
            assertThat(gateway.seen("_aliases").get(0).forward().status()).isEqualTo(404);
            assertThat(keepsTheIndex).hasSize(601);
        }
        assertThat(all(survivor)).containsExactly(new Item("i0", 3));
    }

    @Test
    void streamOutlivesTheRebuildOfAnotherInstance() {
        LuceneTemplate reader = instance(Item.class).template();
        reader.saveAll(items(1_200, 1));
        Iterator<Item> stream = reader.search(Item.class).stream().iterator();
        stream.next();
        instance(Item.class).template().admin().rebuild(Item.class, items(1, 2));
        assertThat(stream).toIterable().hasSize(1_199).allMatch(item -> item.version() == 1);
        instance();
        await().atMost(MINUTE).until(() -> server.indexes().size() == 1);
    }

    @Test
    void deletingManyRowsSwitchesToAnEmptyIndex() {
        LuceneTemplate one = instance(Item.class).template();
        LuceneTemplate other = instance(Item.class).template();
        one.saveAll(items(2_500, 1));
        List<String> before = server.indexes();
        one.deleteAll(Item.class);
        other.save(new Item("after", 1));
        assertThat(all(one)).containsExactly(new Item("after", 1));
        assertThat(server.indexes()).hasSize(1).isNotEqualTo(before);
    }

    @Test
    void deletedIndexIsReportedAndARebuildReplacesIt() {
        TestIndex index = instance(Item.class);
        TestServer.ask("DELETE", "/" + server.indexes().get(0));
        assertThatThrownBy(() -> index.template().save(new Item("1", 1))).hasMessageContaining("is missing");
        assertThatThrownBy(() -> all(index.template())).hasMessageContaining("is missing");
        assertThat(index.engine().status().problem()).contains("is missing");
        assertThat(server.indexes()).isEmpty();
        index.template().admin().rebuild(Item.class, items(1, 2));
        assertThat(all(index.template())).containsExactly(new Item("i0", 2));
    }

    @Test
    void lostCatalogStopsStartUpInsteadOfHidingTheData() {
        instance(Item.class).template().save(new Item("1", 1));
        TestServer.ask("DELETE", "/" + server.prefix() + "-catalog");
        assertThatThrownBy(() -> instance(Item.class))
                .isInstanceOf(SetupException.class)
                .hasMessageContaining("was lost");
        assertThat(server.indexes()).hasSize(1);
    }

    /** As with a database: each write changes the source first, and each rebuild copies the source. */
    @Test
    void writersAndRebuildersEndWithWhatTheSourceHas() {
        Map<String, Item> source = new ConcurrentHashMap<>();
        AtomicInteger rebuilds = new AtomicInteger();
        List<LuceneTemplate> templates = atOnce(4, i -> instance(Item.class).template());
        atOnce(4, i -> {
            Random random = Seeds.random("writersAndRebuilders" + i);
            for (int step = 0; rebuilds.get() < 6; step++) {
                if (i < 2) {
                    write(
                            templates.get(i),
                            source,
                            new Item(i + "-" + random.nextInt(20), step),
                            random.nextInt(3) == 0);
                } else if (tryRebuild(templates.get(i), source)) {
                    rebuilds.incrementAndGet();
                }
            }
            return i;
        });
        assertThat(source).isNotEmpty();
        templates.forEach(template -> assertThat(all(template)).containsExactlyInAnyOrderElementsOf(source.values()));
    }

    private static void write(LuceneTemplate template, Map<String, Item> source, Item item, boolean delete) {
        if (delete) {
            source.remove(item.id());
            template.delete(item);
        } else {
            source.put(item.id(), item);
            template.save(item);
        }
        String own = item.id().substring(0, 2);
        assertThat(template.search(Item.class)
                        .filter(where("id").startsWith(own))
                        .list(99))
                .containsExactlyInAnyOrderElementsOf(source.values().stream()
                        .filter(each -> each.id().startsWith(own))
                        .toList());
    }

    private static boolean tryRebuild(LuceneTemplate template, Map<String, Item> source) {
        try {
            template.admin()
                    .rebuild(Item.class, Stream.of(source).flatMap(lazily -> List.copyOf(lazily.values()).stream()));
            return true;
        } catch (ConcurrencyFailureException otherCameFirst) {
            return false;
        }
    }
}
