package io.github.lucenemapper.core.search;

import io.github.lucenemapper.engine.FacetPlan;
import io.github.lucenemapper.engine.FacetResult;
import io.github.lucenemapper.engine.Fetch;
import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Searcher;
import io.github.lucenemapper.plan.Planner;
import io.github.lucenemapper.plan.SearchRequest;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.FacetCount;
import io.github.lucenemapper.search.FacetNode;
import io.github.lucenemapper.search.FacetStats;
import io.github.lucenemapper.search.PageFacets;
import io.github.lucenemapper.search.SearchInternals;
import io.github.lucenemapper.search.text.TextRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Completes the facets of a page, in ways that need no help from an engine beyond further searches. */
final class FacetAssembler {

    private final Searcher searcher;
    private final Planner planner;
    private final SearchRequest request;
    private final PinnedMatches pins;
    private final Duration timeout;

    FacetAssembler(Searcher searcher, Planner planner, SearchRequest request, PinnedMatches pins, Duration timeout) {
        this.searcher = searcher;
        this.planner = planner;
        this.request = request;
        this.pins = pins;
        this.timeout = timeout;
    }

    /** Returns the plan without the facets that need a search of their own. */
    SearchPlan shared(SearchPlan plan) {
        return plan.withFacets(IntStream.range(0, plan.facets().size())
                .filter(i -> isShared(plan, i))
                .mapToObj(plan.facets()::get)
                .toList());
    }

    /** Takes what the {@link #shared} plan counted, and returns every facet by name. */
    PageFacets byName(SearchPlan plan, List<FacetResult> counted) {
        Map<String, List<FacetCount>> counts = new LinkedHashMap<>();
        Map<String, FacetStats> stats = new LinkedHashMap<>();
        Iterator<FacetResult> shared = counted.iterator();
        for (int i = 0; i < plan.facets().size(); i++) {
            Facet facet = request.facets().get(i);
            FacetResult result = isShared(plan, i) ? shared.next() : countApart(plan, i);
            if (result.stats() != null) {
                stats.put(facet.name(), result.stats());
            } else if (SearchInternals.node(facet) instanceof FacetNode.Values values
                    && isFolded(plan, values.property())) {
                counts.put(
                        facet.name(),
                        result.counts().stream()
                                .map(count -> respelt(values.property(), count))
                                .toList());
            } else {
                counts.put(facet.name(), result.counts());
            }
        }
        return new PageFacets(counts, stats);
    }

    private boolean isShared(SearchPlan plan, int facet) {
        return widened(request.facets().get(facet)) == null
                && RowFacet.of(plan.facets().get(facet)) == null;
    }

    private FacetResult countApart(SearchPlan plan, int position) {
        SearchRequest wider = widened(request.facets().get(position));
        FacetPlan facet = plan.facets().get(position);
        if (wider == null) {
            return count(plan, facet);
        }
        SearchPlan unfiltered = planner.plan(wider, plan.similarTo());
        TextRequest text = plan.text();
        if (text == null || !text.forgiving()) {
            return count(unfiltered.withText(text), facet);
        }
        // Another value's objects may have a word that the ticked ones lack, and a click on it would then need that
        // word.
        TextRequest reread = text.meaning(searcher.interpret(unfiltered));
        FacetResult counted = count(unfiltered.withText(reread), facet);
        return reread.equals(text) ? counted : withOwnValues(facet, counted, count(plan, facet));
    }

    /** Adds the counts of the page's own hits, for the values that match only with more forgiven. */
    private static FacetResult withOwnValues(FacetPlan facet, FacetResult wider, FacetResult own) {
        Map<String, FacetCount> counts = new LinkedHashMap<>();
        wider.counts().forEach(count -> counts.put(count.value(), count));
        own.counts()
                .forEach(count -> counts.merge(count.value(), count, (one, other) -> one.count() > 0 ? one : other));
        Stream<FacetCount> all = counts.values().stream();
        if (facet instanceof FacetPlan.Values values) {
            all = all.sorted(Comparator.comparingLong(FacetCount::count)
                            .reversed()
                            .thenComparing(FacetCount::value))
                    .limit(values.max());
        } else if (facet instanceof FacetPlan.Dates) {
            all = all.sorted(Comparator.comparing(FacetCount::value));
        }
        return new FacetResult(all.toList(), wider.stats());
    }

    private FacetResult count(SearchPlan plan, FacetPlan facet) {
        SearchPlan matches = pins.everyMatch(plan);
        RowFacet fromRows = RowFacet.of(facet);
        if (fromRows != null) {
            return fromRows.count(searcher.stream(matches), timeout);
        }
        return searcher.search(matches.withFacets(List.of(facet)), Fetch.counted(0, 0))
                .facets()
                .get(0);
    }

    private @Nullable SearchRequest widened(Facet facet) {
        String property = SearchInternals.node(facet).property();
        SearchRequest wider = property != null && SearchInternals.ignoresOwnFilter(facet)
                ? request.withoutFiltersOn(property)
                : request;
        return wider.equals(request) ? null : wider.facets(List.of());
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
