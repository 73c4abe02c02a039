package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.FacetPlan;
import io.github.lucenemapper.engine.KeyAccumulator;
import io.github.lucenemapper.engine.PeriodAccumulator;
import io.github.lucenemapper.engine.StatsAccumulator;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.FieldNames;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.schema.ValueType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Feeds statistics and date facets from one aggregation for each type. OpenSearch's own arithmetic is in doubles and
 * cannot read the keys of times, decimals or floating-point numbers, so it is used only where it is exact.
 */
final class KeyAggregations {

    /** A double holds every whole number below this. */
    private static final double EXACT_DOUBLES = 0x1p53;

    /** Gives the day of a time's key, as {@link PeriodAccumulator} does, since times themselves are nearly all distinct. */
    private static final String DAY = KeyScripts.KEYS_OF + """
            List keys = keysOf(doc[params.field], params);
            if (keys.isEmpty()) { return null; }
            long second = Long.parseUnsignedLong(keys.get(0).substring(0, 16), 16) ^ Long.MIN_VALUE;
            long limit = params.limit;
            Instant instant = Instant.ofEpochSecond(Long.max(-limit, Long.min(second, limit)));
            long local = second + ZoneId.of(params.zone).getRules().getOffset(instant).getTotalSeconds();
            return local / 86400 - (local % 86400 < 0 ? 1 : 0);
            """;

    /** The aggregations of one type, by name, and what takes their results. */
    private record OfType(ObjectNode aggregations, Consumer<JsonNode> reader) {}

    private final SearchedIndexes scope;
    private final List<Target> targets;
    private final ObjectNode query;

    KeyAggregations(SearchedIndexes scope, List<Target> targets, ObjectNode query) {
        this.scope = scope;
        this.targets = targets;
        this.query = query;
    }

    FacetAggregation dates(FacetPlan.Dates facet) {
        PeriodAccumulator periods = new PeriodAccumulator(facet);
        return byType(facet.fields(), periods, (schema, field) -> {
            if (field.numericKeys()) {
                return everyKey(schema, KeyScripts.source(field), (key, count) -> periods.add(field, key, count));
            }
            ObjectNode params = KeyScripts.describe(FieldNames.of(field), field)
                    .put("zone", periods.zoneOf(field).getId())
                    .put("limit", PeriodAccumulator.MAX_ZONED_SECOND);
            ObjectNode days =
                    Json.object("script", QueryDsl.script(DAY, params)).put("value_type", "long");
            return everyKey(schema, days, (day, count) -> periods.addDay((Long) day, count));
        });
    }

    FacetAggregation stats(FacetPlan.Stats facet) {
        StatsAccumulator stats = new StatsAccumulator(facet);
        return byType(facet.fields(), stats, (schema, field) -> {
            if (field.type().isNumber() && field.type() != ValueType.LONG) {
                return everyKey(schema, KeyScripts.source(field), (key, count) -> stats.add(field, key, count));
            }
            return field.numericKeys() ? wholeNumbers(schema, field, stats) : times(field, stats);
        });
    }

    private FacetAggregation byType(
            Map<String, FieldSchema> fields,
            KeyAccumulator accumulator,
            BiFunction<TypeSchema, FieldSchema, OfType> translation) {
        ObjectNode aggregations = Json.object();
        List<OfType> parts = new ArrayList<>();
        for (Target target : targets) {
            FieldSchema field = fields.get(target.schema().name());
            if (field != null) {
                OfType part = translation.apply(target.schema(), field);
                aggregations.set(
                        "type" + parts.size(),
                        within(scope.confine(target.schema(), QueryDsl.all()), part.aggregations));
                parts.add(part);
            }
        }
        return new FacetAggregation(within(QueryDsl.all(), aggregations), result -> {
            for (int i = 0; i < parts.size(); i++) {
                parts.get(i).reader.accept(result.required("type" + i));
            }
            return accumulator.result();
        });
    }

    private static ObjectNode within(ObjectNode filter, ObjectNode aggregations) {
        return Json.object("filter", filter).set("aggs", aggregations);
    }

    private OfType everyKey(TypeSchema schema, ObjectNode source, ObjLongConsumer<Object> action) {
        return new OfType(
                Json.object(
                        "keys", TermsAggregation.of(source, Math.max(1, TermsAggregation.MAX_VALUES / targets.size()))),
                result -> {
                    if (TermsAggregation.isComplete(result.required("keys"))) {
                        TermsAggregation.forEachKey(result.required("keys"), action);
                    } else {
                        scope.only(schema).forEachKey(query, source, action);
                    }
                });
    }

    private OfType wholeNumbers(TypeSchema schema, FieldSchema field, StatsAccumulator stats) {
        return new OfType(Json.object("all", Json.object("stats", KeyScripts.source(field))), result -> {
            JsonNode all = result.required("all");
            long count = all.required("count").asLong();
            if (count == 0) {
                return;
            }
            double least = all.required("min").asDouble();
            double greatest = all.required("max").asDouble();
            if (Math.max(-least, greatest) * (field.type().isNumber() ? count : 1) < EXACT_DOUBLES) {
                stats.addSummary(field, count, (long) least, (long) greatest, BigDecimal.valueOf((long)
                        all.required("sum").asDouble()));
            } else {
                scope.only(schema)
                        .forEachKey(query, KeyScripts.source(field), (key, matches) -> stats.add(field, key, matches));
            }
        });
    }

    private static OfType times(FieldSchema field, StatsAccumulator stats) {
        ObjectNode aggregations = Json.object("count", Json.object("value_count", KeyScripts.source(field)));
        aggregations.set("least", firstKey(field, "asc"));
        aggregations.set("greatest", firstKey(field, "desc"));
        return new OfType(aggregations, result -> {
            long count = result.requiredAt("/count/value").asLong();
            if (count > 0) {
                stats.addSummary(
                        field,
                        count,
                        result.requiredAt("/least/buckets/0/key").stringValue(),
                        result.requiredAt("/greatest/buckets/0/key").stringValue(),
                        BigDecimal.ZERO);
            }
        });
    }

    private static ObjectNode firstKey(FieldSchema field, String direction) {
        return Json.object(
                "terms",
                KeyScripts.source(field)
                        .put("size", 1)
                        .set("order", Json.object().put("_key", direction)));
    }
}
