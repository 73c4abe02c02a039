package io.github.lucenemapper.engine.opensearch.layout;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.opensearch.client.ErrorResponseException;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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
    private final Analyzers analyzers;
    private final KnnPlugin knn;
    private final Map<String, AnalyzedSchema> types = new ConcurrentHashMap<>();

    public Routes(CatalogStore catalogs, IndexSettings settings, Analyzers analyzers, KnnPlugin knn) {
        this.settings = settings;
        this.catalogs = catalogs;
        this.analyzers = analyzers;
        this.knn = knn;
    }

    public Analyzers analyzers() {
        return analyzers;
    }

    /** Returns how this instance indexes a schema. */
    public AnalyzedSchema indexed(TypeSchema schema) {
        AnalyzedSchema known = types.get(schema.name());
        if (known == null || !known.schema().equals(schema)) {
            known = new AnalyzedSchema(schema, analyzers, knn);
            types.put(schema.name(), known);
        }
        return known;
    }

    /** Returns the generation whose documents are written and analyzed as this instance would. It may be retired. */
    public Generation searchable(TypeSchema schema) {
        String shape = indexed(schema).shape();
        return find(schema, generation -> generation.shape().equals(shape));
    }

    /** Returns the generation whose rows have this schema, however their words were analyzed. It may be retired. */
    public Generation readable(TypeSchema schema) {
        return find(
                schema,
                generation ->
                        catalogs.describe(generation).schema().fingerprint().equals(schema.fingerprint()));
    }

    /** Returns a pattern for the indexes of all types, for a search that covers too many to list. */
    public String everyReadAlias() {
        return Generation.everyReadAlias(settings);
    }

    private Generation find(TypeSchema schema, Predicate<Generation> fits) {
        return catalogs.lastSeen()
                .find(schema.name())
                .filter(fits)
                .or(() -> catalogs.read().find(schema.name()).filter(fits))
                .orElseThrow(
                        () -> new ConcurrencyFailureException(
                                "Another instance has changed the mapping or the analyzers of " + schema.name()
                                        + " on OpenSearch. Run the same version in all instances, or give those that differ a lucene.opensearch.index-prefix each."));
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
                if (catalogs.read().serving().equals(before.serving()) && secondTry) {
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
