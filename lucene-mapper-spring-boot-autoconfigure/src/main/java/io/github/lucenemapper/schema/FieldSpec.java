package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a class declares about a field. All else in a {@link FieldSchema} follows from the properties that feed it.
 *
 * @param sources the paths of those properties; none for the field that holds the row's id text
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
        int dimensions) {

    public FieldSpec {
        sources = List.copyOf(sources);
    }

    public FieldSpec from(List<String> otherSources) {
        return new FieldSpec(
                name, role, otherSources, ignoreCase, analyzer, boost, searchedByDefault, termVectors, dimensions);
    }

    public static FieldSpec of(String name, FieldRole role, List<String> sources) {
        return new FieldSpec(name, role, sources, false, null, 1, false, false, 0);
    }
}
