package io.github.lucenemapper.engine.opensearch.layout;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Works out, once for each schema, how this instance indexes it. Threads share it. */
@Internal
public final class AnalyzedSchemas {

    private final Analyzers analyzers;
    private final KnnPlugin knn;
    private final Map<String, AnalyzedSchema> byName = new ConcurrentHashMap<>();

    public AnalyzedSchemas(Analyzers analyzers, KnnPlugin knn) {
        this.analyzers = analyzers;
        this.knn = knn;
    }

    Analyzers analyzers() {
        return analyzers;
    }

    public AnalyzedSchema of(TypeSchema schema) {
        AnalyzedSchema known = byName.get(schema.name());
        if (known == null || !known.schema().equals(schema)) {
            known = new AnalyzedSchema(schema, analyzers, knn);
            byName.put(schema.name(), known);
        }
        return known;
    }
}
