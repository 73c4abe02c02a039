package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.schema.TypeSchema;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import tools.jackson.databind.node.ObjectNode;

/** Finds the small queries that match nothing in a type's index, and asks about each only once in a search. */
final class FruitlessQueries {

    /** Past this many, the questions would cost more than any search should. */
    private static final int MAX_QUESTIONS = 5_000;

    private final Lookups lookups;

    FruitlessQueries(SearchedIndexes scope) {
        this.lookups = new Lookups(scope);
    }

    Set<ObjectNode> among(TypeSchema schema, Collection<ObjectNode> queries) {
        if (queries.size() > MAX_QUESTIONS) {
            return Set.of();
        }
        return lookups.settle(() -> queries.stream()
                .filter(query -> !lookups.existsIn(List.of(schema), query))
                .collect(Collectors.toSet()));
    }
}
