package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.FacetMerge;
import io.github.lucenemapper.engine.FacetPlan;
import io.github.lucenemapper.engine.FacetResult;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.text.WordStarts;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.search.FacetCount;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Counts the commonest values of a field: with the search itself where that is exact, and else by reading all values. */
final class ValuesAggregation {

    private final SearchedIndexes scope;
    private final List<Target> targets;
    private final ObjectNode query;
    private final FacetPlan.Values facet;
    private final List<FieldSchema> kinds;

    ValuesAggregation(SearchedIndexes scope, List<Target> targets, ObjectNode query, FacetPlan.Values facet) {
        this.scope = scope;
        this.targets = targets;
        this.query = query;
        this.facet = facet;
        this.kinds = FacetMerge.kinds(targets, facet.field());
    }

    FacetAggregation build() {
        // Which values a typed text accepts is decided here, so as many as possible are fetched for it.
        int size = facet.matching() == null ? facet.max() : TermsAggregation.MAX_VALUES;
        ObjectNode request = kinds.size() == 1 && size <= TermsAggregation.MAX_VALUES
                ? TermsAggregation.of(
                        new NamedKeys(
                                        scope,
                                        targets,
                                        facet.field(),
                                        kinds.get(0).numericKeys())
                                .source(),
                        size)
                : null;
        return new FacetAggregation(
                request,
                result -> FacetResult.of(FacetMerge.values(facet, kinds, (kind, max) -> commonest(result, kind, max))));
    }

    private List<FacetCount> commonest(JsonNode result, FieldSchema kind, int max) {
        Predicate<String> wanted = WordStarts.of(facet.matching());
        Map<Object, Long> totals = new HashMap<>();
        ObjLongConsumer<Object> add = (key, count) -> {
            if (wanted.test(kind.text(key))) {
                totals.merge(key, count, Long::sum);
            }
        };
        if (TermsAggregation.isExact(result)) {
            TermsAggregation.forEachKey(result, add);
        }
        if (totals.size() < max && !TermsAggregation.isComplete(result)) {
            totals.clear();
            countEveryKey(kind, add);
        }
        return FacetMerge.commonest(totals, max, kind::text);
    }

    private void countEveryKey(FieldSchema kind, ObjLongConsumer<Object> action) {
        for (Target target : targets) {
            FieldSchema field = target.schema().field(facet.field(), FieldRole.EXACT);
            if (field != null && FacetMerge.sameKind(field, kind)) {
                scope.only(target.schema()).forEachKey(query, KeyScripts.source(field), action);
            }
        }
    }
}
