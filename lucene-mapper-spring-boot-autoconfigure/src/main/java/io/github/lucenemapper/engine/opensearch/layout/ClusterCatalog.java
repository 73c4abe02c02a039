package io.github.lucenemapper.engine.opensearch.layout;

import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.SetupException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * All that the instances of an application agree on. It is immutable, and is kept in one document so that any change
 * to it is atomic.
 *
 * @param serving the generation of each type that reads and writes go to
 * @param leases the rebuilds in progress
 * @param entering a generation that serves by decision, but that the aliases may not point at yet
 * @param leaving generations that the aliases may still point at
 * @param retired indexes to delete once nobody streams from them
 */
@Internal
public record ClusterCatalog(
        List<Generation> serving,
        List<Lease> leases,
        @Nullable Generation entering,
        List<Generation> leaving,
        List<String> retired) {

    /** The version of the storage format that this release writes, and the newest that it reads. */
    private static final int FORMAT = 1;

    static final ClusterCatalog EMPTY = new ClusterCatalog(List.of(), List.of(), null, List.of(), List.of());

    public Optional<Generation> find(String type) {
        return serving.stream()
                .filter(generation -> generation.type().equals(type))
                .findFirst();
    }

    public boolean serves(Generation generation) {
        return serving.stream().anyMatch(other -> other.index().equals(generation.index()));
    }

    public Optional<Lease> leaseOn(String type) {
        return leases.stream().filter(lease -> lease.concerns(type)).findFirst();
    }

    public Optional<Lease> leaseFor(Generation target) {
        return leases.stream().filter(lease -> lease.target().equals(target)).findFirst();
    }

    /** Adds a lease, or replaces the one for the same generation. */
    public ClusterCatalog with(Lease lease) {
        return new ClusterCatalog(serving, plus(without(lease.target()), lease), entering, leaving, retired);
    }

    /** Gives up a generation that never served, and its lease. */
    public ClusterCatalog abandoning(Generation target) {
        return serves(target)
                ? this
                : new ClusterCatalog(serving, without(target), entering, leaving, plus(retired, target.index()));
    }

    /** Lets a generation serve in the place of what its own name and {@code replaces} held, and ends its lease. */
    public ClusterCatalog switchingTo(Generation target, String replaces) {
        ClusterCatalog rest = dropping(replaces).dropping(target.type());
        return new ClusterCatalog(plus(rest.serving, target), without(target), target, rest.leaving, retired);
    }

    public ClusterCatalog dropping(String type) {
        return find(type)
                .map(old -> new ClusterCatalog(minus(serving, old), leases, entering, plus(leaving, old), retired))
                .orElse(this);
    }

    public ClusterCatalog describing(Generation generation, String description) {
        List<Generation> changed = plus(minus(serving, generation), generation.describedBy(description));
        return new ClusterCatalog(changed, leases, entering, leaving, retired);
    }

    boolean isSwitching() {
        return entering != null || !leaving.isEmpty();
    }

    ClusterCatalog switched() {
        List<String> all = Stream.concat(retired.stream(), leaving.stream().map(Generation::index))
                .toList();
        return new ClusterCatalog(serving, leases, null, List.of(), all);
    }

    ClusterCatalog forgetting(String retiredIndex) {
        return new ClusterCatalog(serving, leases, entering, leaving, minus(retired, retiredIndex));
    }

    private List<Lease> without(Generation target) {
        return leases.stream().filter(lease -> !lease.target().equals(target)).toList();
    }

    private static <T> List<T> plus(List<T> list, T element) {
        return Stream.concat(list.stream(), Stream.of(element)).distinct().toList();
    }

    private static <T> List<T> minus(List<T> list, T element) {
        return list.stream().filter(other -> !other.equals(element)).toList();
    }

    ObjectNode toJson() {
        ObjectNode json = Json.object().put("format", FORMAT);
        json.set("serving", Json.array(serving.stream().map(Generation::toJson).toList()));
        json.set("leases", Json.array(leases.stream().map(Lease::toJson).toList()));
        if (entering != null) {
            json.set("entering", entering.toJson());
        }
        json.set("leaving", Json.array(leaving.stream().map(Generation::toJson).toList()));
        return json.set("retired", Json.value(retired));
    }

    static ClusterCatalog fromJson(JsonNode json) {
        int format = json.required("format").intValue();
        if (format > FORMAT) {
            throw new SetupException(
                    "The indexes on OpenSearch have format " + format
                            + ", and this release of Lucene Mapper reads up to format " + FORMAT + ".",
                    "Use the release that wrote them, or set lucene.opensearch.index-prefix to start afresh.");
        }
        return new ClusterCatalog(
                json.required("serving").valueStream().map(Generation::fromJson).toList(),
                json.required("leases").valueStream().map(Lease::fromJson).toList(),
                json.has("entering") ? Generation.fromJson(json.required("entering")) : null,
                json.required("leaving").valueStream().map(Generation::fromJson).toList(),
                json.required("retired")
                        .valueStream()
                        .map(JsonNode::stringValue)
                        .toList());
    }
}
