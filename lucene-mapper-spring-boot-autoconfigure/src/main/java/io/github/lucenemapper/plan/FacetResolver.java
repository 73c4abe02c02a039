package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.FacetPlan;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyNumbers;
import io.github.lucenemapper.schema.KeyRange;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.FacetNode;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.SearchInternals;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves facets against the types of a search. */
final class FacetResolver implements FacetNode.Visitor<FacetPlan> {

    private static final String VERB = "count %s by";

    private final SearchedTypes types;
    private final SearchLimits limits;

    FacetResolver(SearchedTypes types, SearchLimits limits) {
        this.types = types;
        this.limits = limits;
    }

    FacetPlan resolve(Facet facet) {
        return SearchInternals.node(facet).accept(this);
    }

    @Override
    public FacetPlan byType(FacetNode.ByType facet) {
        return new FacetPlan.ByType();
    }

    @Override
    public FacetPlan values(FacetNode.Values facet) {
        types.fields(facet.property(), FieldRole.EXACT, VERB);
        if (facet.matching() != null) {
            limits.checkLength("The text of a facet", facet.matching());
        }
        return new FacetPlan.Values(facet.property(), facet.max(), facet.matching());
    }

    @Override
    public FacetPlan dates(FacetNode.Dates facet) {
        Map<String, FieldSchema> fields = types.suitableFields(
                facet.property(),
                VERB,
                KeyNumbers::isDate,
                "Facet.dates needs dates or times. Use Facet.values or Facet.ranges.");
        requireStoredCollections(facet.property(), fields);
        return new FacetPlan.Dates(fields, facet.unit(), facet.zone());
    }

    @Override
    public FacetPlan stats(FacetNode.Stats facet) {
        String property = facet.property();
        Map<String, FieldSchema> fields = types.suitableFields(
                property,
                "give statistics of %s's",
                type -> KeyNumbers.isQuantity(type) || type == ValueType.TIME || type == ValueType.OFFSET_TIME,
                "Facet.stats needs numbers or times. To count its values, use Facet.values.");
        List<ValueType> kinds = fields.values().stream()
                .map(field -> statsKind(field.type()))
                .distinct()
                .toList();
        if (kinds.size() > 1) {
            throw new InvalidQueryException("Cannot give statistics of " + Quoted.of(property) + ": among "
                    + String.join(", ", fields.keySet()) + " it holds both " + FieldLookup.describe(kinds.get(0))
                    + " and " + FieldLookup.describe(kinds.get(1)) + ". Search one of these types.");
        }
        requireStoredCollections(property, fields);
        return new FacetPlan.Stats(fields);
    }

    /** All numbers can be summed together, and all instants compared. */
    private static ValueType statsKind(ValueType type) {
        if (type.isNumber()) {
            return ValueType.DECIMAL;
        }
        return KeyNumbers.isInstant(type) ? ValueType.INSTANT : type;
    }

    /** The index does not keep an object's equal values apart, so where there are several, the rows are read. */
    private static void requireStoredCollections(String property, Map<String, FieldSchema> fields) {
        if (fields.values().stream().anyMatch(FieldSchema::multiValued)) {
            fields.forEach((type, field) -> {
                if (!field.stored()) {
                    throw new InvalidQueryException("Cannot sum up " + type + " by " + Quoted.of(property)
                            + ": the values of a collection are read from the stored objects, and it is not stored. Remove stored = false from "
                            + type + "." + property + ".");
                }
            });
        }
    }

    @Override
    public FacetPlan ranges(FacetNode.Ranges facet) {
        String property = facet.property();
        List<Object> bounds = facet.bounds();
        List<@Nullable Cut> cuts = types.each(property, model -> cut(model, property, bounds));
        List<String> labels = bounds.stream().map(Object::toString).toList();
        Map<String, List<KeyRange>> ranges = new HashMap<>();
        for (int i = cuts.size() - 1; i >= 0; i--) {
            Cut cut = cuts.get(i);
            if (cut != null) {
                labels = cut.labels;
                ranges.put(types.models().get(i).schema().name(), cut.ranges);
            }
        }
        List<FacetPlan.Bucket> buckets = new ArrayList<>();
        for (int i = 0; i <= bounds.size(); i++) {
            Map<String, KeyRange> byType = new HashMap<>();
            for (Map.Entry<String, List<KeyRange>> entry : ranges.entrySet()) {
                if (!entry.getValue().get(i).isEmpty()) {
                    byType.put(entry.getKey(), entry.getValue().get(i));
                }
            }
            buckets.add(new FacetPlan.Bucket(
                    i == 0 ? null : labels.get(i - 1), i == bounds.size() ? null : labels.get(i), byType));
        }
        return new FacetPlan.Ranges(property, buckets);
    }

    private static Cut cut(TypeModel<?> model, String property, List<Object> bounds) {
        ExactField exact = new ExactField(model, property, VERB, false);
        List<KeyRange> ranges = new ArrayList<>();
        for (int i = 0; i <= bounds.size(); i++) {
            Object from = i == 0 ? null : bounds.get(i - 1);
            Object to = i == bounds.size() ? null : bounds.get(i);
            if (from != null && to != null && !exact.keys(to, true, from, false).isEmpty()) {
                throw FieldLookup.refusal(
                        model.schema(),
                        property,
                        VERB,
                        "the bounds of its ranges must rise, but " + Quoted.of(to) + " follows " + Quoted.of(from)
                                + ".");
            }
            ranges.add(exact.keys(from, true, to, false));
        }
        return new Cut(bounds.stream().map(exact::text).toList(), ranges);
    }

    private record Cut(List<String> labels, List<KeyRange> ranges) {}
}
