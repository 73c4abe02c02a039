package io.github.lucenemapper.engine.opensearch.client;

import io.github.lucenemapper.support.SetupException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.stream.Stream;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.apache.hc.client5.http.ConnectTimeoutException;
import org.jspecify.annotations.Nullable;
import org.opensearch.client.transport.httpclient5.ResponseException;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.PermissionDeniedDataAccessException;
import org.springframework.dao.QueryTimeoutException;
import org.springframework.dao.TransientDataAccessResourceException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** Reads what the cluster at an address answers, and turns each kind of failure into its exception. */
record Responses(String address, Duration socketTimeout) {

    static JsonNode requireWhole(JsonNode answer, String path) {
        if (answer.has("error")) {
            throw refusal(withoutQuery(path), answer.path("status").asInt(500), answer.required("error"));
        }
        if (answer.path("timed_out").asBoolean(false)) {
            throw searchTimedOut(null);
        }
        JsonNode shards = answer.path("_shards");
        // A shard with no copy to ask is not counted as failed. A refresh counts replicas that are unassigned.
        boolean unanswered = answer.has("hits")
                && shards.path("successful").asInt(0) < shards.path("total").asInt(0);
        if (shards.path("failed").asInt(0) > 0 || unanswered) {
            throw new ErrorResponseException(
                    "a part of " + withoutQuery(path) + " (" + shards.path("successful") + " of " + shards.path("total")
                            + " shards answered)",
                    shards.has("failures") ? 500 : 503,
                    shards.path("failures").path(0).path("reason"));
        }
        return answer;
    }

    private static QueryTimeoutException searchTimedOut(@Nullable Throwable cause) {
        return new QueryTimeoutException(
                "The search ran out of time on OpenSearch. Narrow it, or raise lucene.limits.search-timeout.", cause);
    }

    DataAccessException translate(String request, Exception failure) {
        Throwable root = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof ResponseException response) {
                return refusal(request, response);
            }
            if (cause instanceof SSLHandshakeException || cause instanceof SSLPeerUnverifiedException) {
                return new SetupException(
                        "No trusted TLS connection to " + address + " could be made: " + cause.getMessage() + ".",
                        "Set lucene.opensearch.ssl.bundle to a bundle that trusts the cluster's certificate, and use a host name that the certificate has.",
                        cause);
            }
            root = cause;
        }
        if (neverConnected(failure)) {
            return new NotSentException(address, request, root);
        }
        if (root instanceof SocketTimeoutException && !(root instanceof ConnectTimeoutException)) {
            return new QueryTimeoutException(
                    "OpenSearch at " + address + " did not answer " + request + " within " + socketTimeout.toMillis()
                            + " ms (lucene.opensearch.socket-timeout). If it was a write, it may still be applied.",
                    root);
        }
        return new TransientDataAccessResourceException(
                "OpenSearch at " + address + " cannot be reached: " + root + ". If " + request
                        + " was a write, it may still be applied.",
                root);
    }

    /** The transport tries each node in turn, and attaches the earlier failures to the last as suppressed ones. */
    private static boolean neverConnected(Throwable failure) {
        if (!Stream.of(failure.getSuppressed()).allMatch(Responses::neverConnected)) {
            return false;
        }
        return failure instanceof ConnectTimeoutException
                || failure instanceof ConnectException
                || failure instanceof UnknownHostException
                || (failure.getCause() != null && neverConnected(failure.getCause()));
    }

    private DataAccessException refusal(String request, ResponseException response) {
        if (response.status() == 401 || response.status() == 403) {
            return new PermissionDeniedDataAccessException(
                    "OpenSearch at " + address + " denied " + request + " with status " + response.status()
                            + ". Check lucene.opensearch.username and password, that user's permissions, and the cluster's blocks.",
                    response);
        }
        // The transport has read the body into the message, after a line about the request.
        String message = String.valueOf(response.getMessage());
        JsonNode error = parse(message.substring(message.lastIndexOf("\n{") + 1).getBytes(StandardCharsets.UTF_8))
                .path("error");
        return refusal(request, response.status(), error);
    }

    private static DataAccessException refusal(String request, int status, JsonNode error) {
        ErrorResponseException refusal = new ErrorResponseException(request, status, error);
        // Which of the two it is depends on the phase that the time ran out in.
        boolean timedOut = refusal.is("time_exceeded_exception")
                || error.path("root_cause")
                        .valueStream()
                        .anyMatch(cause -> cause.path("reason").asString("").contains("Time exceeded"));
        return timedOut ? searchTimedOut(refusal) : refusal;
    }

    /** A proxy's error page is no JSON, and its status says enough. */
    static JsonNode parse(byte[] body) {
        try {
            return Json.parse(body);
        } catch (JacksonException e) {
            return MissingNode.getInstance();
        }
    }

    static String withoutQuery(String path) {
        return path.contains("?") ? path.substring(0, path.indexOf('?')) : path;
    }
}
