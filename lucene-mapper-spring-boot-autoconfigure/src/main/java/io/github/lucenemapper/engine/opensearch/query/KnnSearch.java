package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.Fusion;
import io.github.lucenemapper.engine.Nearest;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchema;
import io.github.lucenemapper.engine.opensearch.layout.FieldNames;
import io.github.lucenemapper.engine.opensearch.layout.KnnPlugin;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.InvalidQueryException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Finds the nearest vectors over all shards and types, and fuses them with the matches of the words. The
 * plugin's own query takes k from each shard, so it runs first, and the search proper names the objects that it found.
 */
final class KnnSearch {

    /** The most that the plugin takes. */
    private static final int MAX_K = 10_000;

    /** How many matches of the words get their true rank, at least. */
    private static final int RANKED_MATCHES = 1_000;

    private static final String BY_ID = "params.scores[String.valueOf(doc[params.id].value)]";

    /** A match that ties with the last ranked one shares its rank. The others follow in the order of their scores. */
    private static final String UNRANKED =
            "_score >= params.last * 0.999999 ? params.tied : params.next * _score / params.last";

    private record Hit(String type, Object id, float score) {}

    private final SearchedIndexes scope;
    private final List<Target> targets;
    private final List<ObjectNode> filters;

    /** Takes the query for each target's filter. */
    KnnSearch(SearchedIndexes scope, List<Target> targets, List<ObjectNode> filters) {
        this.scope = scope;
        this.targets = targets;
        this.filters = filters;
    }

    /** Returns the query of the search, given each target's query for the demands and its filtered words, if any. */
    ObjectNode query(Nearest nearest, @Nullable List<ObjectNode> demands, @Nullable List<ObjectNode> words) {
        List<Hit> neighbours = best(candidates(nearest, demands), nearest.k());
        if (words == null) {
            return scoredAs(neighbours);
        }
        int window = Math.max(RANKED_MATCHES, nearest.k());
        List<Hit> matches = best(QueryDsl.anyOf(words), window);
        Fusion fusion = nearest.fusion();
        float[] wordShares = fusion.ofWords(matches.size(), i -> matches.get(i).score());
        float[] neighbourShares =
                fusion.ofNeighbours(neighbours.size(), i -> neighbours.get(i).score());
        List<Hit> ranked = rescored(matches, wordShares);
        ObjectNode known = scoredAs(Stream.concat(rescored(neighbours, neighbourShares).stream(), ranked.stream())
                .toList());
        if (matches.size() < window) {
            return known;
        }
        ObjectNode params = Json.object()
                .put("last", matches.get(window - 1).score())
                .put("tied", ranked.get(window - 1).score())
                .put("next", fusion.beyond(wordShares));
        ObjectNode unranked = QueryDsl.without(QueryDsl.anyOf(words), scoredAs(ranked));
        return QueryDsl.anyOf(List.of(known, QueryDsl.scripted(unranked, UNRANKED, params)));
    }

    private ObjectNode candidates(Nearest nearest, @Nullable List<ObjectNode> demands) {
        if (nearest.k() > MAX_K) {
            throw new InvalidQueryException("nearest(...) asks for " + nearest.k() + " objects, and OpenSearch finds "
                    + MAX_K + " at most. Ask for fewer.");
        }
        List<ObjectNode> branches = new ArrayList<>();
        for (int i = 0; i < targets.size(); i++) {
            AnalyzedSchema type = scope.indexed(targets.get(i).schema());
            FieldSchema field = type.schema().field(nearest.field(), FieldRole.VECTOR);
            if (field != null) {
                if (!type.indexesVectors()) {
                    throw new InvalidQueryException(KnnPlugin.MISSING);
                }
                ObjectNode options = Json.object("vector", Json.value(nearest.vector()))
                        .put("k", Math.min(nearest.breadth(), MAX_K))
                        .set(
                                "filter",
                                demands == null ? filters.get(i) : QueryDsl.filtered(demands.get(i), filters.get(i)));
                branches.add(scope.confine(type.schema(), QueryDsl.onField("knn", type.name(field), options)));
            }
        }
        return QueryDsl.anyOf(branches);
    }

    /** Ties fall by id, so that every page of a search draws on the same objects. */
    private List<Hit> best(ObjectNode query, int count) {
        ObjectNode request = Json.object("query", query)
                .put("size", count)
                .put("track_total_hits", false)
                .put("stored_fields", "_none_")
                .set("sort", Json.value(List.of("_score", FieldNames.TYPE, FieldNames.TEXT_ID, FieldNames.NUMERIC_ID)));
        List<Hit> hits = new ArrayList<>();
        for (JsonNode hit : scope.searchWithScores(request).at("/hits/hits")) {
            JsonNode columns = hit.required("sort");
            Object id = SearchedIndexes.key(columns.required(columns.required(2).isNull() ? 3 : 2));
            hits.add(new Hit(
                    columns.required(1).stringValue(),
                    id,
                    Float.parseFloat(columns.required(0).asString())));
        }
        return hits;
    }

    private static List<Hit> rescored(List<Hit> bestFirst, float[] shares) {
        return IntStream.range(0, shares.length)
                .mapToObj(i -> new Hit(bestFirst.get(i).type(), bestFirst.get(i).id(), shares[i]))
                .toList();
    }

    /** Matches these objects, each with the sum of its scores, unless one has changed and fails the filter now. */
    private ObjectNode scoredAs(List<Hit> hits) {
        List<ObjectNode> branches = new ArrayList<>();
        for (int i = 0; i < targets.size(); i++) {
            TypeSchema schema = targets.get(i).schema();
            Map<Object, Float> scores = new TreeMap<>();
            hits.stream()
                    .filter(hit -> hit.type().equals(schema.name()))
                    .forEach(hit -> scores.merge(hit.id(), hit.score(), Float::sum));
            if (!scores.isEmpty()) {
                ObjectNode named = QueryDsl.terms(scope.indexed(schema).name(schema.idField()), scores.keySet());
                ObjectNode params = Json.object("scores", Json.value(scores)).put("id", FieldNames.id(schema));
                branches.add(scope.confine(
                        schema, QueryDsl.scripted(QueryDsl.filtered(named, filters.get(i)), BY_ID, params)));
            }
        }
        return QueryDsl.anyOf(branches);
    }
}
