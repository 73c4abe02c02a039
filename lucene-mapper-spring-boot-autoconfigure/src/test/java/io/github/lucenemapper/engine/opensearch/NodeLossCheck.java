package io.github.lucenemapper.engine.opensearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.engine.opensearch.client.ConnectionSettings;
import io.github.lucenemapper.engine.opensearch.layout.IndexSettings;
import io.github.lucenemapper.testing.TestIndex;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.dao.DataAccessException;
import tools.jackson.databind.JsonNode;

/**
 * Kills the node of a three-node cluster that is its manager and holds a primary shard, while several threads write. It
 * is too heavy for every build, so its name keeps it out; docs/reliability-tests.md has the command.
 */
class NodeLossCheck {

    record Entry(String id, int value) {}

    private static final Duration LONG = Duration.ofMinutes(5);
    private static final int WRITERS = 4;
    private static final int WRITES_BEFORE_AND_AFTER = 500;

    private final List<TestNode> nodes = new ArrayList<>();
    private final Set<Entry> acknowledged = ConcurrentHashMap.newKeySet();
    private final AtomicInteger failed = new AtomicInteger();
    private volatile boolean writing = true;

    @AfterEach
    void stop() {
        writing = false;
        nodes.forEach(TestNode::close);
    }

    @Test
    void noAcknowledgedWriteIsLost() throws IOException {
        URI[] uris = startCluster();
        TestIndex.Options options = new TestIndex.Options().declare(Entry.class);
        ConnectionSettings defaults = new ConnectionSettings(
                Stream.of(uris).map(URI::toString).toList(),
                null,
                null,
                null,
                Duration.ofSeconds(5),
                Duration.ofSeconds(60),
                Duration.ofSeconds(30));
        Engine engine =
                OpenSearchEngine.open(defaults, new IndexSettings("check", 3, 1), options.analyzers, options.limits);
        try (TestIndex index = TestIndex.on(engine, options)) {
            await().atMost(LONG)
                    .until(() -> ask(uris[0], "/_cluster/health")
                            .path("status")
                            .asString("")
                            .equals("green"));
            String manager = ask(uris[0], "/_cat/cluster_manager?format=json")
                    .get(0)
                    .get("node")
                    .asString();
            assertThat(ask(uris[0], "/_cat/shards/check-entry*?format=json"))
                    .anyMatch(shard -> shard.get("node").asString().equals(manager)
                            && shard.get("prirep").asString().equals("p"));

            List<CompletableFuture<Void>> writers = IntStream.range(0, WRITERS)
                    .mapToObj(writer -> CompletableFuture.runAsync(
                            () -> write(index.template(), writer), work -> new Thread(work).start()))
                    .toList();
            await().atMost(LONG).until(() -> acknowledged.size() >= WRITES_BEFORE_AND_AFTER);
            nodes.get(Integer.parseInt(manager.substring("node".length()))).kill();
            int before = acknowledged.size();
            await().atMost(LONG).until(() -> acknowledged.size() >= before + WRITES_BEFORE_AND_AFTER);
            writing = false;
            writers.forEach(CompletableFuture::join);

            Set<Entry> lost = new HashSet<>(acknowledged);
            index.template().search(Entry.class).stream().forEach(lost::remove);
            System.out.printf(
                    "%d writes acknowledged, %d of them before the kill; %d failed; %d lost%n",
                    acknowledged.size(), before, failed.get(), lost.size());
            assertThat(lost).isEmpty();
        }
    }

    private void write(LuceneTemplate template, int writer) {
        for (int i = 0; writing; i++) {
            try {
                acknowledged.add(template.save(new Entry(writer + "-" + i, i)));
            } catch (DataAccessException e) {
                System.out.println("A write failed: " + e.getMessage());
                failed.incrementAndGet();
            }
        }
    }

    private URI[] startCluster() throws IOException {
        List<Integer> ports = new ArrayList<>();
        while (ports.size() < 3) {
            try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                ports.add(free.getLocalPort());
            }
        }
        for (int port : ports) {
            nodes.add(new TestNode(
                    Map.of(
                            "node.name",
                            "node" + nodes.size(),
                            "transport.port",
                            Integer.toString(port),
                            "discovery.seed_hosts",
                            ports.stream()
                                    .map(each -> "\"127.0.0.1:" + each + "\"")
                                    .toList()
                                    .toString(),
                            "cluster.initial_cluster_manager_nodes",
                            "[node0, node1, node2]"),
                    false));
        }
        URI[] uris = nodes.stream().map(TestNode::uri).toArray(URI[]::new);
        await().atMost(LONG)
                .until(() ->
                        ask(uris[0], "/_cluster/health").path("number_of_nodes").asInt(0) == 3);
        return uris;
    }

    private static JsonNode ask(URI node, String path) {
        return TestServer.ask(node, "GET", path, "");
    }
}
