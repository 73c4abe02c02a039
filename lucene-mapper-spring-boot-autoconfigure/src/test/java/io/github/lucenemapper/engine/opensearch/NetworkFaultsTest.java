package io.github.lucenemapper.engine.opensearch;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.engine.RowRefusedException;
import io.github.lucenemapper.engine.opensearch.Gateway.Answer;
import io.github.lucenemapper.engine.opensearch.client.ConnectionSettings;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.testing.TestIndex;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.QueryTimeoutException;

/** A real node behind a gateway that spoils some of its answers. */
class NetworkFaultsTest {

    record Memo(String id, @FullText String text) {}

    record Blob(String id, @SearchField(indexed = false) String text) {}

    private static final String BUSY = "{\"type\":\"rejected_execution_exception\",\"reason\":\"the queue is full\"}";

    @AutoClose
    private final TestServer server = new TestServer();

    @AutoClose
    private final Gateway gateway = new Gateway(null);

    private final List<TestIndex> opened = new ArrayList<>();
    private LuceneTemplate template;

    @BeforeEach
    void start() {
        template = open(Duration.ofMinutes(1), Duration.ofMinutes(1));
        template.save(new Memo("first", "running dogs"));
        gateway.seen.clear();
    }

    @AfterEach
    void stop() {
        opened.forEach(TestIndex::close);
    }

    @Test
    void startUpOutlastsADroppedFirstRequest() {
        gateway.handleNext(2, "/", request -> Answer.LOST);

        assertThat(open(Duration.ofMinutes(1), Duration.ofMinutes(1)).count(Memo.class))
                .isOne();
    }

    private LuceneTemplate open(Duration socketTimeout, Duration retryTimeout) {
        ConnectionSettings connection = new ConnectionSettings(
                List.of(gateway.uri().toString()),
                null,
                null,
                null,
                Duration.ofMinutes(1),
                socketTimeout,
                retryTimeout);
        opened.add(server.open(connection, Duration.ofMinutes(1)));
        opened.get(opened.size() - 1).types().model(Memo.class);
        return opened.get(opened.size() - 1).template();
    }

    private LuceneTemplate impatient() {
        return open(Duration.ofMinutes(1), Duration.ZERO);
    }

    private static List<Memo> memos(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Memo("m" + i, "text"))
                .toList();
    }

    @Test
    void busyClusterIsAskedAgainUntilThePatienceEnds() {
        gateway.handleNext(3, "_bulk", request -> new Answer(429, "{\"error\":" + BUSY + "}"));
        template.save(new Memo("2", "cats"));
        assertThat(gateway.seen("_bulk")).hasSize(4);
        assertThat(template.count(Memo.class)).isEqualTo(2);

        LuceneTemplate brief = open(Duration.ofMinutes(1), Duration.ofMillis(100));
        gateway.handle(request -> new Answer(429, "{\"error\":" + BUSY + "}"));
        assertThatThrownBy(() -> brief.save(new Memo("3", "mice"))).hasMessageContainingAll("429", "the queue is full");
    }

    @Test
    void onlyTheItemsThatWereTurnedAwayAreSentAgain() {
        gateway.handleNext(
                1,
                "_bulk",
                request -> request.withBody(request.body().lines().skip(2).collect(Collectors.joining("\n", "", "\n")))
                        .forward()
                        .edited(answer -> answer.withArrayProperty("items")
                                .insert(0, Json.parse("{\"index\":{\"status\":429,\"error\":" + BUSY + "}}"))));
        template.saveAll(memos(3));
        assertThat(gateway.seen("_bulk"))
                .extracting(request -> request.body().lines().count())
                .containsExactly(6L, 2L);
        assertThat(template.findAllById(List.of("m0", "m1", "m2"), Memo.class)).isEqualTo(memos(3));
    }

    @Test
    void refusedItemFailsTheWriteByName() {
        gateway.handleNext(
                1,
                "_bulk",
                request -> request.withBody(request.body().replaceFirst("(?s)(\"m1\".*?)\"type\"", "$1\"unmapped\""))
                        .forward());
        assertThatThrownBy(() -> template.saveAll(memos(3)))
                .isInstanceOf(RowRefusedException.class)
                .hasMessageContainingAll("Memo 'm1'", "strict_dynamic_mapping_exception");
        assertThat(template.findAllById(List.of("m0", "m1", "m2"), Memo.class))
                .extracting(Memo::id)
                .containsExactly("m0", "m2");
    }

    @Test
    void requestThatIsTooLargeIsSplitUntilTheLargeObjectStandsAlone() {
        gateway.handle(request -> request.body().length() > 5_000 ? new Answer(413, "") : request.forward());
        List<Blob> blobs = IntStream.range(0, 6)
                .mapToObj(i -> new Blob("b" + i, "x".repeat(i == 2 ? 6_000 : 2_000)))
                .toList();
        assertThatThrownBy(() -> template.saveAll(blobs))
                .isInstanceOf(RowRefusedException.class)
                .hasMessageContainingAll("Blob 'b2'", "413");
        assertThat(template.count(Blob.class)).isEqualTo(5);
    }

    @Test
    void requestsAreBoundedInBytes() {
        String megabyte = "x".repeat(1 << 20);
        TypeRegistry types = opened.get(0).types();
        opened.get(0)
                .engine()
                .write(IntStream.range(0, 12)
                        .mapToObj(i -> Change.put(types.model(Blob.class).write(new Blob("b" + i, megabyte))))
                        .toList());
        assertThat(gateway.seen("_bulk"))
                .extracting(request -> request.body().length())
                .hasSize(3)
                .allMatch(size -> size <= 5 << 20);
        assertThat(template.count(Blob.class)).isEqualTo(12);
    }

    @Test
    void lostAnswersToWritesAndToChangesOfTheCatalogDoNoHarm() {
        Set<String> answered = ConcurrentHashMap.newKeySet();
        gateway.handle(request -> {
            Answer answer = request.forward();
            boolean changes = request.method().equals("PUT") || request.is("_bulk") || request.is("_aliases");
            return changes && answered.add(request.path() + request.body()) ? Answer.LOST : answer;
        });
        template.save(new Blob("1", "new type"));
        template.admin()
                .rebuild(
                        Memo.class,
                        memos(3).stream()
                                .peek(memo ->
                                        template.deleteMatching(where("id").is("first"), Memo.class)));
        assertThat(template.search(Object.class).list(9))
                .containsExactlyInAnyOrder(
                        new Blob("1", "new type"), memos(3).get(0), memos(3).get(1), memos(3).get(2));
        assertThat(server.indexes()).hasSize(2);
    }

    @Test
    void failedOrSilentShardIsAnErrorAndNotAShortResult() {
        LuceneTemplate impatient = impatient();
        gateway.handleNext(
                1,
                "_search",
                request -> request.forward()
                        .edited(
                                answer -> answer.set(
                                        "_shards",
                                        Json.parse(
                                                "{\"total\":2,\"successful\":1,\"failed\":1,\"failures\":[{\"reason\":{\"type\":\"i_o_exception\",\"reason\":\"bad disk\"}}]}"))));
        assertThatThrownBy(() -> impatient.search(Memo.class).text("dogs").list(9))
                .hasMessageContainingAll("1 of 2 shards", "bad disk");

        gateway.handleNext(
                1,
                "_search",
                request -> request.forward()
                        .edited(answer -> answer.withObjectProperty("_shards").put("total", 2)));
        assertThatThrownBy(() -> impatient.count(Memo.class)).hasMessageContaining("1 of 2 shards");

        gateway.handleNext(
                1,
                "_mget",
                request ->
                        new Answer(200, "{\"docs\":[{\"error\":{\"type\":\"no_shard_available_action_exception\"}}]}"));
        assertThatThrownBy(() -> impatient.findById("first", Memo.class)).hasMessageContaining("no_shard_available");
    }

    @Test
    void searchThatTimedOutIsAnError() {
        gateway.handleNext(1, "_search", request -> request.forward().edited(answer -> answer.put("timed_out", true)));
        assertThatThrownBy(() -> template.search(Memo.class).list(9)).isInstanceOf(QueryTimeoutException.class);
        assertThat(gateway.seen("_search"))
                .singleElement()
                .matches(request -> request.body().contains("\"timeout\":\"30000ms\""));
    }

    @Test
    void silentNodeTimesOut() {
        LuceneTemplate brief = open(Duration.ofSeconds(3), Duration.ofMinutes(1));
        CompletableFuture<Answer> never = new CompletableFuture<>();
        gateway.handleNext(1, "_mget", request -> never.join());
        assertThatThrownBy(() -> brief.findById("first", Memo.class))
                .isInstanceOf(QueryTimeoutException.class)
                .hasMessageContaining("lucene.opensearch.socket-timeout");
        never.complete(Answer.LOST);
        assertThat(brief.findById("first", Memo.class)).isPresent();
    }

    @Test
    void streamThatLostAPageFails() {
        template.saveAll(memos(1_200));
        gateway.handleNext(1, "_search/scroll", request -> {
            request.forward();
            return Answer.LOST;
        });
        assertThatThrownBy(() -> template.search(Memo.class).stream().toList())
                .hasMessageContaining("only 701 of 1201");
    }

    @Test
    void statusReportsAnUnreachableClusterAndRecovers() {
        Engine engine = opened.get(0).engine();
        gateway.handle(request -> Answer.LOST);
        assertThat(engine.status().problem()).contains("cannot be reached");
        gateway.handle(Gateway.Request::forward);
        assertThat(engine.status().problem()).isNull();
        assertThat(engine.status().sizeInBytes()).isPositive();
    }

    @Test
    void otherNodeTakesOver() {
        try (TestIndex index =
                server.open(TestServer.connection(gateway.uri(), TestServer.uri()), Duration.ofMinutes(1))) {
            gateway.handle(request -> Answer.LOST);
            memos(4).forEach(index.template()::save);
            assertThat(index.template().count(Memo.class)).isEqualTo(5);
        }
    }

    @Test
    void interruptedCallFailsAndKeepsItsFlag() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> template.save(new Memo("2", "cats"))).isInstanceOf(DataAccessException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(template.findById("first", Memo.class)).isPresent();
    }
}
