package io.github.lucenemapper.engine.opensearch.layout;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.opensearch.client.ErrorResponseException;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataAccessResourceFailureException;

/** Finds the generation that a read or a write must go to, and explains why when there is none. */
@Internal
public final class Routes {

    private final CatalogStore catalogs;
    private final IndexSettings settings;
    private final AnalyzedSchemas schemas;
    private final Predicate<String> usedHere;
    private final Consumer<Generation> catchUp;

    /**
     * Takes what tells whether this instance uses a {@link Generation#version()}, and what brings the writes of other
     * versions into a generation before it is used.
     */
    public Routes(
            CatalogStore catalogs,
            IndexSettings settings,
            AnalyzedSchemas schemas,
            Predicate<String> usedHere,
            Consumer<Generation> catchUp) {
        this.settings = settings;
        this.catalogs = catalogs;
        this.schemas = schemas;
        this.usedHere = usedHere;
        this.catchUp = catchUp;
    }

    public Analyzers analyzers() {
        return schemas.analyzers();
    }

    /** Returns how this instance indexes a schema. */
    public AnalyzedSchema indexed(TypeSchema schema) {
        return schemas.of(schema);
    }

    /** Returns the {@link Generation#version()} that serves a schema as this instance indexes it. */
    public String version(TypeSchema schema) {
        return Generation.version(schema.name(), indexed(schema).shape());
    }

    /** Returns one generation for each type: that of the version which this instance uses, or else the newest. */
    public List<Generation> visible(ClusterCatalog catalog) {
        return catalog.serving().stream()
                .map(newest -> catalog.history().earlier().stream()
                        .filter(earlier -> usedHere.test(earlier.version())
                                && catalog.newestName(earlier).equals(newest.type()))
                        .findFirst()
                        .orElse(newest))
                .toList();
    }

    public Optional<Generation> visible(ClusterCatalog catalog, String type) {
        return visible(catalog).stream()
                .filter(generation -> generation.type().equals(type))
                .findFirst();
    }

    /** Returns the generation whose documents are written and analyzed as this instance would. It may be retired. */
    public Generation searchable(TypeSchema schema) {
        return caughtUp(() -> own(schema));
    }

    /** Returns what {@link #searchable} does, for a caller that reads none of its documents. */
    public Generation own(TypeSchema schema) {
        String version = version(schema);
        return find(schema, catalog -> catalog.findVersion(version));
    }

    /** Returns the generation whose rows have this schema, however their words were analyzed. It may be retired. */
    public Generation readable(TypeSchema schema) {
        return caughtUp(() -> recorded(schema));
    }

    /** Returns what {@link #readable} does, for a caller that reads none of its documents. */
    public Generation recorded(TypeSchema schema) {
        return find(
                schema,
                catalog -> visible(catalog, schema.name())
                        .filter(generation -> catalogs.describe(generation)
                                .schema()
                                .fingerprint()
                                .equals(schema.fingerprint())));
    }

    /** Catching up may show that the generation has been replaced, and the alias then leads to its successor. */
    private Generation caughtUp(Supplier<Generation> finder) {
        Generation generation = finder.get();
        while (true) {
            catchUp.accept(generation);
            Generation latest = finder.get();
            if (latest.index().equals(generation.index())) {
                return latest;
            }
            generation = latest;
        }
    }

    /** Returns a pattern for the indexes of all types, for a search that covers too many to list. */
    public String everyReadAlias() {
        return Generation.everyReadAlias(settings);
    }

    private Generation find(TypeSchema schema, Function<ClusterCatalog, Optional<Generation>> finder) {
        return finder.apply(catalogs.lastSeen())
                .or(() -> finder.apply(catalogs.read()))
                .orElseThrow(() -> new ConcurrencyFailureException("Another instance has changed the mapping or the "
                        + "analyzers of " + schema.name() + " on OpenSearch, and no index serves this instance's "
                        + "version. Try again, or restart this instance if its health stays down."));
    }

    /** Runs a read that finds its own generations, and runs it again if one of them was replaced under it. */
    public <T> T read(Supplier<T> read) {
        for (boolean secondTry = false; ; secondTry = true) {
            ClusterCatalog before = catalogs.lastSeen();
            try {
                return read.get();
            } catch (ErrorResponseException e) {
                if (!e.isMissingIndex() && !e.is("search_context_missing_exception")) {
                    throw e;
                }
                if (visible(catalogs.read()).equals(visible(before)) && secondTry) {
                    throw e.isMissingIndex() ? lost(e.getMessage()) : e;
                }
            }
        }
    }

    public static DataAccessException lost(@Nullable String detail) {
        return new DataAccessResourceFailureException("An index that the catalog names is missing from OpenSearch. "
                + "Restore it from a snapshot, or rebuild its type. " + detail);
    }
}
