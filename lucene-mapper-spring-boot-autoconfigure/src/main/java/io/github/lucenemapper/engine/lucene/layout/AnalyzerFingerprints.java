package io.github.lucenemapper.engine.lucene.layout;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.schema.Collation;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.SetupException;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells whether the words in the index were made by the analyzers of today, and its collated keys by the ICU4J of today. */
@Internal
public final class AnalyzerFingerprints {

    private AnalyzerFingerprints() {}

    /** Returns a text that changes when the type's indexed words would. An unknown analyzer is an error. */
    public static String fingerprint(TypeSchema schema, Analyzers analyzers) {
        return schema.fields().stream()
                        .filter(field -> field.role() == FieldRole.WORDS)
                        .map(field -> analyzers.get(field.analyzer()).fingerprint())
                        .collect(Collectors.joining(","))
                + (schema.isCollated() ? ";icu-" + Collation.version() : "");
    }

    public static boolean matches(IndexedType type, Analyzers analyzers) {
        return type.analysis().equals(fingerprintIfKnown(type.schema(), analyzers));
    }

    /** Tells whether two sets of analyzers would index the types of a catalog, and any new plain one, alike. */
    public static boolean agree(Analyzers first, Analyzers second, Catalog catalog) {
        return first.get(null).fingerprint().equals(second.get(null).fingerprint())
                && catalog.types().stream()
                        .allMatch(type -> Objects.equals(
                                fingerprintIfKnown(type.schema(), first), fingerprintIfKnown(type.schema(), second)));
    }

    private static @Nullable String fingerprintIfKnown(TypeSchema schema, Analyzers analyzers) {
        try {
            return fingerprint(schema, analyzers);
        } catch (SetupException noLongerConfigured) {
            return null;
        }
    }
}
