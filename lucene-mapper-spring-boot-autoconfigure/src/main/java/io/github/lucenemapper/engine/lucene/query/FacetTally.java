package io.github.lucenemapper.engine.lucene.query;

import io.github.lucenemapper.engine.FacetMerge;
import io.github.lucenemapper.engine.FacetPlan;
import io.github.lucenemapper.engine.FacetResult;
import io.github.lucenemapper.engine.KeyAccumulator;
import io.github.lucenemapper.engine.PeriodAccumulator;
import io.github.lucenemapper.engine.StatsAccumulator;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.engine.text.WordStarts;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyRange;
import io.github.lucenemapper.schema.TypeSchema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One facet of a search: it gives each type a counter, and adds up what they counted. */
sealed interface FacetTally {

    static FacetTally of(FacetPlan plan) {
        return plan.accept(new FacetPlan.Visitor<>() {
            @Override
            public FacetTally values(FacetPlan.Values facet) {
                return new OfValues(facet, new LinkedHashMap<>());
            }

            @Override
            public FacetTally ranges(FacetPlan.Ranges facet) {
                return new OfRanges(facet, new long[facet.buckets().size()]);
            }

            @Override
            public FacetTally byType(FacetPlan.ByType facet) {
                return new OfTypes();
            }

            @Override
            public FacetTally dates(FacetPlan.Dates facet) {
                return new OfKeys(facet.fields(), new PeriodAccumulator(facet), new HashMap<>());
            }

            @Override
            public FacetTally stats(FacetPlan.Stats facet) {
                return new OfKeys(facet.fields(), new StatsAccumulator(facet), new HashMap<>());
            }
        });
    }

    /** Returns null for a type that has nothing to count. */
    @Nullable
    FacetCounter counter(IndexedType type, TypeSchema schema);

    FacetResult result(Map<String, Long> matchesByType) throws IOException;

    /** Fields whose keys mean the same share their totals. */
    record OfValues(FacetPlan.Values plan, Map<FieldSchema, KeyCounts> totals) implements FacetTally {

        @Override
        public @Nullable FacetCounter counter(IndexedType type, TypeSchema schema) {
            FieldSchema field = schema.field(plan.field(), FieldRole.EXACT);
            if (field == null) {
                return null;
            }
            FieldSchema kind = totals.keySet().stream()
                    .filter(other -> FacetMerge.sameKind(other, field))
                    .findFirst()
                    .orElse(field);
            return new ValueCounter(
                    type.fieldName(field), field.terms(), totals.computeIfAbsent(kind, unused -> new KeyCounts()));
        }

        @Override
        public FacetResult result(Map<String, Long> matchesByType) {
            Predicate<String> wanted = WordStarts.of(plan.matching());
            return FacetResult.of(FacetMerge.values(plan, List.copyOf(totals.keySet()), (kind, max) -> {
                try {
                    return Objects.requireNonNull(totals.get(kind)).commonest(max, kind, wanted);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }));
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
            return field == null ? null : new RangeCounter(type.fieldName(field), field.terms(), ranges, totals);
        }

        @Override
        public FacetResult result(Map<String, Long> matchesByType) {
            return FacetResult.of(FacetMerge.ranges(plan, bucket -> totals[bucket]));
        }
    }

    record OfTypes() implements FacetTally {

        @Override
        public @Nullable FacetCounter counter(IndexedType type, TypeSchema schema) {
            return null;
        }

        @Override
        public FacetResult result(Map<String, Long> matchesByType) {
            return FacetResult.of(FacetMerge.types(matchesByType));
        }
    }

    /** Hands the keys of the matches to an accumulator. The fields are by type name. */
    record OfKeys(Map<String, FieldSchema> fields, KeyAccumulator accumulator, Map<FieldSchema, KeyCounts> counted)
            implements FacetTally {

        @Override
        public @Nullable FacetCounter counter(IndexedType type, TypeSchema schema) {
            FieldSchema field = fields.get(schema.name());
            if (field == null) {
                return null;
            }
            if (accumulator instanceof StatsAccumulator stats && StatsCounter.suits(field)) {
                return new StatsCounter(type.fieldName(field), field, stats);
            }
            return new ValueCounter(
                    type.fieldName(field), field.terms(), counted.computeIfAbsent(field, unused -> new KeyCounts()));
        }

        @Override
        public FacetResult result(Map<String, Long> matchesByType) throws IOException {
            for (Map.Entry<FieldSchema, KeyCounts> field : counted.entrySet()) {
                field.getValue().forEach((key, matches) -> accumulator.add(field.getKey(), key, matches));
            }
            return accumulator.result();
        }
    }
}
