package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.SearchPlan;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchema;
import io.github.lucenemapper.engine.opensearch.layout.Tokens;
import io.github.lucenemapper.engine.text.FieldGroup;
import io.github.lucenemapper.engine.text.WordOccurrences;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The words of the objects that a search may see. Its answers are {@link Lookups}. */
final class VisibleWords {

    private final SearchedIndexes scope;
    private final Lookups lookups;
    private final Map<String, ObjectNode> filters = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();

    VisibleWords(SearchedIndexes scope, SearchPlan plan, Lookups lookups) {
        this.scope = scope;
        this.lookups = lookups;
        PlanQuery query = new PlanQuery(scope, plan);
        plan.targets().forEach(target -> filters.put(target.schema().name(), query.filter(target)));
    }

    ClusterDictionary dictionary(FieldGroup group) {
        return new ClusterDictionary(lookups, scope.indexed(group.schema()), group);
    }

    /** Narrows a query to the visible objects of a type. */
    ObjectNode among(TypeSchema schema, ObjectNode query) {
        return QueryDsl.filtered(query, Objects.requireNonNull(filters.get(schema.name())));
    }

    /** Returns the query for the visible objects that match in any of the groups. */
    ObjectNode inAny(List<FieldGroup> groups, Function<FieldGroup, ObjectNode> query) {
        return QueryDsl.anyOf(groups.stream()
                .map(group -> among(group.schema(), query.apply(group)))
                .toList());
    }

    /** Gives a sighting some of the matches that have its word, those with it in a weightier field first. */
    void findPlaces(WordOccurrences sighting, FieldGroup group, ObjectNode within, int max) {
        AnalyzedSchema type = scope.indexed(group.schema());
        List<ObjectNode> byField = new ArrayList<>();
        for (int i = 0; i < group.fields().size(); i++) {
            ObjectNode having = QueryDsl.term(type.wholeWords(group.fields().get(i)), Tokens.escape(sighting.word()));
            ObjectNode weighted = QueryDsl.constant(having, group.weight(i));
            weighted.withObjectProperty("constant_score").put("_name", Integer.toString(i));
            byField.add(weighted);
        }
        ObjectNode request = Json.object("query", QueryDsl.filtered(QueryDsl.bestOf(byField, 0), within))
                .put("size", max)
                .put("track_total_hits", false);
        for (JsonNode hit : lookups.answer(request).at("/hits/hits")) {
            rows.add(scope.row(hit));
            hit.path("matched_queries").forEach(field -> sighting.place(rows.size() - 1, group, field.asInt()));
        }
    }

    /** Returns the row of a place. */
    Row row(int place) {
        return rows.get(place);
    }
}
