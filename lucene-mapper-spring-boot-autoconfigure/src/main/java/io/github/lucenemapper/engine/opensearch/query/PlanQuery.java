package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.Nearest;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.JsonDocuments;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Builds the one query of a search, with a branch for each type. */
final class PlanQuery {

    private final SearchedIndexes scope;
    private final SearchPlan plan;
    private final TextDsl words;

    PlanQuery(SearchedIndexes scope, SearchPlan plan) {
        this.scope = scope;
        this.plan = plan;
        this.words = new TextDsl(scope, plan.targets());
    }

    ObjectNode build() {
        return new ShapingDsl(
                        scope,
                        plan,
                        (target, filter) -> scope.confine(target.schema(), QueryDsl.bool(visible(target, filter))))
                .apply(matches());
    }

    private ObjectNode matches() {
        Nearest nearest = plan.nearest();
        if (nearest == null) {
            return QueryDsl.anyOf(branches());
        }
        List<ObjectNode> filters = plan.targets().stream()
                .map(target -> QueryDsl.bool(visible(target, target.filter())))
                .toList();
        List<ObjectNode> demands = nearest.demands() == null ? null : words.text(nearest.demands());
        return new KnnSearch(scope, plan.targets(), filters)
                .query(nearest, demands, plan.ranksByWords() ? branches() : null);
    }

    /** Returns each type's query for its filter and its words. */
    private List<ObjectNode> branches() {
        List<ObjectNode> texts = plan.text() == null ? null : words.text(plan.text());
        List<ObjectNode> similar = plan.similarTo() == null ? null : words.similarTo(plan.similarTo());
        List<ObjectNode> branches = new ArrayList<>();
        for (Target target : plan.targets()) {
            ObjectNode branch = visible(target, target.filter());
            ArrayNode scored = branch.putArray("must");
            if (texts != null) {
                scored.add(texts.get(branches.size()));
            }
            if (similar != null) {
                scored.add(similar.get(branches.size()));
            }
            if (target.query() != null) {
                scored.add(new FilterDsl(scope, target.schema(), words).of(target.query()));
            }
            branches.add(scope.confine(target.schema(), QueryDsl.bool(branch)));
        }
        return branches;
    }

    /** Returns the query for the objects of a type that the search may see, whatever its text. */
    ObjectNode filter(Target target) {
        Filter filter = target.query() == null ? target.filter() : Filter.and(List.of(target.filter(), target.query()));
        return scope.confine(target.schema(), QueryDsl.bool(visible(target, filter)));
    }

    /** A filter does not score, so its words need no statistics of other types. */
    private ObjectNode visible(Target target, Filter filter) {
        ObjectNode query = new FilterDsl(scope, target.schema(), new TextDsl(scope, List.of(target))).of(filter);
        return Json.object("filter", query).set("must_not", JsonDocuments.markers());
    }
}
