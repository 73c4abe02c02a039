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
 * @param serving the generation of each type's newest version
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
        List<String> retired,
        VersionHistory history) {

    /**
     * The catalog has this format only while a type has several versions, which shuts out the instances of a release that
     * would write to just one of them. At other times it has format 1, which they read.
     */
    private static final int SEVERAL_VERSIONS_FORMAT = 2;

    static final ClusterCatalog EMPTY =
            new ClusterCatalog(List.of(), List.of(), null, List.of(), List.of(), VersionHistory.EMPTY);

    /** Returns the generation of a type's newest version. */
    public Optional<Generation> find(String type) {
        return serving.stream()
                .filter(generation -> generation.type().equals(type))
                .findFirst();
    }

    /** Returns the generation that serves a {@link Generation#version()}. */
    public Optional<Generation> findVersion(String version) {
        return all().filter(generation -> generation.version().equals(version)).findFirst();
    }

    public boolean serves(Generation generation) {
        return all().anyMatch(other -> other.index().equals(generation.index()));
    }

    private Stream<Generation> all() {
        return Stream.concat(serving.stream(), history.earlier().stream());
    }

    /** Returns the generations of all versions of a type, under whichever name, the newest first. */
    public List<Generation> versionsOf(String type) {
        String newest = all().filter(generation -> generation.type().equals(type))
                .findFirst()
                .map(this::newestName)
                .orElse(type);
        return all().filter(generation -> newestName(generation).equals(newest)).toList();
    }

    public String newestName(Generation generation) {
        return history.successorOf(generation.version()).orElse(generation.type());
    }

    /** Returns the generations of the type's other versions, with one that is being filled: all need its writes. */
    public List<Generation> otherVersions(Generation own) {
        return Stream.concat(versionsOf(own.type()).stream(), leaseOn(own.type()).map(Lease::target).stream())
                .filter(other -> !other.version().equals(own.version()))
                .toList();
    }

    /** Tells whether the type has or once had another version. */
    public boolean hasHistory(Generation generation) {
        return !history.predecessorsOf(newestName(generation)).isEmpty();
    }

    /** Returns the rebuild of any version of a type. One runs at a time. */
    public Optional<Lease> leaseOn(String type) {
        return leases.stream()
                .filter(lease -> lease.concerns(type)
                        || versionsOf(type).stream().anyMatch(version -> lease.concerns(version.type())))
                .findFirst();
    }

    public Optional<Lease> leaseFor(Generation target) {
        return leases.stream().filter(lease -> lease.target().equals(target)).findFirst();
    }

    /** Adds a lease, or replaces the one for the same generation. */
    public ClusterCatalog with(Lease lease) {
        return new ClusterCatalog(serving, plus(without(lease.target()), lease), entering, leaving, retired, history);
    }

    private ClusterCatalog with(VersionHistory changed) {
        return new ClusterCatalog(serving, leases, entering, leaving, retired, changed);
    }

    /** Gives up a generation that never served, and its lease. */
    public ClusterCatalog abandoning(Generation target) {
        return serves(target)
                ? this
                : new ClusterCatalog(
                        serving, without(target), entering, leaving, plus(retired, target.index()), history);
    }

    /** Lets a generation serve its version, in the place of the one that did, and ends its lease. */
    public ClusterCatalog switchingTo(Generation target) {
        boolean superseded = history.successorOf(target.version()).isPresent();
        ClusterCatalog rest = findVersion(target.version()).map(this::retiring).orElse(this);
        return rest.entering(target).adding(target, superseded);
    }

    /** Lets the first generation of a type serve, and ends its lease. */
    public ClusterCatalog startingWith(Generation target) {
        return with(history.forgetting(entry -> entry.version().equals(target.version())))
                .switchingTo(target);
    }

    /** Lets a generation serve as the version that follows another, which goes on serving, and ends its lease. */
    public ClusterCatalog succeeding(Generation old, Generation target) {
        return entering(target).reordering(old, target);
    }

    /** Makes a generation that serves a superseded version the newest again. */
    public ClusterCatalog promoting(Generation generation) {
        return removing(generation).reordering(versionsOf(generation.type()).get(0), generation);
    }

    private ClusterCatalog reordering(Generation old, Generation newest) {
        ClusterCatalog reordered = removing(old).adding(old, true).adding(newest, false);
        return reordered.with(reordered.history.succeeding(old, newest));
    }

    /** Takes a generation out of service. Its version stays in the history. */
    public ClusterCatalog retiring(Generation old) {
        ClusterCatalog rest = removing(old);
        return new ClusterCatalog(rest.serving, leases, entering, plus(leaving, old), retired, rest.history);
    }

    /** Removes a type with all its versions. */
    public ClusterCatalog dropping(String type) {
        ClusterCatalog rest = this;
        for (Generation version : versionsOf(type)) {
            rest = rest.retiring(version);
        }
        return rest.with(rest.history.forgetting(entry -> entry.type().equals(type)));
    }

    public ClusterCatalog describing(Generation generation, String description) {
        return removing(generation).adding(generation.describedBy(description), !serving.contains(generation));
    }

    public boolean isBehind(Generation generation) {
        return history.behind().contains(generation.index());
    }

    /** Records that generations may lack changes to their source. The mark ends with the generation. */
    public ClusterCatalog markingBehind(List<Generation> generations) {
        Stream<String> indexes = generations.stream().map(Generation::index);
        return with(history.withBehind(
                Stream.concat(history.behind().stream(), indexes).distinct().toList()));
    }

    public ClusterCatalog loadedAt(long documentVersion) {
        return with(history.loadedAt(documentVersion));
    }

    private ClusterCatalog entering(Generation target) {
        return new ClusterCatalog(serving, without(target), target, leaving, retired, history);
    }

    private ClusterCatalog adding(Generation generation, boolean superseded) {
        return superseded
                ? with(history.withEarlier(plus(history.earlier(), generation)))
                : new ClusterCatalog(plus(serving, generation), leases, entering, leaving, retired, history);
    }

    private ClusterCatalog removing(Generation generation) {
        VersionHistory rest = history.withEarlier(minus(history.earlier(), generation));
        return new ClusterCatalog(minus(serving, generation), leases, entering, leaving, retired, rest);
    }

    boolean isSwitching() {
        return entering != null || !leaving.isEmpty();
    }

    ClusterCatalog switched() {
        List<String> all = Stream.concat(retired.stream(), leaving.stream().map(Generation::index))
                .toList();
        return new ClusterCatalog(serving, leases, null, List.of(), all, history);
    }

    ClusterCatalog forgetting(String retiredIndex) {
        VersionHistory rest = history.withBehind(minus(history.behind(), retiredIndex));
        return new ClusterCatalog(serving, leases, entering, leaving, minus(retired, retiredIndex), rest);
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
        ObjectNode json = Json.object().put("format", history.earlier().isEmpty() ? 1 : SEVERAL_VERSIONS_FORMAT);
        json.set("serving", Json.array(serving.stream().map(Generation::toJson).toList()));
        json.set("leases", Json.array(leases.stream().map(Lease::toJson).toList()));
        if (entering != null) {
            json.set("entering", entering.toJson());
        }
        json.set("leaving", Json.array(leaving.stream().map(Generation::toJson).toList()));
        return json.set("retired", Json.value(retired)).set("history", history.toJson());
    }

    static ClusterCatalog fromJson(JsonNode json) {
        int format = json.required("format").intValue();
        if (format > SEVERAL_VERSIONS_FORMAT) {
            throw new SetupException(
                    "The indexes on OpenSearch have format " + format
                            + ", and this release of Lucene Mapper reads up to format " + SEVERAL_VERSIONS_FORMAT + ".",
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
                        .toList(),
                VersionHistory.fromJson(json.path("history")));
    }
}
