package io.github.lucenemapper.engine;

import io.github.lucenemapper.support.Internal;
import java.util.List;

/**
 * What one {@link Fetch} gave.
 *
 * @param total 0 unless it was counted
 * @param facets a result for each of the plan's facets, if they were counted
 */
@Internal
public record EngineResult(List<RowMatch> matches, long total, List<FacetResult> facets) {}
