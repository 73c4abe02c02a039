package io.github.lucenemapper.benchmarks.ranking;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A running Meilisearch with its default rules. The books go into an index of their own, which is deleted afterwards. */
final class MeilisearchRanker implements AutoCloseable {

    private static final long POLL_MILLIS = 100;

    private final HttpClient client = HttpClient.newHttpClient();
    private final URI server;
    private final String index = "/indexes/known-items-" + UUID.randomUUID();

    MeilisearchRanker(URI server) {
        this.server = server;
    }

    String name() {
        return "Meilisearch "
                + call("GET", "/version", Map.of()).path("pkgVersion").asString("");
    }

    void load(List<KnownItems.Book> books) throws InterruptedException {
        await(call("PUT", index + "/settings/searchable-attributes", List.of("title", "authors")));
        await(call("POST", index + "/documents?primaryKey=id", books));
    }

    Optional<String> firstHit(String text) {
        return call("POST", index + "/search", Map.of("q", text, "limit", 1))
                .at("/hits/0/id")
                .stringValueOpt();
    }

    /** Returns the number of hits among the best so many, which it fetches whole. */
    int hits(String text, int max) {
        return call("POST", index + "/search", Map.of("q", text, "limit", max))
                .path("hits")
                .size();
    }

    private void await(JsonNode accepted) throws InterruptedException {
        while (true) {
            JsonNode task = call("GET", "/tasks/" + accepted.required("taskUid").asLong(), Map.of());
            switch (task.required("status").stringValue()) {
                case "enqueued", "processing" -> Thread.sleep(POLL_MILLIS);
                case "succeeded" -> {
                    return;
                }
                default ->
                    throw new UncheckedIOException(new IOException("Meilisearch did not finish a task: " + task));
            }
        }
    }

    private JsonNode call(String method, String path, Object body) {
        HttpRequest.BodyPublisher json = method.startsWith("P")
                ? HttpRequest.BodyPublishers.ofString(JsonMapper.shared().writeValueAsString(body))
                : HttpRequest.BodyPublishers.noBody();
        HttpRequest request = HttpRequest.newBuilder(server.resolve(path))
                .header("Content-Type", "application/json")
                .method(method, json)
                .build();
        try {
            HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
            if (response.statusCode() >= 300) {
                throw new IOException(response.body());
            }
            return JsonMapper.shared().readTree(response.body());
        } catch (IOException e) {
            throw new UncheckedIOException("Meilisearch at " + server + " did not answer " + path + ": " + e, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        call("DELETE", index, Map.of());
    }
}
