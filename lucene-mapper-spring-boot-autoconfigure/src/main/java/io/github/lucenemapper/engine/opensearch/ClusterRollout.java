package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.engine.Rollout;
import io.github.lucenemapper.engine.opensearch.layout.ClusterCatalog;
import io.github.lucenemapper.engine.opensearch.layout.Generation;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.List;
import java.util.Optional;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/**
 * Lets versions of a class run together. Each has an index of its own, and {@link Forwarder forwards} its writes to the
 * others. An instance of a superseded version never displaces the newest, unless it is set to roll back.
 *
 * @see VersionUpkeep
 */
record ClusterRollout(EngineParts parts, TypeRegistration types) implements Rollout {

    private static final Log log = LogFactory.getLog(ClusterRollout.class);

    @Override
    public void use(ClassVersion version) {
        String key = parts.routes().version(version.schema());
        parts.used().add(key, version);
        parts.presence().use(key);
    }

    @Override
    public void prepared(TypeSchema schema) {
        String version = parts.routes().version(schema);
        ClusterCatalog catalog = parts.catalogs().update(latest -> joining(latest, version));
        parts.used().markPrepared(version);
        if (catalog.history().successorOf(version).isPresent()) {
            log.warn("A newer version of " + schema.name() + " has been deployed. This one serves from an index of its "
                    + "own, and both get every write. To stay on this version for good, start it once with "
                    + "lucene.opensearch.roll-back=true.");
        }
    }

    private ClusterCatalog joining(ClusterCatalog catalog, String version) {
        Generation own = catalog.findVersion(version).orElse(null);
        if (own == null) {
            return catalog;
        }
        ClusterCatalog joined =
                parts.used().followsSource(version) ? catalog.markingBehind(catalog.otherVersions(own)) : catalog;
        return parts.settings().rollBack() && !joined.serving().contains(own) ? joined.promoting(own) : joined;
    }

    @Override
    public void started() {
        parts.presence().started();
    }

    @Override
    public void awaitOtherInstances(TypeSchema schema) {
        types.holds(schema);
    }

    @Override
    public boolean isUsedInAnotherVersion(String recordedName) {
        return Succession.now(parts, ownVersionOf(recordedName), recordedName)
                .hasRivals(parts.catalogs().read());
    }

    private String ownVersionOf(String recordedName) {
        return parts.catalogs().read().versionsOf(recordedName).stream()
                .map(Generation::version)
                .filter(parts.used()::contains)
                .findFirst()
                .or(() -> parts.catalogs().lastSeen().history().predecessorsOf(recordedName).stream()
                        .filter(parts.used()::contains)
                        .findFirst())
                .orElse("");
    }

    @Override
    public Optional<TypeSchema> renamedSuccessor(TypeSchema schema) {
        ClusterCatalog catalog = parts.catalogs().lastSeen();
        return catalog.history()
                .successorOf(parts.routes().version(schema))
                .flatMap(catalog::find)
                .filter(newest ->
                        parts.presence().others().stream().anyMatch(other -> other.usesAny(List.of(newest.version()))))
                .map(newest -> parts.catalogs().describe(newest).schema());
    }
}
