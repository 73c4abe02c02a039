package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.FacetMerge;
import io.github.lucenemapper.engine.FacetPlan;
import io.github.lucenemapper.engine.FacetResult;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchema;
import io.github.lucenemapper.engine.opensearch.layout.FieldNames;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The aggregations of a search, and their exact counts. */
final class FacetAggregations implements FacetPlan.Visitor<FacetAggregation> {

    private final SearchedIndexes scope;
    private final SearchPlan plan;
    private final ObjectNode query;
    private final List<FacetAggregation> facets;

    FacetAggregations(SearchedIndexes scope, SearchPlan plan, ObjectNode query) {
        this.scope = scope;
        this.plan = plan;
        this.query = query;
        this.facets = plan.facets().stream().map(facet -> facet.accept(this)).toList();
    }

    ObjectNode aggregations() {
        ObjectNode aggregations = Json.object();
        for (int i = 0; i < facets.size(); i++) {
            ObjectNode request = facets.get(i).request();
            if (request != null) {
                aggregations.set(name(i), request);
            }
        }
        return aggregations;
    }

    List<FacetResult> results(JsonNode aggregations) {
        return IntStream.range(0, facets.size())
                .mapToObj(i -> facets.get(i).reader().apply(aggregations.path(name(i))))
                .toList();
    }

    private static String name(int position) {
        return "facet" + position;
    }

    @Override
    public FacetAggregation values(FacetPlan.Values facet) {
        return new ValuesAggregation(scope, plan.targets(), query, facet).build();
    }

    @Override
    public FacetAggregation ranges(FacetPlan.Ranges facet) {
        List<ObjectNode> buckets = facet.buckets().stream()
                .map(bucket -> inBucket(facet.field(), bucket))
                .toList();
        return new FacetAggregation(
                Json.object("filters", Json.object("filters", Json.array(buckets))),
                result -> FacetResult.of(FacetMerge.ranges(
                        facet,
                        i -> result.required("buckets")
                                .required(i)
                                .required("doc_count")
                                .asLong())));
    }

    @Override
    public FacetAggregation byType(FacetPlan.ByType facet) {
        return new FacetAggregation(
                TermsAggregation.of(FieldNames.TYPE, plan.targets().size()), result -> {
                    Map<String, Long> matches = new HashMap<>();
                    TermsAggregation.forEachKey(result, (type, count) -> matches.put((String) type, count));
                    return FacetResult.of(FacetMerge.types(matches));
                });
    }

    @Override
    public FacetAggregation dates(FacetPlan.Dates facet) {
        return new KeyAggregations(scope, plan.targets(), query).dates(facet);
    }

    @Override
    public FacetAggregation stats(FacetPlan.Stats facet) {
        return new KeyAggregations(scope, plan.targets(), query).stats(facet);
    }

    private ObjectNode inBucket(String name, FacetPlan.Bucket bucket) {
        List<ObjectNode> byType = new ArrayList<>();
        for (Target target : plan.targets()) {
            FieldSchema field = target.schema().field(name, FieldRole.EXACT);
            KeyRange keys = bucket.byType().get(target.schema().name());
            if (field != null && keys != null) {
                AnalyzedSchema type = scope.indexed(target.schema());
                byType.add(
                        scope.confine(target.schema(), new KeyDsl(scope, type).range(type.name(field), field, keys)));
            }
        }
        return QueryDsl.anyOf(byType);
    }
}
