package io.github.lucenemapper.engine.opensearch.client;

import io.github.lucenemapper.support.Internal;
import java.io.ByteArrayOutputStream;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Sends writes in requests of a bounded size, checks the outcome of each, and repeats those that were turned away. */
@Internal
public final class Bulk {

    /** A request goes past this only when a single document does. */
    static final int MAX_BYTES = 5 << 20;

    private static final Pattern CURRENT_VERSION = Pattern.compile("current version \\[(\\d+)] is higher");

    private static final String PATH =
            "/_bulk?require_alias=true&filter_path=items.*._index,items.*._seq_no,items.*.status,items.*.error&refresh=";

    /**
     * One write.
     *
     * @param subject what it is about, for messages
     * @param target the {@code _index}, which must be an alias so that no index is ever created by accident, the
     *     {@code _id}, and any conditions
     * @param document the document, or null to delete it
     */
    public record Item(
            Supplier<String> subject,
            ObjectNode target,
            @Nullable JsonNode document) {}

    /** What became of an item. */
    public sealed interface Outcome {

        record Applied(String index, long sequenceNumber) implements Outcome {}

        /**
         * The item's condition did not hold.
         *
         * @param currentVersion the version that an external one fell short of, or 0 after any other condition
         */
        record Conflict(boolean documentExists, long currentVersion) implements Outcome {}

        /** The document itself is at fault, so sending it again would not help. */
        record Refused(ErrorResponseException reason) implements Outcome {}

        record MissingIndex() implements Outcome {}
    }

    private final Cluster cluster;
    private final List<Item> items;
    private final boolean refresh;
    private final Map<Integer, Outcome> outcomes = new TreeMap<>();

    private Bulk(Cluster cluster, List<Item> items, boolean refresh) {
        this.cluster = cluster;
        this.items = items;
        this.refresh = refresh;
    }

    /** Returns an outcome for each item, once the next search sees them. No two items may be about one document. */
    public static List<Outcome> sendAndRefresh(Cluster cluster, List<Item> items) {
        return new Bulk(cluster, items, true).run();
    }

    /** Returns an outcome for each item, once they are durable. No two items may be about one document. */
    public static List<Outcome> send(Cluster cluster, List<Item> items) {
        return new Bulk(cluster, items, false).run();
    }

    private List<Outcome> run() {
        Map<Integer, byte[]> batch = new LinkedHashMap<>();
        long size = 0;
        for (int i = 0; i < items.size(); i++) {
            byte[] lines = lines(items.get(i));
            if (size + lines.length > MAX_BYTES) {
                complete(batch);
                size = 0;
            }
            batch.put(i, lines);
            size += lines.length;
        }
        complete(batch);
        return List.copyOf(outcomes.values());
    }

    private static byte[] lines(Item item) {
        return item.document() == null
                ? Json.lines(Json.object("delete", item.target()))
                : Json.lines(Json.object("index", item.target()), item.document());
    }

    /** Sends the batch until every item has an outcome, which leaves it empty. */
    private void complete(Map<Integer, byte[]> batch) {
        Backoff backoff = cluster.backoff();
        while (!batch.isEmpty()) {
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            batch.values().forEach(body::writeBytes);
            JsonNode answers;
            try {
                answers = cluster.callWithLines(PATH + refresh, body.toByteArray())
                        .path("items");
            } catch (ErrorResponseException e) {
                if (e.status() != 413) {
                    throw e;
                }
                completeInHalves(batch);
                return;
            }
            if (answers.size() != batch.size()) {
                throw new DataAccessResourceFailureException(
                        "OpenSearch answered for " + answers.size() + " of " + batch.size() + " writes.");
            }
            ErrorResponseException turnedAway = null;
            Iterator<Integer> positions = batch.keySet().iterator();
            for (JsonNode answer : answers) {
                int position = positions.next();
                try {
                    outcomes.put(
                            position,
                            outcome(items.get(position), answer.iterator().next()));
                    positions.remove();
                } catch (ErrorResponseException e) {
                    if (!e.isPassing()) {
                        throw e;
                    }
                    turnedAway = e;
                }
            }
            if (turnedAway != null) {
                backoff.pauseOrThrow(turnedAway);
            }
        }
    }

    /** The cluster, or a proxy before it, takes no request of this size. */
    private void completeInHalves(Map<Integer, byte[]> batch) {
        List<Integer> positions = List.copyOf(batch.keySet());
        if (positions.size() == 1) {
            int position = positions.get(0);
            ObjectNode error = Json.object()
                    .put("type", "content_too_large")
                    .put(
                            "reason",
                            batch.getOrDefault(position, new byte[0]).length + " bytes; see http.max_content_length");
            outcomes.put(position, new Outcome.Refused(failure(items.get(position), 413, error)));
            batch.clear();
            return;
        }
        Map<Integer, byte[]> half = new LinkedHashMap<>();
        positions.subList(0, positions.size() / 2).forEach(position -> half.put(position, batch.remove(position)));
        complete(half);
        complete(batch);
    }

    private static Outcome outcome(Item item, JsonNode answer) {
        JsonNode error = answer.path("error");
        if (error.isMissingNode()) {
            return new Outcome.Applied(
                    answer.required("_index").asString(),
                    answer.required("_seq_no").asLong());
        }
        String type = error.path("type").asString("");
        if (type.equals("version_conflict_engine_exception")) {
            return conflict(error.path("reason").asString(""));
        }
        if (type.equals("index_not_found_exception")) {
            return new Outcome.MissingIndex();
        }
        ErrorResponseException failure = failure(item, answer.path("status").asInt(500), error);
        if (failure.status() == 400 && !failure.is("index_closed_exception") && !failure.isPassing()) {
            return new Outcome.Refused(failure);
        }
        throw failure;
    }

    /** The reason begins with the document's id, which may hold any text, so its end is what counts. */
    private static Outcome conflict(String reason) {
        String detail = reason.substring(Math.max(0, reason.lastIndexOf("version conflict")));
        Matcher version = CURRENT_VERSION.matcher(detail);
        return new Outcome.Conflict(
                !detail.contains("no document was found"), version.find() ? Long.parseLong(version.group(1)) : 0);
    }

    private static ErrorResponseException failure(Item item, int status, JsonNode error) {
        return new ErrorResponseException("to write " + item.subject().get(), status, error);
    }

    /** Throws the first refusal, and otherwise tells whether every item found its index. */
    public static boolean arrived(List<Outcome> outcomes) {
        for (Outcome outcome : outcomes) {
            if (outcome instanceof Outcome.Refused refused) {
                throw refused.reason();
            }
        }
        return outcomes.stream().noneMatch(Outcome.MissingIndex.class::isInstance);
    }
}
