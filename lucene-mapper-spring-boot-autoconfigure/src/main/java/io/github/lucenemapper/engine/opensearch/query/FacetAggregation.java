package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.FacetResult;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * How one facet is counted on the cluster.
 *
 * @param request the aggregation to send with the search; null if the reader makes all of its own requests
 * @param reader takes that aggregation's result
 */
record FacetAggregation(@Nullable ObjectNode request, Function<JsonNode, FacetResult> reader) {}
