package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.engine.IndexFormat;
import io.github.lucenemapper.engine.opensearch.client.Backoff;
import io.github.lucenemapper.engine.opensearch.layout.CatalogStore;
import io.github.lucenemapper.engine.opensearch.layout.ClusterCatalog;
import io.github.lucenemapper.engine.opensearch.layout.Generation;
import io.github.lucenemapper.engine.opensearch.layout.Lease;
import io.github.lucenemapper.engine.opensearch.layout.TypeDescription;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.dao.ConcurrencyFailureException;

/** Adds types to the catalog, and empties and removes them, while other instances may be doing the same. */
final class TypeRegistration {

    private static final Log log = LogFactory.getLog(TypeRegistration.class);

    private final EngineParts parts;
    private final CatalogStore catalogs;

    TypeRegistration(EngineParts parts) {
        this.parts = parts;
        this.catalogs = parts.catalogs();
    }

    /** Before it says no, it waits for any rebuild of the type: that may be another instance's migration. */
    boolean holds(TypeSchema schema) {
        String shape = parts.routes().indexed(schema).shape();
        Backoff backoff = parts.cluster().backoff();
        for (boolean first = true; ; first = false) {
            ClusterCatalog catalog = catalogs.abandonExpired();
            if (parts.routes()
                    .visible(catalog, schema.name())
                    .filter(generation -> generation.shape().equals(shape))
                    .isPresent()) {
                return true;
            }
            if (catalog.leaseOn(schema.name()).isEmpty()
                    && schema.formerly().stream()
                            .allMatch(name -> catalog.leaseOn(name).isEmpty())) {
                return false;
            }
            if (first) {
                log.info("Waiting for another instance to finish rebuilding " + schema.name());
            }
            backoff.pause();
        }
    }

    void register(TypeSchema schema) {
        if (catalogs.read().versionsOf(schema.name()).isEmpty()) {
            Generation created = create(new TypeDescription(schema, List.of()), IndexFormat.CURRENT);
            switchOrDiscard(created, catalog -> {
                if (!catalog.versionsOf(schema.name()).isEmpty()) {
                    return catalog.abandoning(created);
                }
                requireNoRebuild(catalog, schema.name());
                return catalog.startingWith(created);
            });
        }
        Generation generation = parts.routes().own(schema);
        TypeDescription description =
                new TypeDescription(schema, catalogs.describe(generation).removedProperties());
        if (!description.id().equals(generation.description())) {
            parts.indexes().mapAdditions(generation, parts.routes().indexed(schema));
            String id = catalogs.store(description);
            catalogs.update(catalog -> catalog.findVersion(generation.version()).equals(Optional.of(generation))
                    ? catalog.describing(generation, id)
                    : catalog);
        }
    }

    /** Puts an empty generation in the place of the one that serves, and outdates what a rebuild has loaded. */
    void empty(TypeSchema schema) {
        Generation created = create(
                new TypeDescription(schema, List.of()),
                parts.routes().recorded(schema).format());
        switchOrDiscard(created, catalog -> {
            if (catalog.serves(created)) {
                return catalog;
            }
            Lease lease = catalog.leaseOn(schema.name()).orElse(null);
            if (catalog.findVersion(created.version()).isEmpty()
                    || !catalog.otherVersions(created).isEmpty()) {
                throw new ConcurrencyFailureException(
                        "Another instance is changing the mapping of " + schema.name() + " on OpenSearch. Try again.");
            }
            return (lease == null ? catalog : catalog.with(lease.asEmptied())).switchingTo(created);
        });
    }

    /** Outdates what a running rebuild of this version has loaded. */
    void outdateRebuild(TypeSchema schema) {
        String version = parts.routes().version(schema);
        catalogs.update(catalog -> catalog.leaseOn(schema.name())
                .filter(lease -> lease.target().version().equals(version))
                .map(lease -> catalog.with(lease.asEmptied()))
                .orElse(catalog));
    }

    void drop(String type) {
        catalogs.abandonExpired();
        catalogs.update(catalog -> {
            requireNoRebuild(catalog, type);
            return catalog.dropping(type);
        });
        catalogs.tidy();
    }

    private Generation create(TypeDescription description, IndexFormat format) {
        return parts.indexes()
                .create(parts.routes().indexed(description.schema()), catalogs.store(description), format);
    }

    private void switchOrDiscard(Generation created, UnaryOperator<ClusterCatalog> change) {
        try {
            catalogs.update(change);
        } catch (ConcurrencyFailureException e) {
            catalogs.update(catalog -> catalog.abandoning(created));
            throw e;
        } finally {
            catalogs.tidy();
        }
    }

    private static void requireNoRebuild(ClusterCatalog catalog, String type) {
        if (catalog.leaseOn(type).isPresent()) {
            throw new ConcurrencyFailureException(type + " is being rebuilt. Try again when that has ended.");
        }
    }
}
