package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.GeoArea;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.InvalidQueryException;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/** Turns the filters of one type into queries, which score as {@link Filter} says. */
final class FilterDsl implements Filter.Visitor<ObjectNode> {

    private final SearchedIndexes scope;
    private final AnalyzedSchema type;
    private final KeyDsl keys;
    private final TextDsl words;

    FilterDsl(SearchedIndexes scope, TypeSchema schema, TextDsl words) {
        this.scope = scope;
        this.type = scope.indexed(schema);
        this.keys = new KeyDsl(scope, type);
        this.words = words;
    }

    ObjectNode of(Filter filter) {
        return filter.accept(this);
    }

    @Override
    public ObjectNode all(Filter.All filter) {
        return QueryDsl.all();
    }

    @Override
    public ObjectNode none(Filter.None filter) {
        return QueryDsl.none();
    }

    @Override
    public ObjectNode and(Filter.And filter) {
        return allOf(filter.parts());
    }

    @Override
    public ObjectNode or(Filter.Or filter) {
        return QueryDsl.anyOf(filter.parts().stream().map(this::of).toList());
    }

    @Override
    public ObjectNode not(Filter.Not filter) {
        return allOf(List.of(filter));
    }

    @Override
    public ObjectNode preferring(Filter.Preferring filter) {
        return QueryDsl.preferring(of(filter.required()), of(filter.preferred()));
    }

    @Override
    public ObjectNode boosted(Filter.Boosted filter) {
        return QueryDsl.boosted(of(filter.part()), filter.boost());
    }

    @Override
    public ObjectNode exists(Filter.Exists filter) {
        return condition(KeyDsl.exists(type.name(filter.field()), filter.field()));
    }

    @Override
    public ObjectNode in(Filter.In filter) {
        return condition(KeyDsl.in(type.name(filter.field()), filter.field(), filter.keys()));
    }

    @Override
    public ObjectNode notIn(Filter.NotIn filter) {
        return condition(keys.notIn(type.name(filter.field()), filter.field(), filter.keys()));
    }

    @Override
    public ObjectNode range(Filter.Range filter) {
        return condition(keys.range(type.name(filter.field()), filter.field(), filter.keys()));
    }

    @Override
    public ObjectNode text(Filter.Text filter) {
        return condition(keys.text(filter.field(), filter.test()));
    }

    @Override
    public ObjectNode fuzzyValue(Filter.FuzzyValue filter) {
        return condition(QueryDsl.fuzzy(
                type.name(filter.field()), filter.field().terms().prefix(), filter.key(), filter.edits()));
    }

    @Override
    public ObjectNode within(Filter.Within filter) {
        String name = type.name(filter.field());
        return condition(filter.area().map(disc -> distance(name, disc), box -> boundingBox(name, box)));
    }

    private static ObjectNode distance(String name, GeoArea.Disc disc) {
        // OpenSearch refuses a distance of zero.
        ObjectNode circle = Json.object().put("distance", Math.max(disc.meters(), Double.MIN_NORMAL));
        circle.putArray(name).add(disc.longitude()).add(disc.latitude());
        return Json.object("geo_distance", circle);
    }

    private static ObjectNode boundingBox(String name, GeoArea.Rectangle box) {
        ObjectNode edges = Json.object()
                .put("top", box.north())
                .put("bottom", box.south())
                .put("left", box.west())
                .put("right", box.east());
        return Json.object("geo_bounding_box", Json.object(name, edges));
    }

    @Override
    public ObjectNode anyElement(Filter.AnyElement filter) {
        // The candidates are asked for again, so that an object that has changed meanwhile must still be one.
        ObjectNode candidates = of(filter.candidates());
        List<String> confirmed = scope.confirmations().ids(type.schema(), filter, candidates);
        return condition(QueryDsl.filtered(QueryDsl.terms("_id", confirmed), candidates));
    }

    @Override
    public ObjectNode nativeQuery(Filter.Native filter) {
        throw new InvalidQueryException("LuceneCriteria builds a query for the embedded index, and lucene.engine is "
                + "opensearch. Use Criteria or syntax(...), which work on both.");
    }

    @Override
    public ObjectNode onWords(Filter.OnWords filter) {
        return words.of(type.schema(), filter);
    }

    private ObjectNode allOf(List<Filter> parts) {
        ObjectNode clauses = Json.object();
        for (Filter part : parts) {
            if (part instanceof Filter.Not not) {
                clauses.withArrayProperty("must_not").add(of(not.part()));
            } else {
                Filter required = part instanceof Filter.AnyElement any ? narrowed(any, parts) : part;
                clauses.withArrayProperty("must").add(of(required));
            }
        }
        // Alone, exclusions would score 1.
        return QueryDsl.bool(clauses.has("must") ? clauses : clauses.set("filter", QueryDsl.all()));
    }

    /** Spares the fetching of candidates that a cheap condition beside the filter rules out, such as the tenant's. */
    private static Filter narrowed(Filter.AnyElement filter, List<Filter> beside) {
        List<Filter> required = new ArrayList<>(List.of(filter.candidates()));
        beside.stream()
                .filter(part ->
                        part instanceof Filter.In || part instanceof Filter.Range || part instanceof Filter.Within)
                .forEach(required::add);
        return new Filter.AnyElement(filter.list(), filter.condition(), Filter.and(required));
    }

    private static ObjectNode condition(ObjectNode query) {
        return QueryDsl.constant(query, 1);
    }
}
