package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.BoostSet;
import io.github.lucenemapper.engine.FacetPlan;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.Nearest;
import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.Shaping;
import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.mapping.TypeModel;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.CriteriaNode;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.search.text.TextRequest;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes plans over the types of one search. */
@Internal
public final class Planner {

    private static final List<SortKey> BEST_FIRST = List.of(new SortKey.Score());

    private final SearchedTypes types;
    private final SearchLimits limits;
    private final MeaningResolver meaning;

    /** The embedder gives the vector of a search text. */
    public Planner(SearchedTypes types, SearchLimits limits, Function<String, float[]> embedder) {
        this.meaning = new MeaningResolver(types, embedder);
        this.types = types;
        this.limits = limits;
    }

    /** Takes the row that the matches are to resemble, or null if the request names none that exists. */
    public SearchPlan plan(SearchRequest request, @Nullable Row similar) {
        List<List<FieldSchema>> textFields = textFields(request.in);
        List<Filter> filters = request.filters.isEmpty()
                ? Collections.nCopies(types.size(), Filter.ALL)
                : new CriteriaResolver(types, limits).resolve(new CriteriaNode.AllOf(request.filters));
        String syntax = request.syntax;
        List<Filter> queries = syntax == null || syntax.isBlank()
                ? null
                : new SyntaxResolver(syntax, types, textFields, limits)
                        .resolve(SyntaxParser.parse(syntax, request.parameters, limits));
        List<Target> targets = new ArrayList<>(types.size());
        for (int i = 0; i < types.size(); i++) {
            TypeSchema schema = types.models().get(i).schema();
            Filter filter = request.similarTo == null ? filters.get(i) : besides(similar, schema, filters.get(i));
            if (queries != null && request.semantic != null) {
                // The neighbours are found within the filter alone.
                filter = Filter.and(List.of(filter, queries.get(i)));
            }
            targets.add(new Target(schema, filter, queries == null ? null : queries.get(i), textFields.get(i)));
        }
        TextRequest text = request.text == null
                ? null
                : TextRequest.parse(request.text, request.options, name -> isSearched(name, targets), limits);
        Nearest nearest = nearest(request, targets, similar);
        boolean scores = text != null || queries != null || similar != null || nearest != null;
        List<SortKey> order = order(request, scores || !request.boosts.isEmpty());
        List<FacetPlan> facets = request.facets.stream()
                .map(new FacetResolver(types, limits)::resolve)
                .toList();
        return new SearchPlan(targets, text, similar, nearest, order, facets, shaping(request, scores));
    }

    /** Takes what gives the ids of the rows that some objects of a type have. */
    public Pins pins(SearchRequest request, BiFunction<TypeSchema, Collection<String>, List<String>> rowIds) {
        return new Pins(request.pins, types, limits, rowIds);
    }

    private Shaping shaping(SearchRequest request, boolean scores) {
        if (request.boosts.isEmpty() && request.distinctBy == null) {
            return Shaping.NONE;
        }
        BoostSet boosts = new BoostResolver(types, limits).resolve(request.boosts, !scores);
        Shaping.Distinct distinct =
                request.distinctBy == null ? null : DistinctResolver.resolve(request.distinctBy, types);
        return new Shaping(Map.of(), Map.of(), boosts, distinct);
    }

    private @Nullable Nearest nearest(SearchRequest request, List<Target> targets, @Nullable Row similar) {
        if (request.semantic != null) {
            TextRequest typed = request.text == null
                    ? null
                    : TextRequest.parse(request.text, Set.of(), name -> isSearched(name, targets), limits);
            return meaning.resolve(request, request.semantic, typed, similar);
        }
        if (request.nearest != null) {
            check(request.nearest);
        }
        return request.nearest;
    }

    private List<SortKey> order(SearchRequest request, boolean scores) {
        if (request.order.isEmpty()) {
            return scores ? BEST_FIRST : List.of();
        }
        return request.order.stream().map(step -> step.key(types)).distinct().toList();
    }

    /** Returns each type's stored field of words for a property, or null where it has none. */
    public List<@Nullable FieldSchema> highlighted(String property) {
        String verb = "highlight %s's";
        return types.each(property, model -> {
            FieldSchema field = FieldLookup.require(model.schema(), property, FieldRole.WORDS, verb);
            if (!field.stored()) {
                throw FieldLookup.refusal(
                        model.schema(),
                        property,
                        verb,
                        "it is not stored. Store it, or pass its text to SearchHit.highlights(property, text).");
            }
            return field;
        });
    }

    /** Returns each type's field of words for a property, stored or not, or null where it has none. */
    public List<@Nullable FieldSchema> words(String property) {
        return types.fields(property, FieldRole.WORDS, "search %s in");
    }

    private List<List<FieldSchema>> textFields(List<String> named) {
        List<List<FieldSchema>> fields = new ArrayList<>(types.size());
        for (TypeModel<?> model : types.models()) {
            List<FieldSchema> ofType = new ArrayList<>();
            if (named.isEmpty()) {
                for (FieldSchema field : model.schema().fields()) {
                    if (field.role() == FieldRole.WORDS && field.searchedByDefault()) {
                        ofType.add(field);
                    }
                }
            }
            fields.add(ofType);
        }
        for (String property : named) {
            List<@Nullable FieldSchema> words = words(property);
            for (int i = 0; i < words.size(); i++) {
                FieldSchema field = words.get(i);
                if (field != null && !fields.get(i).contains(field)) {
                    fields.get(i).add(field);
                }
            }
        }
        return fields;
    }

    private static boolean isSearched(String name, List<Target> targets) {
        return targets.stream()
                .anyMatch(target -> target.textFields().contains(target.schema().field(name, FieldRole.WORDS)));
    }

    private static Filter besides(@Nullable Row similar, TypeSchema schema, Filter filter) {
        if (similar == null) {
            return Filter.NONE;
        }
        if (!similar.schema().name().equals(schema.name())) {
            return filter;
        }
        FieldSchema id = schema.idField();
        List<Object> keys = new ArrayList<>();
        schema.forEachValue(id, similar, value -> keys.add(id.key(value)));
        return Filter.and(List.of(filter, Filter.not(new Filter.In(id, keys))));
    }

    private void check(Nearest nearest) {
        String verb = "find the nearest %s by";
        if (nearest.k() < 1 || nearest.k() > limits.pageWindow()) {
            throw new InvalidQueryException("nearest(...) asks for " + nearest.k() + " objects. Ask for 1 to "
                    + limits.pageWindow() + ", which is lucene.limits.page-window.");
        }
        float squares = 0;
        for (float component : nearest.vector()) {
            squares += component * component;
        }
        List<@Nullable FieldSchema> fields = types.fields(nearest.field(), FieldRole.VECTOR, verb);
        for (int i = 0; i < fields.size(); i++) {
            FieldSchema field = fields.get(i);
            if (field != null && field.dimensions() != nearest.vector().length) {
                throw FieldLookup.refusal(
                        types.models().get(i).schema(),
                        nearest.field(),
                        verb,
                        "it has " + field.dimensions() + " dimensions, and the vector has " + nearest.vector().length
                                + ". Embed the query with the model that made the stored vectors.");
            }
        }
        if (!(squares > 0 && Float.isFinite(squares))) {
            throw new InvalidQueryException("The vector of nearest(...) has no direction, and so no cosine."
                    + " Pass finite numbers that are not all zero.");
        }
    }
}
