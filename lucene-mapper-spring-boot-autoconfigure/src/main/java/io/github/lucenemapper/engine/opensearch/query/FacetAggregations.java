package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.FacetOrder;
import io.github.lucenemapper.engine.FacetPlan;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchema;
import io.github.lucenemapper.engine.opensearch.layout.FieldNames;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyRange;
import io.github.lucenemapper.search.FacetCount;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The aggregations of a search, and their exact counts. */
final class FacetAggregations {

    /** All facets of a search must stay within OpenSearch's 65,535 buckets. */
    private static final int MAX_VALUES_AT_ONCE = 2_000;

    /** How many values each shard reports. With no more than these, counts are exact in one request. */
    private static final int VALUES_PER_SHARD = 5_000;

    private final SearchedIndexes scope;
    private final SearchPlan plan;
    private final ObjectNode query;

    FacetAggregations(SearchedIndexes scope, SearchPlan plan, ObjectNode query) {
        this.scope = scope;
        this.plan = plan;
        this.query = query;
    }

    ObjectNode aggregations() {
        ObjectNode aggregations = Json.object();
        for (int i = 0; i < plan.facets().size(); i++) {
            FacetPlan facet = plan.facets().get(i);
            if (facet instanceof FacetPlan.Ranges ranges) {
                List<ObjectNode> buckets = ranges.buckets().stream()
                        .map(bucket -> inBucket(ranges.field(), bucket))
                        .toList();
                aggregations.set(name(i), Json.object("filters", Json.object("filters", Json.array(buckets))));
            } else if (facet instanceof FacetPlan.Values values) {
                List<FieldSchema> kinds = kinds(values);
                if (kinds.size() == 1 && values.max() <= MAX_VALUES_AT_ONCE) {
                    aggregations.set(
                            name(i),
                            terms(FieldNames.exact(values.field(), kinds.get(0).numericKeys()), values.max()));
                }
            } else {
                aggregations.set(name(i), terms(FieldNames.TYPE, plan.targets().size()));
            }
        }
        return aggregations;
    }

    private static String name(int position) {
        return "facet" + position;
    }

    private static ObjectNode terms(String field, int max) {
        return Json.object(
                "terms", Json.object().put("field", field).put("size", max).put("shard_size", VALUES_PER_SHARD));
    }

    private ObjectNode inBucket(String name, FacetPlan.Bucket bucket) {
        List<ObjectNode> byType = new ArrayList<>();
        for (Target target : plan.targets()) {
            FieldSchema field = target.schema().field(name, FieldRole.EXACT);
            KeyRange keys = bucket.byType().get(target.schema().name());
            if (field != null && keys != null) {
                AnalyzedSchema type = scope.indexed(target.schema());
                byType.add(scope.confine(target.schema(), new KeyDsl(scope, type).range(type.name(field), keys)));
            }
        }
        return QueryDsl.anyOf(byType);
    }

    /** Returns one field for each meaning that the keys have among the types. */
    private List<FieldSchema> kinds(FacetPlan.Values values) {
        Map<List<?>, FieldSchema> kinds = new LinkedHashMap<>();
        for (Target target : plan.targets()) {
            FieldSchema field = target.schema().field(values.field(), FieldRole.EXACT);
            if (field != null) {
                kinds.putIfAbsent(List.of(field.type(), field.constants()), field);
            }
        }
        return List.copyOf(kinds.values());
    }

    List<List<FacetCount>> counts(JsonNode aggregations) {
        List<List<FacetCount>> counts = new ArrayList<>();
        for (FacetPlan facet : plan.facets()) {
            JsonNode result = aggregations.path(name(counts.size()));
            if (facet instanceof FacetPlan.Ranges ranges) {
                List<FacetCount> buckets = new ArrayList<>();
                for (FacetPlan.Bucket bucket : ranges.buckets()) {
                    long count = result.required("buckets")
                            .required(buckets.size())
                            .required("doc_count")
                            .asLong();
                    buckets.add(FacetCount.ofRange(bucket.from(), bucket.to(), count));
                }
                counts.add(buckets);
            } else if (facet instanceof FacetPlan.Values values) {
                boolean exact = result.path("doc_count_error_upper_bound").asLong(-1) == 0;
                counts.add(exact ? listed(result, kinds(values).get(0)::text) : countEveryValue(values));
            } else {
                counts.add(listed(result, Object::toString));
            }
        }
        return counts;
    }

    private static List<FacetCount> listed(JsonNode terms, Function<Object, String> text) {
        return terms.required("buckets")
                .valueStream()
                .map(bucket -> new FacetCount(
                        text.apply(SearchedIndexes.key(bucket.required("key"))),
                        bucket.required("doc_count").asLong()))
                .toList();
    }

    /** Pages through all values, where the shards' commonest ones do not settle the counts. */
    private List<FacetCount> countEveryValue(FacetPlan.Values values) {
        List<FieldSchema> kinds = kinds(values);
        Map<Object, Long> totals = new HashMap<>();
        for (Target target : plan.targets()) {
            FieldSchema field = target.schema().field(values.field(), FieldRole.EXACT);
            if (field != null) {
                scope.only(target.schema())
                        .forEachKey(
                                query,
                                FieldNames.of(field),
                                (key, count) ->
                                        totals.merge(kinds.size() == 1 ? key : field.text(key), count, Long::sum));
            }
        }
        return FacetOrder.commonest(totals, values.max(), kinds.size() == 1 ? kinds.get(0)::text : Object::toString);
    }
}
