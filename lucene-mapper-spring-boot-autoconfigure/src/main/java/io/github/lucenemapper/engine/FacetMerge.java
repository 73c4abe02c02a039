package io.github.lucenemapper.engine;

import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.search.FacetCount;
import io.github.lucenemapper.search.SearchInternals;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToLongFunction;

/** Turns what an engine counted in each type into the counts of a facet, in the same order on every engine. */
@Internal
public final class FacetMerge {

    private FacetMerge() {}

    /** Tells whether the keys of two fields mean the same, so that an engine can add up their counts by key. */
    public static boolean sameKind(FieldSchema first, FieldSchema second) {
        return first.type() == second.type() && first.constants().equals(second.constants());
    }

    /** Returns one of the targets' exact fields of a name for each {@linkplain #sameKind kind} among them. */
    public static List<FieldSchema> kinds(List<Target> targets, String name) {
        List<FieldSchema> kinds = new ArrayList<>(1);
        for (Target target : targets) {
            FieldSchema field = target.schema().field(name, FieldRole.EXACT);
            if (field != null && kinds.stream().noneMatch(kind -> sameKind(kind, field))) {
                kinds.add(field);
            }
        }
        return kinds;
    }

    /**
     * Returns the commonest values. Several kinds are joined by their text, for which every value of each is needed.
     *
     * @param commonest gives at most so many of the commonest values of a kind
     */
    public static List<FacetCount> values(
            FacetPlan.Values facet,
            List<FieldSchema> kinds,
            BiFunction<FieldSchema, Integer, List<FacetCount>> commonest) {
        if (kinds.size() == 1) {
            return commonest.apply(kinds.get(0), facet.max());
        }
        Map<String, Long> byText = new HashMap<>();
        for (FieldSchema kind : kinds) {
            commonest
                    .apply(kind, Integer.MAX_VALUE)
                    .forEach(count -> byText.merge(count.value(), count.count(), Long::sum));
        }
        return commonest(byText, facet.max(), Object::toString);
    }

    /** Labels the count of each bucket, which is given by the bucket's position. */
    public static List<FacetCount> ranges(FacetPlan.Ranges facet, IntToLongFunction countAt) {
        List<FacetCount> counts = new ArrayList<>();
        for (FacetPlan.Bucket bucket : facet.buckets()) {
            counts.add(SearchInternals.rangeCount(bucket.from(), bucket.to(), countAt.applyAsLong(counts.size())));
        }
        return counts;
    }

    public static List<FacetCount> types(Map<String, Long> matchesByType) {
        return commonest(matchesByType, Integer.MAX_VALUE, Object::toString);
    }

    /** Returns the commonest keys, as their texts; equal counts fall in the order of their keys. */
    public static <K> List<FacetCount> commonest(Map<K, Long> counts, int max, Function<Object, String> text) {
        return counts.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .sorted(Map.Entry.<K, Long>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry::getKey, KeyOrder::compare))
                .limit(max)
                .map(entry -> new FacetCount(text.apply(entry.getKey()), entry.getValue()))
                .toList();
    }
}
