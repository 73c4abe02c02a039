package io.github.lucenemapper.engine.opensearch.layout;

import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.support.Internal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The part of the catalog that lets several versions of a class run together. It is immutable.
 *
 * @param earlier generations that serve the instances of superseded versions
 * @param superseded the versions that a newer one has followed, oldest first
 * @param behind indexes that may lack changes to their source which only an instance of another version has seen
 * @param loadedAt a document version that is above every write which a rebuild has loaded without one
 */
@Internal
public record VersionHistory(
        List<Generation> earlier, List<Superseded> superseded, List<String> behind, long loadedAt) {

    /**
     * A version that is no longer the newest.
     *
     * @param version its {@link Generation#version()}
     * @param type the name that the newest version has
     */
    public record Superseded(String version, String type) {}

    static final VersionHistory EMPTY = new VersionHistory(List.of(), List.of(), List.of(), 0);

    /** Every write reads the catalog, so it forgets old versions. One that returns after that counts as new. */
    private static final int REMEMBERED_PER_TYPE = 8;

    /** Returns the name of the newest version of a superseded one. */
    public Optional<String> successorOf(String version) {
        return superseded.stream()
                .filter(entry -> entry.version().equals(version))
                .map(Superseded::type)
                .findFirst();
    }

    public List<String> predecessorsOf(String type) {
        return superseded.stream()
                .filter(entry -> entry.type().equals(type))
                .map(Superseded::version)
                .toList();
    }

    /** Records that one version follows another, and all that the other had followed. */
    VersionHistory succeeding(Generation old, Generation newest) {
        List<String> versions = Stream.concat(predecessorsOf(old.type()).stream(), Stream.of(old.version()))
                .filter(version -> !version.equals(newest.version()))
                .toList();
        List<String> latest = versions.subList(Math.max(0, versions.size() - REMEMBERED_PER_TYPE), versions.size());
        Stream<Superseded> kept = versions.stream()
                .filter(version -> latest.contains(version)
                        || earlier.stream().anyMatch(other -> other.version().equals(version)))
                .map(version -> new Superseded(version, newest.type()));
        Stream<Superseded> others =
                superseded.stream().filter(entry -> !entry.type().equals(old.type()));
        return new VersionHistory(earlier, Stream.concat(others, kept).toList(), behind, loadedAt);
    }

    VersionHistory forgetting(Predicate<Superseded> unwanted) {
        return new VersionHistory(
                earlier, superseded.stream().filter(unwanted.negate()).toList(), behind, loadedAt);
    }

    VersionHistory withEarlier(List<Generation> generations) {
        return new VersionHistory(generations, superseded, behind, loadedAt);
    }

    VersionHistory withBehind(List<String> indexes) {
        return new VersionHistory(earlier, superseded, indexes, loadedAt);
    }

    VersionHistory loadedAt(long version) {
        return new VersionHistory(earlier, superseded, behind, Math.max(loadedAt, version));
    }

    ObjectNode toJson() {
        ObjectNode json = Json.object().put("loadedAt", loadedAt);
        json.set("earlier", Json.array(earlier.stream().map(Generation::toJson).toList()));
        ArrayNode entries = json.putArray("superseded");
        superseded.forEach(
                entry -> entries.addObject().put("version", entry.version()).put("type", entry.type()));
        return json.set("behind", Json.value(behind));
    }

    /** Takes a missing node too: the first release writes no history, and drops one that it finds. */
    static VersionHistory fromJson(JsonNode json) {
        return new VersionHistory(
                json.path("earlier").valueStream().map(Generation::fromJson).toList(),
                json.path("superseded")
                        .valueStream()
                        .map(entry -> new Superseded(
                                entry.required("version").stringValue(),
                                entry.required("type").stringValue()))
                        .toList(),
                json.path("behind").valueStream().map(JsonNode::stringValue).toList(),
                json.path("loadedAt").asLong(0));
    }
}
