package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.engine.IndexFormat;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.List;

/**
 * Declares the derived fields, once for both engines. A query may only add matches or score by them: on OpenSearch, an
 * instance of an older release writes documents without them.
 */
@Internal
public final class DerivedFields {
    private DerivedFields() {}

    /** Returns the derived fields of a type in a format. They may depend only on what its fingerprints cover. */
    public static List<DerivedField> of(TypeSchema schema, Analyzers analyzers, IndexFormat format) {
        return List.of();
    }
}
