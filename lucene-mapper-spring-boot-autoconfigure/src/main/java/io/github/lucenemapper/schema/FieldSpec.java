package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a class declares about a field. All else in a {@link FieldSchema} follows from the properties that feed it.
 *
 * @param sources the paths of those properties; none for the field that holds the row's id text
 * @param collation the order of a {@link FieldRole#COLLATED} field
 * @param embeddingModel for the field of {@link StoredEmbedding}s, the name of the model that embeds its sources
 */
@Internal
public record FieldSpec(
        String name,
        FieldRole role,
        List<String> sources,
        boolean ignoreCase,
        @Nullable String analyzer,
        float boost,
        boolean searchedByDefault,
        boolean termVectors,
        boolean html,
        int dimensions,
        @Nullable String embeddingModel,
        @Nullable Collation collation) {

    public FieldSpec {
        sources = List.copyOf(sources);
    }

    public FieldSpec from(List<String> otherSources) {
        return new FieldSpec(
                name,
                role,
                otherSources,
                ignoreCase,
                analyzer,
                boost,
                searchedByDefault,
                termVectors,
                html,
                dimensions,
                embeddingModel,
                collation);
    }

    /** Tells whether the first release could not read this field's description. */
    boolean isNewKind() {
        return role == FieldRole.COLLATED || role == FieldRole.ENTRIES;
    }

    public static FieldSpec of(String name, FieldRole role, List<String> sources) {
        return plain(name, role, sources, false, 0, null);
    }

    public static FieldSpec exact(String name, List<String> sources, boolean ignoreCase) {
        return plain(name, FieldRole.EXACT, sources, ignoreCase, 0, null);
    }

    public static FieldSpec entries(String name, List<String> sources, boolean ignoreCase) {
        return plain(name, FieldRole.ENTRIES, sources, ignoreCase, 0, null);
    }

    public static FieldSpec collated(String name, String source, boolean ignoreCase, Collation collation) {
        return new FieldSpec(
                name,
                FieldRole.COLLATED,
                List.of(source),
                ignoreCase,
                null,
                1,
                false,
                false,
                false,
                0,
                null,
                collation);
    }

    /** The field of a {@code float[]} property. */
    public static FieldSpec vector(String name, String source, int dimensions) {
        return plain(name, FieldRole.VECTOR, List.of(source), false, dimensions, null);
    }

    /** The field of the one vector that a model makes of some properties' text. */
    public static FieldSpec embedding(List<String> sources, VectorModel model) {
        return plain(StoredEmbedding.NAME, FieldRole.VECTOR, sources, false, model.dimensions(), model.name());
    }

    private static FieldSpec plain(
            String name,
            FieldRole role,
            List<String> sources,
            boolean ignoreCase,
            int dimensions,
            @Nullable String model) {
        return new FieldSpec(name, role, sources, ignoreCase, null, 1, false, false, false, dimensions, model, null);
    }
}
