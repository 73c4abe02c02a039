package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.FacetOrder;
import io.github.lucenemapper.engine.FacetPlan;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyRange;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.FacetCount;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One facet of a search: it gives each type a counter, and adds up what they counted. */
sealed interface FacetTally {

    static FacetTally of(FacetPlan plan) {
        if (plan instanceof FacetPlan.Values values) {
            return new OfValues(values, new LinkedHashMap<>());
        }
        return plan instanceof FacetPlan.Ranges ranges
                ? new OfRanges(ranges, new long[ranges.buckets().size()])
                : new OfTypes();
    }

    /** Returns null for a type that has nothing to count. */
    @Nullable
    FacetCounter counter(IndexedType type, TypeSchema schema);

    List<FacetCount> counts(Map<String, Long> matchesByType) throws IOException;

    /** Fields whose keys mean the same share their totals. */
    record OfValues(FacetPlan.Values plan, Map<FieldSchema, KeyCounts> totals) implements FacetTally {

        @Override
        public @Nullable FacetCounter counter(IndexedType type, TypeSchema schema) {
            FieldSchema field = schema.field(plan.field(), FieldRole.EXACT);
            if (field == null) {
                return null;
            }
            FieldSchema kind = totals.keySet().stream()
                    .filter(other ->
                            other.type() == field.type() && other.constants().equals(field.constants()))
                    .findFirst()
                    .orElse(field);
            return new ValueCounter(
                    type.fieldName(field),
                    field.numericKeys(),
                    totals.computeIfAbsent(kind, unused -> new KeyCounts()));
        }

        @Override
        public List<FacetCount> counts(Map<String, Long> matchesByType) throws IOException {
            Map<String, Long> byText = new HashMap<>();
            for (Map.Entry<FieldSchema, KeyCounts> kind : totals.entrySet()) {
                if (totals.size() == 1) {
                    return kind.getValue().commonest(plan.max(), kind.getKey());
                }
                for (FacetCount count : kind.getValue().commonest(Integer.MAX_VALUE, kind.getKey())) {
                    byText.merge(count.value(), count.count(), Long::sum);
                }
            }
            return FacetOrder.commonest(byText, plan.max(), Object::toString);
        }
    }

    final class OfRanges implements FacetTally {

        private final FacetPlan.Ranges plan;
        private final long[] totals;

        OfRanges(FacetPlan.Ranges plan, long[] totals) {
            this.plan = plan;
            this.totals = totals;
        }

        @Override
        public @Nullable FacetCounter counter(IndexedType type, TypeSchema schema) {
            FieldSchema field = schema.field(plan.field(), FieldRole.EXACT);
            List<KeyRange> ranges = plan.buckets().stream()
                    .map(bucket -> bucket.byType().getOrDefault(schema.name(), KeyRange.NONE))
                    .toList();
            return field == null ? null : new RangeCounter(type.fieldName(field), field.numericKeys(), ranges, totals);
        }

        @Override
        public List<FacetCount> counts(Map<String, Long> matchesByType) {
            List<FacetCount> counts = new ArrayList<>();
            for (FacetPlan.Bucket bucket : plan.buckets()) {
                counts.add(FacetCount.ofRange(bucket.from(), bucket.to(), totals[counts.size()]));
            }
            return counts;
        }
    }

    record OfTypes() implements FacetTally {

        @Override
        public @Nullable FacetCounter counter(IndexedType type, TypeSchema schema) {
            return null;
        }

        @Override
        public List<FacetCount> counts(Map<String, Long> matchesByType) {
            return FacetOrder.commonest(matchesByType, Integer.MAX_VALUE, Object::toString);
        }
    }
}
