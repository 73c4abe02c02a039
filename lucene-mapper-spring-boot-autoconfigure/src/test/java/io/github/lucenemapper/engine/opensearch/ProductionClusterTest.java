package io.github.lucenemapper.engine.opensearch;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.engine.opensearch.Gateway.Answer;
import io.github.lucenemapper.engine.opensearch.client.Cluster;
import io.github.lucenemapper.engine.opensearch.client.ConnectionSettings;
import io.github.lucenemapper.engine.opensearch.layout.IndexSettings;
import io.github.lucenemapper.support.SetupException;
import io.github.lucenemapper.testing.TestIndex;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.dao.TransientDataAccessResourceException;

/** Clusters as operators set them up: with narrow permissions, blocks, zones and firewalls. */
@ExtendWith(OutputCaptureExtension.class)
class ProductionClusterTest {

    record Memo(String id, String text) {}

    private static final Duration MINUTE = Duration.ofMinutes(1);

    @AutoClose
    private final TestServer server = new TestServer();

    @AutoClose
    private final Gateway gateway = new Gateway(null);

    private final List<AutoCloseable> opened = new ArrayList<>();

    @BeforeEach
    void needsAServer() {
        TestServer.uri();
    }

    @AfterEach
    void stop() throws Exception {
        for (AutoCloseable each : opened) {
            each.close();
        }
    }

    private <T extends AutoCloseable> T keep(T closeable) {
        opened.add(closeable);
        return closeable;
    }

    private LuceneTemplate start() {
        return keep(server.open(TestServer.connection(gateway.uri()), MINUTE)).template();
    }

    private static Stream<Memo> memos(int count) {
        return IntStream.range(0, count).mapToObj(i -> new Memo("m" + i, "running dogs"));
    }

    @Test
    void answerThatFitsOnePageOpensNoScroll() {
        LuceneTemplate template = start();
        template.saveAll(memos(3));
        assertThat(template.search(Memo.class)
                        .filter(where("text").containsText("ing do"))
                        .count())
                .isEqualTo(3);
        assertThat(template.search(Memo.class).stream().toList()).hasSize(3);
        assertThat(template.deleteMatching(where("id").is("m1"), Memo.class)).isOne();
        assertThat(gateway.seen("scroll")).isEmpty();
    }

    @Test
    void scrollThatMayNotBeClearedIsReportedOnce(CapturedOutput log) {
        LuceneTemplate template = start();
        template.saveAll(memos(501));
        gateway.handle(request ->
                request.method().equals("DELETE") && request.is("scroll") ? new Answer(403, "{}") : request.forward());
        for (int i = 0; i < 2; i++) {
            assertThat(template.search(Memo.class).stream().toList()).hasSize(501);
        }
        assertThat(log.getAll()).containsOnlyOnce("indices:data/read/scroll/clear");
    }

    @Test
    void instanceRestartsAndSearchesWhileTheClusterTakesNoWrites() {
        start().saveAll(memos(2));
        TestServer.ask(
                TestServer.uri(),
                "PUT",
                "/" + server.prefix() + "-*/_settings",
                "{\"index.blocks.read_only_allow_delete\":true}");
        withClusterSettings(
                "\"cluster.blocks.create_index\":true",
                () -> assertThat(start().search(Memo.class).text("dogs").list(9))
                        .hasSize(2));
    }

    @Test
    void twoZonesWithEnforcedBalanceAreServed() {
        String awareness = "\"cluster.routing.allocation.awareness.";
        // Every node has this attribute, so it can stand for the zone.
        String zone = "shard_indexing_pressure_enabled";
        withClusterSettings(
                awareness + "attributes\":\"" + zone + "\"," + awareness + "force." + zone + ".values\":\"true,false\","
                        + awareness + "balance\":true",
                () -> {
                    TestIndex.Options options = new TestIndex.Options();
                    LuceneTemplate template = keep(TestIndex.on(
                                    OpenSearchEngine.open(
                                            TestServer.connection(TestServer.uri()),
                                            new IndexSettings(server.prefix(), 1, 1),
                                            options.analyzers,
                                            options.limits),
                                    options))
                            .template();
                    template.saveAll(memos(2));
                    assertThat(template.count(Memo.class)).isEqualTo(2);
                });
    }

    @Test
    void clusterThatInsistsOnSegmentReplicationIsNamedAsTheLimit() {
        gateway.handle(request -> request.body().contains("replication.type")
                ? new Answer(
                        400,
                        "{\"error\":{\"type\":\"validation_exception\",\"reason\":\"Validation Failed: 1: index setting "
                                + "[index.replication.type] is not allowed to be set as "
                                + "[cluster.index.restrict.replication.type=true];\"}}")
                : request.forward());
        assertThatThrownBy(this::start)
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll("document replication", "remote store");
    }

    @Test
    void connectionThatTimesOutIsTriedAgainAndReportedAsNotSent() throws IOException {
        ServerSocket full = keep(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
        fillBacklog(full);
        Duration connecting = Duration.ofMillis(100);
        Duration retrying = Duration.ofMillis(1_500);
        List<String> uris = List.of("http://127.0.0.1:" + full.getLocalPort());
        Cluster cluster =
                keep(new Cluster(new ConnectionSettings(uris, null, null, null, connecting, MINUTE, retrying)));
        long start = System.nanoTime();
        assertThatThrownBy(() -> cluster.call("DELETE", "/anything"))
                .isInstanceOf(TransientDataAccessResourceException.class)
                .hasMessageContainingAll("was not sent", "connection-timeout");
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(retrying);
    }

    /** The kernel then drops further attempts to connect, as a firewall does. */
    private void fillBacklog(ServerSocket listener) throws IOException {
        try {
            for (int i = 0; i < 100; i++) {
                keep(new Socket()).connect(listener.getLocalSocketAddress(), 200);
            }
        } catch (SocketTimeoutException full) {
            return;
        }
        throw new AssertionError("The backlog never filled");
    }

    private static void withClusterSettings(String settings, Runnable test) {
        assertThat(putClusterSettings(settings)).isTrue();
        try {
            test.run();
        } finally {
            putClusterSettings(settings.replaceAll(":(true|\"[^\"]*\")", ":null"));
        }
    }

    private static boolean putClusterSettings(String settings) {
        return TestServer.ask(TestServer.uri(), "PUT", "/_cluster/settings", "{\"persistent\":{" + settings + "}}")
                .path("acknowledged")
                .asBoolean(false);
    }
}
