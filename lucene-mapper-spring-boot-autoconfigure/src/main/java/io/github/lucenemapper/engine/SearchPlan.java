package io.github.lucenemapper.engine;

import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.text.TextRequest;
import io.github.lucenemapper.support.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A search with every name resolved and every value checked, so that engines share one set of errors. Where several of
 * the text, a target's query and {@code similarTo} are given, all must match and their scores add up.
 *
 * @param targets at least one, in the order of their type names
 * @param text null when the search has none, or a blank one
 * @param similarTo the row whose words to look for; the filter of its type already leaves it out
 * @param order empty only when the search neither sorts nor scores
 */
@Internal
public record SearchPlan(
        List<Target> targets,
        @Nullable TextRequest text,
        @Nullable Row similarTo,
        @Nullable Nearest nearest,
        List<SortKey> order,
        List<FacetPlan> facets,
        Shaping shaping) {

    /** Returns the plan that finds what passes a filter, in no order. */
    public static SearchPlan filtering(TypeSchema schema, Filter filter) {
        Target target = new Target(schema, filter, null, List.of());
        return new SearchPlan(List.of(target), null, null, null, List.of(), List.of(), Shaping.NONE);
    }

    public SearchPlan withTargets(List<Target> other) {
        return new SearchPlan(other, text, similarTo, nearest, order, facets, shaping);
    }

    public SearchPlan withText(@Nullable TextRequest other) {
        return new SearchPlan(targets, other, similarTo, nearest, order, facets, shaping);
    }

    public SearchPlan withOrder(List<SortKey> other) {
        return new SearchPlan(targets, text, similarTo, nearest, other, facets, shaping);
    }

    public SearchPlan withFacets(List<FacetPlan> other) {
        return new SearchPlan(targets, text, similarTo, nearest, order, other, shaping);
    }

    public SearchPlan withShaping(Shaping other) {
        return new SearchPlan(targets, text, similarTo, nearest, order, facets, other);
    }

    /** Tells whether there are words to rank by. */
    public boolean hasWords() {
        return text != null || similarTo != null || targets.get(0).query() != null;
    }

    /** Tells whether the words find and rank matches, which they do unless meaning alone is asked for. */
    public boolean ranksByWords() {
        return hasWords() && (nearest == null || nearest.fusion().usesWords());
    }

    public boolean scores() {
        return hasWords() || nearest != null || !shaping.boosts().isEmpty();
    }
}
