package io.github.lucenemapper.engine.opensearch.client;

import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.util.Set;
import org.springframework.dao.DataAccessResourceFailureException;
import tools.jackson.databind.JsonNode;

/** OpenSearch answered a request, or one item of it, with an error. */
@Internal
public final class ErrorResponseException extends DataAccessResourceFailureException {

    private static final long serialVersionUID = 1L;

    private static final Set<Integer> BUSY_STATUSES = Set.of(429, 502, 503, 504);

    /** What a node that leaves the cluster causes. These come with the status of a lasting fault. */
    private static final Set<String> PASSING_TYPES = Set.of(
            "node_not_connected_exception",
            "node_disconnected_exception",
            "node_closed_exception",
            "connect_transport_exception",
            "no_shard_available_action_exception",
            "illegal_index_shard_state_exception",
            "shard_not_found_exception",
            "rejected_execution_exception");

    private final int status;
    private final transient JsonNode error;

    /** Takes what was asked for, such as "to write Book '7'", and the {@code error} member of the answer. */
    public ErrorResponseException(String request, int status, JsonNode error) {
        super("OpenSearch refused " + request + " with status " + status + describe(error));
        this.status = status;
        this.error = error;
    }

    private static String describe(JsonNode error) {
        JsonNode cause =
                error.path("root_cause").has(0) ? error.path("root_cause").path(0) : error;
        while (cause.has("caused_by")) {
            cause = cause.path("caused_by");
        }
        return cause.has("type")
                ? ": " + cause.path("type").asString() + " "
                        + Quoted.of(cause.path("reason").asString(""))
                : "";
    }

    public int status() {
        return status;
    }

    /** Tells whether the error or one of its causes has this type, such as {@code index_not_found_exception}. */
    public boolean is(String type) {
        return error.findValues("type").stream()
                .anyMatch(found -> found.asString("").equals(type));
    }

    /** Tells whether the reason of the error or of one of its causes has this text. */
    public boolean mentions(String text) {
        return error.findValues("reason").stream()
                .anyMatch(found -> found.asString("").contains(text));
    }

    public boolean isMissingIndex() {
        return is("index_not_found_exception");
    }

    public boolean isMissingDocument() {
        return status == 404 && !isMissingIndex() && !isPassing();
    }

    /** Tells whether the same request may succeed a little later. */
    public boolean isPassing() {
        return BUSY_STATUSES.contains(status) || PASSING_TYPES.stream().anyMatch(this::is);
    }
}
