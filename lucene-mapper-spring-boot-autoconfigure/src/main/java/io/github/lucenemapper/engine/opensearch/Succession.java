package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.engine.opensearch.layout.ClusterCatalog;
import io.github.lucenemapper.engine.opensearch.layout.Generation;
import io.github.lucenemapper.engine.opensearch.layout.Presence.Instance;
import io.github.lucenemapper.support.SetupException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Decides where a generation of one version stands among the other versions of its type.
 *
 * @param version the {@link Generation#version()} in question
 * @param type a name that the type is recorded under, if it is recorded
 * @param others the other running instances
 */
record Succession(EngineParts parts, String version, String type, List<Instance> others) {

    static Succession now(EngineParts parts, String version, String type) {
        return new Succession(parts, version, type, parts.presence().others());
    }

    /** Tells whether an instance runs with another version of the type, or is about to. */
    boolean hasRivals(ClusterCatalog catalog) {
        List<String> versions = new ArrayList<>();
        for (Generation generation : catalog.versionsOf(type)) {
            versions.add(generation.version());
            versions.addAll(catalog.history().predecessorsOf(generation.type()));
        }
        versions.removeIf(version::equals);
        return others.stream().anyMatch(other -> other.usesAny(versions));
    }

    /** Tells whether an instance may be changing the type's source without telling this version all about it. */
    boolean mayMissChanges(ClusterCatalog catalog) {
        Generation newest = catalog.versionsOf(type).stream().findFirst().orElse(null);
        // The instances that came before a new type do not follow its source at all.
        boolean isNew = newest == null || (catalog.isBehind(newest) && !catalog.hasHistory(newest));
        return hasRivals(catalog)
                || (isNew && others.stream().anyMatch(other -> other.started() && !other.usesAny(List.of(version))));
    }

    /** Throws if this version may not take its place, before anything is changed. */
    void requirePossible(ClusterCatalog catalog) {
        String obstacle = obstacle(catalog).orElse(null);
        if (obstacle != null && hasRivals(catalog)) {
            throw new SetupException(
                    obstacle + " That cannot be rolled out while instances of the other version run, so nothing was "
                            + "changed.",
                    "Stop them all first. One that was killed counts as running for "
                            + parts.lease().toSeconds() + " s more.");
        }
        if (obstacle != null && staysSuperseded(catalog)) {
            throw new SetupException(
                    obstacle + " A newer version has replaced this one, and the two cannot share their objects, so "
                            + "nothing was changed.",
                    "Start the newer version, or set lucene.opensearch.roll-back to true to migrate back.");
        }
    }

    private Optional<String> obstacle(ClusterCatalog catalog) {
        if (catalog.findVersion(version).isPresent()) {
            return Optional.empty();
        }
        return parts.used()
                .find(version)
                .flatMap(own -> catalog.versionsOf(type).stream()
                        .flatMap(other ->
                                own.obstacleTo(parts.catalogs().describe(other).schema()).stream())
                        .findFirst());
    }

    private boolean staysSuperseded(ClusterCatalog catalog) {
        return !parts.settings().rollBack()
                && catalog.find(type).isPresent()
                && catalog.history().predecessorsOf(type).contains(version);
    }

    /** Returns the catalog in which a generation of this version serves. */
    ClusterCatalog switchTo(Generation target, ClusterCatalog catalog) {
        List<Generation> versions = catalog.versionsOf(type);
        if (catalog.findVersion(version).isPresent()
                || (staysSuperseded(catalog) && obstacle(catalog).isEmpty())) {
            return catalog.switchingTo(target);
        }
        if (versions.isEmpty()) {
            return catalog.startingWith(target);
        }
        requirePossible(catalog);
        ClusterCatalog next = catalog.succeeding(versions.get(0), target);
        if (!hasRivals(catalog)) {
            for (Generation old : versions) {
                next = next.retiring(old);
            }
        }
        return next;
    }
}
