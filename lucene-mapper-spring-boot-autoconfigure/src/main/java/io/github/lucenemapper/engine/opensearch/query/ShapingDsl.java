package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.BoostSet;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.Lift;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Shaping;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.schema.FieldSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import tools.jackson.databind.node.ObjectNode;

/** Applies the filters and boosts of a plan's {@link Shaping} to the query for its matches. */
final class ShapingDsl {

    private final SearchedIndexes scope;
    private final SearchPlan plan;
    private final BiFunction<Target, Filter, ObjectNode> filters;

    /** The function gives the query for the objects of one type that pass a filter. */
    ShapingDsl(SearchedIndexes scope, SearchPlan plan, BiFunction<Target, Filter, ObjectNode> filters) {
        this.scope = scope;
        this.plan = plan;
        this.filters = filters;
    }

    ObjectNode apply(ObjectNode matches) {
        Shaping shaping = plan.shaping();
        ObjectNode query = matches;
        if (!shaping.only().isEmpty()) {
            query = QueryDsl.filtered(query, inAnyType(shaping.only(), Filter.ALL));
        }
        if (!shaping.besides().isEmpty()) {
            query = QueryDsl.anyOf(List.of(query, QueryDsl.constant(inAnyType(shaping.besides(), Filter.NONE), 0)));
        }
        return shaping.boosts().isEmpty() ? query : boosted(query, shaping.boosts());
    }

    private ObjectNode inAnyType(Map<String, Filter> byType, Filter otherwise) {
        return QueryDsl.anyOf(plan.targets().stream()
                .map(target -> filters.apply(
                        target, byType.getOrDefault(target.schema().name(), otherwise)))
                .toList());
    }

    /** Scores as {@link BoostSet#score} does. */
    private ObjectNode boosted(ObjectNode query, BoostSet boosts) {
        List<ObjectNode> functions = new ArrayList<>();
        // Where no function with a weight applies, OpenSearch takes the sum to be 1.
        functions.add(scripted(QueryDsl.script("params.start", Json.object().put("start", boosts.alone() ? 0 : 1))));
        for (BoostSet.Weighted boost : boosts.all()) {
            for (Target target : plan.targets()) {
                double weight = boost.weight() * (boosts.alone() ? 1 : BoostSet.SHARE);
                boost.lift()
                        .accept(new Translation(target))
                        .ifPresent(function -> functions.add(function.put("weight", weight)));
            }
        }
        ObjectNode plain = QueryDsl.preferring(query, QueryDsl.constant(QueryDsl.all(), BoostSet.LEAST_SCORE));
        return Json.object(
                "function_score",
                Json.object("query", plain)
                        .put("score_mode", "sum")
                        .put("boost_mode", boosts.alone() ? "replace" : "multiply")
                        .set("functions", Json.array(functions)));
    }

    private static ObjectNode scripted(ObjectNode script) {
        return Json.object("script_score", Json.object("script", script));
    }

    /** Gives the function for one type, or none if the type gets no lift. */
    private final class Translation implements Lift.Visitor<Optional<ObjectNode>> {

        private final Target target;
        private final String type;

        Translation(Target target) {
            this.target = target;
            this.type = target.schema().name();
        }

        @Override
        public Optional<ObjectNode> byValue(Lift.ByValue lift) {
            return Optional.ofNullable(lift.fields().get(type))
                    .map(field -> confined(LiftScripts.byValue(name(field), field, lift.curve())));
        }

        @Override
        public Optional<ObjectNode> byDistance(Lift.ByDistance lift) {
            return Optional.ofNullable(lift.fields().get(type))
                    .map(field -> confined(LiftScripts.byDistance(name(field), lift)));
        }

        @Override
        public Optional<ObjectNode> byFilter(Lift.ByFilter lift) {
            return Optional.of(Json.object(
                    "filter", filters.apply(target, lift.filters().getOrDefault(type, Filter.NONE))));
        }

        private String name(FieldSchema field) {
            return scope.indexed(target.schema()).name(field);
        }

        private ObjectNode confined(ObjectNode script) {
            return scripted(script).set("filter", scope.confine(target.schema(), QueryDsl.all()));
        }
    }
}
