package io.github.lucenemapper.engine.opensearch.client;

import io.github.lucenemapper.support.Internal;
import java.io.ByteArrayOutputStream;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Sends writes in requests of a bounded size, checks the outcome of each, and repeats those that were turned away. */
@Internal
public final class Bulk {

    /** A request goes past this only when a single document does. */
    static final int MAX_BYTES = 5 << 20;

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

        /** The item's condition did not hold. */
        record Conflict(boolean documentExists) implements Outcome {}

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
            JsonNode answers =
                    cluster.callWithLines(PATH + refresh, body.toByteArray()).path("items");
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

    private static Outcome outcome(Item item, JsonNode answer) {
        JsonNode error = answer.path("error");
        if (error.isMissingNode()) {
            return new Outcome.Applied(
                    answer.required("_index").asString(),
                    answer.required("_seq_no").asLong());
        }
        return switch (error.path("type").asString("")) {
            case "version_conflict_engine_exception" ->
                new Outcome.Conflict(!error.path("reason").asString("").contains("no document was found"));
            case "index_not_found_exception" -> new Outcome.MissingIndex();
            default ->
                throw new ErrorResponseException(
                        "to write " + item.subject().get(),
                        answer.path("status").asInt(500),
                        error);
        };
    }
}
