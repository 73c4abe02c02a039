package io.github.lucenemapper.core.search;

import io.github.lucenemapper.engine.BoostSet;
import io.github.lucenemapper.engine.EngineResult;
import io.github.lucenemapper.engine.FacetResult;
import io.github.lucenemapper.engine.Fetch;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.KeyOrder;
import io.github.lucenemapper.engine.Position;
import io.github.lucenemapper.engine.RowMatch;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Searcher;
import io.github.lucenemapper.engine.Shaping;
import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.plan.Pins;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks the engine for the matches of a plan, and puts the pinned objects in front of the others. */
final class PinnedMatches {

    private final Searcher searcher;
    private final Pins pins;

    /** The pinned objects that pass the filters, in order, and the plan for what follows them. */
    private record Split(List<RowMatch> pinned, SearchPlan rest) {}

    PinnedMatches(Searcher searcher, Pins pins) {
        this.searcher = searcher;
        this.pins = pins;
    }

    /** Returns a plan that matches, in no order, all that facets count: pinned objects too, and every member of a group. */
    SearchPlan everyMatch(SearchPlan plan) {
        return plan.withOrder(List.of()).withShaping(new Shaping(Map.of(), passingPins(plan), BoostSet.NONE, null));
    }

    long count(SearchPlan plan) {
        if (pins.isEmpty()) {
            return searcher.count(plan);
        }
        Split split = split(plan);
        return split.pinned.size() + searcher.count(split.rest);
    }

    Stream<RowMatch> stream(SearchPlan plan) {
        if (pins.isEmpty()) {
            return searcher.stream(plan);
        }
        Split split = split(plan);
        return Stream.concat(split.pinned.stream(), searcher.stream(split.rest));
    }

    EngineResult search(SearchPlan plan, Fetch fetch) {
        if (pins.isEmpty()) {
            return searcher.search(plan, fetch);
        }
        Split split = split(plan);
        if (fetch.backward()) {
            return new EngineResult(backward(split, fetch), 0, List.of());
        }
        Position after = fetch.after();
        List<RowMatch> ahead = split.pinned;
        if (after != null) {
            ahead = ahead.stream()
                    .filter(match -> pins.contains(after) && pins.order().compare(match.position(), after) > 0)
                    .toList();
        }
        List<RowMatch> matches = new ArrayList<>(
                ahead.stream().skip(fetch.offset()).limit(fetch.size()).toList());
        Position restAfter = after == null || pins.contains(after) ? null : after;
        int restOffset = Math.max(0, fetch.offset() - ahead.size());
        EngineResult rest = searcher.search(
                split.rest, new Fetch(restOffset, fetch.size() - matches.size(), fetch.counted(), restAfter, false));
        matches.addAll(rest.matches());
        if (!fetch.counted()) {
            return new EngineResult(matches, 0, List.of());
        }
        List<FacetResult> facets = plan.facets().isEmpty()
                ? List.of()
                : searcher.search(everyMatch(plan), Fetch.counted(0, 0)).facets();
        return new EngineResult(matches, split.pinned.size() + rest.total(), facets);
    }

    /** Only keysets walk backward, and they take no offset. */
    private List<RowMatch> backward(Split split, Fetch fetch) {
        Position after = fetch.after();
        List<RowMatch> matches = new ArrayList<>();
        boolean amongPins = after != null && pins.contains(after);
        if (!amongPins) {
            matches.addAll(searcher.search(split.rest, fetch).matches());
        }
        for (int i = split.pinned.size() - 1; i >= 0 && matches.size() < fetch.size(); i--) {
            RowMatch match = split.pinned.get(i);
            if (!amongPins || pins.order().compare(match.position(), after) < 0) {
                matches.add(match);
            }
        }
        return matches;
    }

    private Split split(SearchPlan plan) {
        Shaping shaping = plan.shaping();
        Shaping.Distinct distinct = shaping.distinct();
        int columns = plan.order().size();
        List<RowMatch> pinned = new ArrayList<>();
        Set<Object> groups = new TreeSet<>(KeyOrder::compare);
        for (RowMatch match : findPinned(plan)) {
            Object group = distinct == null ? null : match.sortValues().get(columns);
            if (group == null || groups.add(group)) {
                pinned.add(new RowMatch(
                        match.row(), match.score(), match.sortValues().subList(0, columns)));
            }
        }
        Map<String, Filter> others = byType(plan, target -> {
            FieldSchema field = distinct == null ? null : target.schema().field(distinct.field(), FieldRole.EXACT);
            Filter grouped =
                    field == null || groups.isEmpty() ? Filter.NONE : new Filter.In(field, List.copyOf(groups));
            return Filter.not(Filter.or(List.of(pins.filter(target.schema()), grouped)));
        });
        return new Split(
                pinned,
                plan.withFacets(List.of()).withShaping(new Shaping(others, Map.of(), shaping.boosts(), distinct)));
    }

    /** In a distinct search, each match has the key of its group as one more sort value; the property may be unstored. */
    private List<RowMatch> findPinned(SearchPlan plan) {
        List<SortKey> order = new ArrayList<>(plan.order());
        Shaping.Distinct distinct = plan.shaping().distinct();
        if (distinct != null) {
            order.add(distinct.asSortKey());
        }
        Shaping alone = new Shaping(
                byType(plan, target -> pins.filter(target.schema())),
                passingPins(plan),
                plan.shaping().boosts(),
                null);
        return searcher
                .search(plan.withFacets(List.of()).withOrder(order).withShaping(alone), Fetch.uncounted(0, pins.size()))
                .matches()
                .stream()
                .sorted(Comparator.comparing(RowMatch::position, pins.order()))
                .toList();
    }

    private Map<String, Filter> passingPins(SearchPlan plan) {
        return pins.isEmpty()
                ? Map.of()
                : byType(plan, target -> Filter.and(List.of(target.filter(), pins.filter(target.schema()))));
    }

    private static Map<String, Filter> byType(SearchPlan plan, Function<Target, Filter> filter) {
        return plan.targets().stream()
                .collect(Collectors.toMap(target -> target.schema().name(), filter));
    }
}
