package io.github.lucenemapper.engine.opensearch.layout;

import io.github.lucenemapper.engine.opensearch.client.Cluster;
import io.github.lucenemapper.engine.opensearch.client.ErrorResponseException;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.support.Internal;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.TransientDataAccessResourceException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Which instances run, and which versions they use: one document beside the catalog, in which each instance renews its
 * own entry. It decides when a version's index is kept, and no write depends on it being right.
 */
@Internal
public final class Presence {

    /**
     * Another running instance.
     *
     * @param versions each {@link Generation#version()} that it uses
     * @param started whether its start-up is over, so that it lacks what it does not use
     */
    public record Instance(List<String> versions, boolean started) {

        public boolean usesAny(Collection<String> others) {
            return versions.stream().anyMatch(others::contains);
        }
    }

    private static final Log log = LogFactory.getLog(Presence.class);
    private static final int MAX_CONFLICTS = 50;
    private static final int MAX_FAULTS = 3;

    private final Cluster cluster;
    private final String path;
    private final Duration lease;
    private final String id = UUID.randomUUID().toString();
    private final Set<String> versions = ConcurrentHashMap.newKeySet();
    private volatile boolean started;
    private volatile boolean left;
    private volatile boolean failing;

    public Presence(Cluster cluster, Indexes indexes, Duration lease) {
        this.cluster = cluster;
        this.path = "/" + indexes.catalog() + "/_doc/instances";
        this.lease = lease;
    }

    public void use(String version) {
        if (versions.add(version)) {
            renew();
        }
    }

    public void started() {
        started = true;
        renew();
    }

    public void leave() {
        left = true;
        renew();
    }

    public List<Instance> others() {
        return running(read(request -> cluster.call("GET", request)))
                .without(id)
                .valueStream()
                .map(entry -> new Instance(
                        entry.path("versions")
                                .valueStream()
                                .map(JsonNode::stringValue)
                                .toList(),
                        entry.path("started").asBoolean(false)))
                .toList();
    }

    /** Writes this instance's entry. It does not throw: a cluster that takes no writes must still be searched. */
    public void renew() {
        int faults = 0;
        for (int attempt = 0; attempt < MAX_CONFLICTS; attempt++) {
            try {
                write();
                failing = false;
                return;
            } catch (DataAccessException e) {
                boolean conflict = e instanceof ErrorResponseException error && error.status() == 409;
                if (!conflict && (!isPassing(e) || ++faults == MAX_FAULTS)) {
                    report(e);
                    return;
                }
            }
        }
    }

    private static boolean isPassing(DataAccessException failure) {
        return failure instanceof TransientDataAccessResourceException
                || (failure instanceof ErrorResponseException error && error.isPassing());
    }

    private void report(DataAccessException failure) {
        if (!failing && !left) {
            log.warn("Could not tell the other instances that this one runs, and will try again: "
                    + failure.getMessage());
        }
        failing = true;
    }

    private void write() {
        JsonNode document = read(request -> cluster.callOnce("GET", request));
        ObjectNode instances = running(document).without(id);
        if (!left) {
            instances
                    .putObject(id)
                    .put("expires", Instant.now().plus(lease).toString())
                    .put("started", started)
                    .set("versions", Json.value(versions));
        }
        String condition = document.has("_seq_no")
                ? "if_seq_no=" + document.path("_seq_no") + "&if_primary_term=" + document.path("_primary_term")
                : "op_type=create";
        cluster.callOnce("PUT", path + "?" + condition, Json.object("instances", instances));
    }

    private JsonNode read(Function<String, JsonNode> get) {
        try {
            return get.apply(path + "?preference=_primary");
        } catch (ErrorResponseException e) {
            if (e.isMissingDocument()) {
                return Json.object();
            }
            throw e;
        }
    }

    private static ObjectNode running(JsonNode document) {
        ObjectNode running = Json.object();
        document.at("/_source/instances").forEachEntry((instance, entry) -> {
            if (Instant.parse(entry.required("expires").stringValue()).isAfter(Instant.now())) {
                running.set(instance, entry);
            }
        });
        return running;
    }
}
