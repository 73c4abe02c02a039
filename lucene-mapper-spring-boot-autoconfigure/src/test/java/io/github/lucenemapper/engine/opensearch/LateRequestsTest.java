package io.github.lucenemapper.engine.opensearch;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.engine.opensearch.Gateway.Answer;
import io.github.lucenemapper.engine.opensearch.Gateway.Request;
import io.github.lucenemapper.engine.opensearch.client.ConnectionSettings;
import io.github.lucenemapper.testing.TestIndex;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.dao.DataAccessException;

/** Requests that reach the cluster after their sender has moved on. */
class LateRequestsTest {

    record Memo(String id, String text) {}

    private static final Duration MINUTE = Duration.ofMinutes(1);

    @AutoClose
    private final TestServer server = new TestServer();

    @AutoClose
    private final Gateway gateway = new Gateway(null);

    private TestIndex open(Duration socketTimeout, Duration retryTimeout, Gateway... nodes) {
        List<String> uris =
                List.of(nodes).stream().map(node -> node.uri().toString()).toList();
        TestIndex index = server.open(
                new ConnectionSettings(uris, null, null, null, MINUTE, socketTimeout, retryTimeout), MINUTE);
        index.types().model(Memo.class);
        return index;
    }

    @BeforeEach
    void needsAServer() {
        TestServer.uri();
    }

    private Request lastWrite() {
        List<Request> writes = gateway.seen("_bulk");
        return writes.get(writes.size() - 1);
    }

    @Test
    void saveThatOneNodeStalledDoesNotUndoALaterDeletion() {
        open(MINUTE, MINUTE, gateway).close();
        CompletableFuture<Request> stalled = new CompletableFuture<>();
        CompletableFuture<Answer> released = new CompletableFuture<>();
        try (Gateway second = new Gateway(null);
                TestIndex index = open(Duration.ofSeconds(2), MINUTE, gateway, second)) {
            List.of(gateway, second)
                    .forEach(node -> node.handle(request ->
                            request.is("_bulk") && stalled.complete(request) ? released.join() : request.forward()));
            index.template().save(new Memo("1", "first"));
            index.template().deleteById("1", Memo.class);
            released.complete(stalled.join().forward());
            assertThat(index.template().findById("1", Memo.class)).isEmpty();
        }
    }

    @Test
    void everyWriteMayArriveAgainAfterAllLaterOnes() {
        try (TestIndex one = open(MINUTE, MINUTE, gateway);
                TestIndex other = open(MINUTE, MINUTE, gateway)) {
            one.template().saveAll(List.of(new Memo("1", "a"), new Memo("2", "a"), new Memo("3", "a")));
            other.template().save(new Memo("1", "b"));
            other.template().deleteById("2", Memo.class);
            one.template().save(new Memo("2", "c"));
            other.template().deleteMatching(where("id").is("3"), Memo.class);
            for (Request late : gateway.seen("_bulk")) {
                late.forward();
                assertThat(one.template().search(Memo.class).list(9))
                        .containsExactly(new Memo("1", "b"), new Memo("2", "c"));
            }
        }
    }

    @Test
    void saveThatFailedLosesToTheNextOneWhenItArrivesAfterAll() {
        try (TestIndex index = open(MINUTE, Duration.ZERO, gateway)) {
            LuceneTemplate template = index.template();
            gateway.handleNext(1, "_bulk", request -> Answer.LOST);
            assertThatThrownBy(() -> template.save(new Memo("1", "failed"))).isInstanceOf(DataAccessException.class);
            Request late = lastWrite();
            template.save(new Memo("1", "acknowledged"));
            late.forward();
            assertThat(template.findById("1", Memo.class)).contains(new Memo("1", "acknowledged"));
        }
    }

    @Test
    void writeWinsOverAnEarlierOneFromAClockThatIsAhead() {
        try (TestIndex index = open(MINUTE, MINUTE, gateway)) {
            index.template().save(new Memo("1", "ahead"));
            Request ahead = lastWrite();
            ahead.withBody(ahead.body().replaceFirst("\"version\":\\d", "\"version\":5"))
                    .forward();
            index.template().save(new Memo("1", "later"));
            assertThat(index.template().findById("1", Memo.class)).contains(new Memo("1", "later"));
        }
    }
}
