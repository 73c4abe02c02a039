package io.github.lucenemapper.engine.opensearch;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.SearchId;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.core.types.Feeder;
import io.github.lucenemapper.engine.opensearch.Gateway.Answer;
import io.github.lucenemapper.engine.opensearch.client.ConnectionSettings;
import io.github.lucenemapper.engine.opensearch.layout.IndexSettings;
import io.github.lucenemapper.support.SetupException;
import io.github.lucenemapper.testing.TestIndex;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Instances of two versions of a class that run together. */
class RollingDeploymentTest {

    @Searchable(name = "Item")
    record Old(String id, String title, String year) {}

    @Searchable(name = "Item")
    record New(
            String id,

            @FullText(analyzer = "english") @SearchField(formerly = "title")
            String heading,

            Integer year,
            String colour) {}

    @Searchable(name = "Item")
    record Third(String id, String heading, Long year) {}

    @Searchable(name = "Item")
    record Rekeyed(@SearchId String title, String year) {}

    @Searchable(name = "Product", formerly = "Item")
    record Renamed(String id, String title, String year) {}

    @Searchable(name = "Item")
    record Unstored(
            String id,
            String title,
            @FullText(stored = false) String year) {}

    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Duration SHORT = Duration.ofSeconds(5);

    @AutoClose
    private final TestServer server = new TestServer();

    @AutoClose
    private final Gateway gateway = new Gateway(null);

    private final List<TestIndex> instances = new CopyOnWriteArrayList<>();

    @BeforeEach
    void needsAServer() {
        TestServer.uri();
    }

    @AfterEach
    void stop() {
        instances.forEach(TestIndex::close);
    }

    private TestIndex keep(TestIndex instance) {
        instances.add(instance);
        return instance;
    }

    private TestIndex start(Class<?> type, Duration lease) {
        return start(new TestIndex.Options().declare(type), lease);
    }

    private TestIndex start(TestIndex.Options options, Duration lease) {
        return keep(server.open(TestServer.connection(TestServer.uri()), lease, options));
    }

    private TestIndex rollBackTo(Class<?> type) {
        TestIndex.Options options = new TestIndex.Options().declare(type);
        IndexSettings settings = new IndexSettings(server.prefix(), 1, 0, true);
        return keep(TestIndex.on(
                OpenSearchEngine.open(
                        TestServer.connection(TestServer.uri()), settings, options.analyzers, options.limits, SHORT),
                options));
    }

    private static <T> List<T> all(TestIndex instance, Class<T> type) {
        return instance.template().search(type).list(100);
    }

    private void awaitOneIndex() {
        await().atMost(MINUTE).until(() -> server.indexes().size() == 1);
    }

    @Test
    void eachVersionSeesTheOthersWritesAtOnce() {
        TestIndex old = start(Old.class, MINUTE);
        old.template().saveAll(List.of(new Old("1", "dunes", "1965"), new Old("2", "emma", "1815")));
        TestIndex upgraded = start(New.class, MINUTE);

        upgraded.template().save(new New("3", "walking", 2001, "red"));
        assertThat(old.template().search(Old.class).text("walking").list(9))
                .containsExactly(new Old("3", "walking", "2001"));
        old.template().save(new Old("4", "running", "1999"));
        assertThat(upgraded.template().search(New.class).text("runs").list(9))
                .containsExactly(new New("4", "running", 1999, null));
        assertThat(upgraded.template().deleteMatching(where("year").lessThan(1900), New.class))
                .isOne();
        old.template().deleteById("1", Old.class);
        assertThat(upgraded.template().findById("1", New.class)).isEmpty();
        assertThat(all(old, Old.class)).extracting(Old::id).containsExactly("3", "4");

        old.template().admin().rebuild(Old.class, Stream.of(new Old("4", "a\ud800", "1"), new Old("5", "b", "2")));
        assertThat(all(upgraded, New.class))
                .containsExactly(new New("4", "a\ud800", 1, null), new New("5", "b", 2, null));
        upgraded.template().deleteAll(New.class);
        assertThat(old.template().count(Old.class)).isZero();
    }

    @Test
    void oldInstanceThatRestartsUndoesNothingHoweverLateItComes() {
        TestIndex old = start(Old.class, SHORT);
        old.template().save(new Old("1", "dunes", "1965"));
        TestIndex upgraded = start(New.class, SHORT);
        upgraded.template().save(new New("2", "emma", 1815, "red"));
        old.template().save(new Old("3", "last words", "3"));
        old.close();
        awaitOneIndex();
        List<String> newest = server.indexes();

        TestIndex late = start(Old.class, SHORT);
        late.template().deleteById("1", Old.class);
        assertThat(all(late, Old.class)).containsExactly(new Old("2", "emma", "1815"), new Old("3", "last words", "3"));
        assertThat(all(upgraded, New.class))
                .containsExactly(new New("2", "emma", 1815, "red"), new New("3", "last words", 3, null));
        late.close();
        awaitOneIndex();
        assertThat(server.indexes()).isEqualTo(newest);
    }

    @Test
    void rollingBackOnPurposeRetiresTheNewVersion() {
        start(Old.class, MINUTE).close();
        TestIndex upgraded = start(New.class, SHORT);
        upgraded.template().save(new New("1", "emma", 1815, "red"));
        List<String> abandoned = server.indexes();
        TestIndex old = rollBackTo(Old.class);
        upgraded.template().save(new New("2", "dunes", 1965, null));
        upgraded.close();
        awaitOneIndex();
        assertThat(server.indexes()).doesNotContainAnyElementsOf(abandoned);
        assertThat(all(old, Old.class)).containsExactly(new Old("1", "emma", "1815"), new Old("2", "dunes", "1965"));
    }

    @Test
    void writesDuringTheMigrationAreKeptEvenIfTheirInstanceStopsBeforeItEnds() {
        TestIndex old = start(Old.class, MINUTE);
        old.template().saveAll(List.of(new Old("1", "a", "1"), new Old("2", "b", "2")));
        gateway.handleNext(1, "_bulk", request -> {
            old.template().save(new Old("1", "changed", "1"));
            old.template().deleteMatching(where("id").is("2"), Old.class);
            old.close();
            return request.forward();
        });
        TestIndex upgraded = keep(
                server.open(TestServer.connection(gateway.uri()), MINUTE, new TestIndex.Options().declare(New.class)));
        assertThat(all(upgraded, New.class)).containsExactly(new New("1", "changed", 1, null));
    }

    @Test
    void thirdVersionGetsTheWritesThatTheSecondNeverConverted() {
        TestIndex old = start(Old.class, MINUTE);
        start(New.class, SHORT).close();
        old.template().save(new Old("1", "dunes", "1965"));
        assertThat(all(start(Third.class, SHORT), Third.class))
                .extracting(Third::year)
                .containsExactly(1965L);
    }

    @Test
    void renamedClassIsRolledOutAndUnstoredValuesAreForwarded() {
        TestIndex old = start(Unstored.class, MINUTE);
        TestIndex renamed = start(Renamed.class, SHORT);
        old.template().save(new Unstored("1", "dunes", "1965"));
        assertThat(all(renamed, Renamed.class)).containsExactly(new Renamed("1", "dunes", "1965"));
        old.close();
        awaitOneIndex();

        TestIndex late = start(Unstored.class, SHORT);
        late.template().save(new Unstored("2", "emma", "1815"));
        assertThat(late.template().search(Unstored.class).text("1965").count()).isOne();
        assertThat(renamed.template().admin().stats().objectsByType()).containsOnlyKeys("Product");
        assertThat(renamed.template().count(Renamed.class)).isEqualTo(2);
    }

    @Test
    void changeThatCannotBeRolledIsRefusedAndChangesNothing() {
        TestIndex old = start(Old.class, MINUTE);
        old.template().save(new Old("1", "beowulf", "long ago"));
        List<String> before = server.indexes();
        assertThatThrownBy(() -> start(Rekeyed.class, MINUTE))
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll("other ids", "cannot be rolled", "nothing was changed");
        assertThatThrownBy(() -> start(new TestIndex.Options().source(New.class, Stream::empty), MINUTE))
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll("long ago", "cannot be rolled", "nothing was changed");
        assertThat(server.indexes()).isEqualTo(before);
        assertThat(all(old, Old.class)).hasSize(1);

        old.close();
        start(Rekeyed.class, MINUTE).close();
        assertThatThrownBy(() -> start(Old.class, MINUTE)).hasMessageContaining("lucene.opensearch.roll-back");
        assertThat(all(rollBackTo(Old.class), Old.class)).containsExactly(new Old("1", "beowulf", "long ago"));
    }

    @Test
    void valueThatTheNewVersionCannotTakeIsKeptAndReported() {
        TestIndex old = start(Old.class, MINUTE);
        TestIndex upgraded = start(New.class, SHORT);
        old.template().saveAll(List.of(new Old("1", "beowulf", "long ago"), new Old("2", "emma", "1815")));
        assertThat(upgraded.template().findAllById(List.of("1", "2"), New.class))
                .containsExactly(new New("2", "emma", 1815, null));
        upgraded.template().admin().reindex(New.class);
        assertThat(upgraded.engine().status().problem()).contains("'1'", "cannot take");
        assertThat(all(old, Old.class)).hasSize(2);
        old.template().save(new Old("1", "beowulf", "1000"));
        assertThat(all(upgraded, New.class)).hasSize(2);
        assertThat(upgraded.engine().status().problem()).isNull();
    }

    @Test
    void instanceThatWasCutOffIsDownUntilItHasBuiltItsIndexAgain() {
        ConnectionSettings connection = new ConnectionSettings(
                List.of(gateway.uri().toString()), null, null, null, MINUTE, MINUTE, Duration.ZERO);
        TestIndex old =
                keep(server.open(connection, Duration.ofSeconds(3), new TestIndex.Options().declare(Old.class)));
        TestIndex upgraded = start(New.class, SHORT);
        gateway.handle(request -> Answer.LOST);
        awaitOneIndex();
        upgraded.template().save(new New("1", "emma", 1815, "red"));

        gateway.handle(
                request -> request.method().equals("PUT") && !request.is("_doc") ? Answer.LOST : request.forward());
        assertThat(old.engine().status().problem()).contains("No index serves this instance's version of Item");
        gateway.handle(Gateway.Request::forward);
        await().atMost(MINUTE).until(() -> old.engine().status().problem() == null);
        assertThat(all(old, Old.class)).containsExactly(new Old("1", "emma", "1815"));
    }

    @Test
    void instanceWaitsForAnotherThatLoadsANewEntity() {
        CompletableFuture<Void> loading = new CompletableFuture<>();
        TestIndex.Options slow = table(() -> {
            loading.complete(null);
            await().atMost(MINUTE).until(() -> gateway.seen("_doc/catalog").size() > 9);
            return Stream.of(new Old("1", "dunes", "1965"));
        });
        CompletableFuture<TestIndex> first = CompletableFuture.supplyAsync(() -> start(slow, MINUTE));
        loading.join();
        TestIndex second = keep(server.open(TestServer.connection(gateway.uri()), MINUTE, table(Stream::empty)));
        assertThat(second.template().count(Old.class)).isOne();
        assertThat(first.join().template().count(Old.class)).isOne();
    }

    @Test
    void newEntityIsLoadedAgainOnceTheInstancesThatIgnoreItHaveStopped() {
        List<Old> rows = new CopyOnWriteArrayList<>();
        TestIndex unaware = start(new TestIndex.Options(), MINUTE);
        TestIndex upgraded = start(table(rows::stream), SHORT);
        rows.add(new Old("1", "dunes", "1965"));
        unaware.close();
        await().atMost(MINUTE).until(() -> upgraded.template().count(Old.class) == 1);
    }

    private static TestIndex.Options table(Supplier<Stream<?>> rows) {
        TestIndex.Options options = new TestIndex.Options();
        options.feeders.add(new Feeder() {
            @Override
            public boolean feeds(Class<?> type) {
                return type == Old.class;
            }

            @Override
            public Collection<Class<?>> types() {
                return List.of(Old.class);
            }

            @Override
            public Stream<?> load(Class<?> type) {
                return rows.get();
            }

            @Override
            public boolean ownsObjects() {
                return true;
            }
        });
        return options;
    }
}
