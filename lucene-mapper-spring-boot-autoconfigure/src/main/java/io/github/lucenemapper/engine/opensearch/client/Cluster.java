package io.github.lucenemapper.engine.opensearch.client;

import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import io.github.lucenemapper.support.SetupException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.opensearch.client.opensearch.generic.Body;
import org.opensearch.client.opensearch.generic.OpenSearchGenericClient;
import org.opensearch.client.opensearch.generic.Requests;
import org.opensearch.client.opensearch.generic.Response;
import org.opensearch.client.transport.OpenSearchTransport;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.PermissionDeniedDataAccessException;
import org.springframework.dao.TransientDataAccessResourceException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The connection to a cluster, shared by all threads. A request whose answer is lost is sent again, to another node if
 * there is one, so every request must be safe to apply twice.
 */
@Internal
public final class Cluster implements AutoCloseable {

    private static final Log log = LogFactory.getLog(Cluster.class);
    private static final String LINES = "application/x-ndjson";
    private static final Pattern SUPPORTED_VERSIONS = Pattern.compile("(2\\.19|3)\\..*");
    private static final Duration START_PATIENCE = Duration.ofSeconds(1);

    private final OpenSearchTransport transport;
    private final OpenSearchGenericClient client;
    private final String address;
    private final Responses answers;
    private final Duration retryTimeout;
    private final AtomicBoolean scrollDenialReported = new AtomicBoolean();
    private volatile int majorVersion;
    private volatile boolean closed;

    public Cluster(ConnectionSettings settings) {
        this.transport = Transports.open(settings);
        this.client = new OpenSearchGenericClient(transport);
        this.address = String.join(", ", settings.uris());
        this.answers = new Responses(address, settings.socketTimeout());
        this.retryTimeout = settings.retryTimeout();
    }

    /**
     * Makes sure that a supported OpenSearch answers. It outlasts a dropped request, but waits for no cluster to come up.
     *
     * @throws SetupException if none does
     */
    public void connect() {
        JsonNode version;
        try {
            version = retrying(new Backoff(START_PATIENCE), () -> callOnce("GET", "/"))
                    .path("version");
        } catch (SetupException e) {
            throw e;
        } catch (DataAccessException e) {
            throw new SetupException(
                    String.valueOf(e.getMessage()),
                    "Check that the cluster runs, and the settings under lucene.opensearch.",
                    e);
        }
        String number = version.path("number").asString("");
        if (!version.path("distribution").asString("").equals("opensearch")
                || !SUPPORTED_VERSIONS.matcher(number).matches()) {
            throw new SetupException(
                    "The server at " + address + " is not OpenSearch 2.19 or 3. It reports the version "
                            + Quoted.of(number) + ".",
                    "Point lucene.opensearch.uris at such a cluster.");
        }
        majorVersion = Integer.parseInt(number.substring(0, number.indexOf('.')));
    }

    public int majorVersion() {
        return majorVersion;
    }

    public Backoff backoff() {
        return new Backoff(retryTimeout);
    }

    public JsonNode call(String method, String path) {
        return retrying(() -> callOnce(method, path));
    }

    /**
     * Returns the answer to a request, which is tried again while the cluster is busy or out of reach.
     *
     * @throws ErrorResponseException if the answer is an error
     */
    public JsonNode call(String method, String path, JsonNode body) {
        Body content = content(body);
        return retrying(() -> send(method, path, content));
    }

    /** Makes one attempt on each node at most. */
    public JsonNode callOnce(String method, String path) {
        return send(method, path, null);
    }

    public JsonNode callOnce(String method, String path, JsonNode body) {
        return send(method, path, content(body));
    }

    private static Body content(JsonNode json) {
        return Body.from(Json.bytes(json), "application/json");
    }

    /** Makes a request that runs on many shards, and fails unless every one of them has answered in full. */
    public JsonNode callShards(String method, String path, @Nullable JsonNode body) {
        Body content = body == null ? null : content(body);
        return retrying(() -> Responses.requireWhole(send(method, path, content), path));
    }

    /** Asks for documents by id. A shard out of reach shows as an error on them, which must not pass for absence. */
    public JsonNode documents(String path, JsonNode body) {
        Body content = content(body);
        return retrying(() -> {
            JsonNode documents = send("POST", path, content).required("docs");
            documents.forEach(document -> Responses.requireWhole(document, path));
            return documents;
        });
    }

    /** Runs many searches in one request, and returns their answers, each of them whole. */
    public List<JsonNode> searchEach(String indexes, List<ObjectNode> searches) {
        ByteArrayOutputStream lines = new ByteArrayOutputStream();
        for (ObjectNode search : searches) {
            lines.writeBytes(Json.lines(Json.object(), search));
        }
        String path = "/" + indexes + "/_msearch";
        Body content = Body.from(lines.toByteArray(), LINES);
        return retrying(() -> send("POST", path, content)
                .required("responses")
                .valueStream()
                .map(answer -> Responses.requireWhole(answer, path))
                .toList());
    }

    JsonNode callWithLines(String path, byte[] lines) {
        Body content = Body.from(lines, LINES);
        return retrying(() -> send("POST", path, content));
    }

    private <T> T retrying(Supplier<T> attempt) {
        return retrying(backoff(), attempt);
    }

    private <T> T retrying(Backoff backoff, Supplier<T> attempt) {
        DataAccessException reported = null;
        while (true) {
            try {
                return attempt.get();
            } catch (ErrorResponseException e) {
                if (!e.isPassing()) {
                    throw e;
                }
                reported = e;
            } catch (NotSentException e) {
                // "Not sent" must be true of every attempt.
                reported = reported == null ? e : reported;
            } catch (TransientDataAccessResourceException e) {
                reported = e;
            }
            backoff.pauseOrThrow(reported);
            log.debug("Trying again after: " + reported.getMessage());
        }
    }

    /** Releases a scroll. One that cannot be released expires by itself, and until then takes up a slot on its nodes. */
    void clearScroll(String id) {
        try {
            callOnce("DELETE", "/_search/scroll", Json.object().put("scroll_id", id));
        } catch (PermissionDeniedDataAccessException e) {
            if (!scrollDenialReported.getAndSet(true)) {
                log.warn("Scrolls stay open until they expire, and a node refuses new ones when it has too many. Give "
                        + "the user the cluster permission indices:data/read/scroll/clear. " + e.getMessage());
            }
        } catch (DataAccessException e) {
            log.debug("Could not release a scroll", e);
        }
    }

    private JsonNode send(String method, String path, @Nullable Body body) {
        if (closed) {
            throw new DataAccessResourceFailureException("The connection to OpenSearch has been closed.");
        }
        String request = method + " " + Responses.withoutQuery(path);
        try (Response response = client.executeAsync(Requests.create(method, path, List.of(), Map.of(), body))
                .get()) {
            JsonNode answer =
                    Responses.parse(response.getBody().map(Body::bodyAsBytes).orElseGet(() -> new byte[0]));
            if (response.getStatus() >= 300) {
                throw new ErrorResponseException(request, response.getStatus(), answer.path("error"));
            }
            if (!answer.isObject()) {
                throw new DataAccessResourceFailureException(
                        "The answer from " + address + " to " + request + " is not OpenSearch's JSON.");
            }
            return answer;
        } catch (InterruptedException e) {
            throw Backoff.interrupted(e);
        } catch (ExecutionException | IOException e) {
            throw answers.translate(request, e);
        }
    }

    @Override
    public void close() {
        closed = true;
        try {
            transport.close();
        } catch (IOException e) {
            log.warn("Could not close the connection to OpenSearch", e);
        }
    }
}
