package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.engine.opensearch.client.ConnectionSettings;
import io.github.lucenemapper.engine.opensearch.layout.IndexSettings;
import io.github.lucenemapper.testing.TestIndex;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One OpenSearch node for all tests of a JVM, on which each test has a prefix of its own. */
public final class TestServer implements AutoCloseable {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static TestNode shared;

    private final String prefix = "test-" + UUID.randomUUID().toString().substring(0, 8);
    private boolean used;

    /** Returns the node's address, and starts it if need be. {@code -Dopensearch.port} names one that runs already. */
    public static synchronized URI uri() {
        Integer port = Integer.getInteger("opensearch.port");
        if (port != null) {
            return URI.create("http://127.0.0.1:" + port);
        }
        if (shared == null) {
            shared = new TestNode(Map.of("discovery.type", "single-node"), true);
        }
        return shared.uri();
    }

    public String prefix() {
        uri();
        used = true;
        return prefix;
    }

    /** Returns the settings that put an application on this test's indexes. */
    public String[] properties() {
        return new String[] {
            "lucene.engine=opensearch", "lucene.opensearch.uris=" + uri(), "lucene.opensearch.index-prefix=" + prefix()
        };
    }

    /** Starts one more instance of the application. */
    public TestIndex open(TestIndex.Options options) {
        return open(options, 1);
    }

    public TestIndex open(TestIndex.Options options, int shards) {
        return TestIndex.on(
                OpenSearchEngine.open(
                        connection(uri()), new IndexSettings(prefix(), shards, 0), options.analyzers, options.limits),
                options);
    }

    TestIndex open(ConnectionSettings connection, Duration lease) {
        return open(connection, lease, new TestIndex.Options());
    }

    TestIndex open(ConnectionSettings connection, Duration lease, TestIndex.Options options) {
        return TestIndex.on(
                OpenSearchEngine.open(
                        connection, new IndexSettings(prefix(), 1, 0), options.analyzers, options.limits, lease),
                options);
    }

    static ConnectionSettings connection(URI... nodes) {
        Duration minute = Duration.ofMinutes(1);
        return new ConnectionSettings(
                Stream.of(nodes).map(URI::toString).toList(), null, null, null, minute, minute, minute);
    }

    /** Returns the names of this test's indexes, apart from the catalog. */
    List<String> indexes() {
        return ask("GET", "/" + prefix() + "-*/_alias").propertyNames().stream()
                .filter(name -> !name.endsWith("-catalog"))
                .toList();
    }

    static JsonNode ask(String method, String path) {
        return ask(uri(), method, path, "");
    }

    /** Asks a node directly, not through the code under test. */
    static JsonNode ask(URI node, String method, String path, String body) {
        return JsonMapper.shared()
                .readTree(send(node, method, path, "application/json", body.getBytes(StandardCharsets.UTF_8))
                        .body());
    }

    static HttpResponse<String> send(URI node, String method, String path, String contentType, byte[] body) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(node + path))
                .header("Content-Type", contentType)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        return HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
    }

    @Override
    public void close() {
        if (used) {
            ask("DELETE", "/" + prefix + "-*");
        }
    }
}
