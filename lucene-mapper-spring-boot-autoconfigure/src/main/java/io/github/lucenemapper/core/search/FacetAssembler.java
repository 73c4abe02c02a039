package io.github.lucenemapper.core.search;

import io.github.lucenemapper.engine.FacetPlan;
import io.github.lucenemapper.engine.Fetch;
import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Searcher;
import io.github.lucenemapper.plan.Planner;
import io.github.lucenemapper.plan.SearchRequest;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.FacetCount;
import io.github.lucenemapper.search.FacetNode;
import io.github.lucenemapper.search.SearchInternals;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Completes the facets of a page, in ways that need no help from an engine beyond further searches. */
final class FacetAssembler {

    private final Searcher searcher;
    private final Planner planner;
    private final SearchRequest request;
    private final @Nullable Row similar;

    FacetAssembler(Searcher searcher, Planner planner, SearchRequest request, @Nullable Row similar) {
        this.searcher = searcher;
        this.planner = planner;
        this.request = request;
        this.similar = similar;
    }

    /** Returns the plan without the facets that need a search of their own. */
    SearchPlan shared(SearchPlan plan) {
        List<FacetPlan> shared = new ArrayList<>();
        for (int i = 0; i < plan.facets().size(); i++) {
            if (widened(request.facets().get(i)) == null) {
                shared.add(plan.facets().get(i));
            }
        }
        return new SearchPlan(plan.targets(), plan.text(), plan.similarTo(), plan.nearest(), plan.order(), shared);
    }

    /** Takes what the {@link #shared} plan counted, and returns every facet by name. */
    Map<String, List<FacetCount>> byName(SearchPlan plan, List<List<FacetCount>> counted) {
        Map<String, List<FacetCount>> facets = new LinkedHashMap<>();
        Iterator<List<FacetCount>> shared = counted.iterator();
        for (Facet facet : request.facets()) {
            SearchRequest own = widened(facet);
            List<FacetCount> counts = own == null
                    ? shared.next()
                    : searcher.search(planner.plan(own, similar).withText(plan.text()), Fetch.counted(0, 0))
                            .facets()
                            .get(0);
            if (SearchInternals.node(facet) instanceof FacetNode.Values values && isFolded(plan, values.property())) {
                counts = counts.stream()
                        .map(count -> respelt(values.property(), count))
                        .toList();
            }
            facets.put(facet.name(), counts);
        }
        return facets;
    }

    private @Nullable SearchRequest widened(Facet facet) {
        String property = SearchInternals.node(facet).property();
        SearchRequest wider = property != null && SearchInternals.ignoresOwnFilter(facet)
                ? request.withoutFiltersOn(property)
                : request;
        return wider.equals(request) ? null : wider.facets(List.of(facet));
    }

    private static boolean isFolded(SearchPlan plan, String property) {
        return plan.targets().stream()
                .map(target -> target.schema().field(property, FieldRole.EXACT))
                .filter(Objects::nonNull)
                .allMatch(FieldSchema::ignoreCase);
    }

    /** The keys of a property that ignores case are in small letters; people want "Sony", as an object spells it. */
    private FacetCount respelt(String property, FacetCount count) {
        SearchRequest holders = SearchRequest.EVERYTHING.filter(
                SearchInternals.node(Criteria.where(property).is(count.value())));
        List<Object> spellings = new ArrayList<>();
        for (RowMatch match : searcher.search(planner.plan(holders, null), Fetch.uncounted(0, 1))
                .matches()) {
            TypeSchema schema = match.row().schema();
            schema.forEachValue(
                    Objects.requireNonNull(schema.field(property, FieldRole.EXACT)), match.row(), spellings::add);
        }
        return spellings.stream()
                .map(Object::toString)
                .filter(spelling -> FieldSchema.fold(spelling).equals(count.value()))
                .findFirst()
                .map(spelling -> new FacetCount(spelling, count.count()))
                .orElse(count);
    }
}
