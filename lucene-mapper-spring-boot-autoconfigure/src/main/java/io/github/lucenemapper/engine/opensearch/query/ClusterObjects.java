package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchema;
import io.github.lucenemapper.engine.opensearch.layout.FieldNames;
import io.github.lucenemapper.engine.opensearch.layout.Tokens;
import io.github.lucenemapper.engine.text.Clause;
import io.github.lucenemapper.engine.text.FieldGroup;
import io.github.lucenemapper.engine.text.Lexicon;
import io.github.lucenemapper.engine.text.SearchedType;
import io.github.lucenemapper.engine.text.VisibleObjects;
import io.github.lucenemapper.engine.text.Vocabulary;
import io.github.lucenemapper.engine.text.WordOccurrences;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The visible objects of a search on a cluster. Its answers are {@link Lookups}. */
final class ClusterObjects implements VisibleObjects {

    private final SearchedIndexes scope;
    private final Lookups lookups;
    private final List<SearchedType> types;
    private final Function<SearchedType, Vocabulary> vocabularies;
    private final Map<String, ObjectNode> filters = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();

    ClusterObjects(
            SearchedIndexes scope,
            Lookups lookups,
            List<SearchedType> types,
            Function<SearchedType, Vocabulary> vocabularies,
            Function<Target, ObjectNode> filters) {
        this.scope = scope;
        this.lookups = lookups;
        this.types = types;
        this.vocabularies = vocabularies;
        types.forEach(type -> this.filters.put(type.target().schema().name(), filters.apply(type.target())));
    }

    @Override
    public List<SearchedType> types() {
        return types;
    }

    @Override
    public Vocabulary vocabulary(SearchedType type) {
        return vocabularies.apply(type);
    }

    @Override
    public <T> T settle(Supplier<T> computation) {
        return lookups.settle(computation);
    }

    @Override
    public boolean exists(Function<SearchedType, Clause> clause) {
        return lookups.exists(inAnyType(clause));
    }

    @Override
    public long count(Function<SearchedType, Clause> clause) {
        return lookups.count(inAnyType(clause));
    }

    @Override
    public @Nullable BitSet best(
            Function<SearchedType, Clause> clause, Function<SearchedType, List<Clause>> questions) {
        JsonNode best = null;
        for (SearchedType type : types) {
            TypeSchema schema = type.target().schema();
            ObjectNode request = Json.object("query", visible(schema, clause.apply(type)))
                    .put("size", 1)
                    .put("_source", false)
                    .put("track_total_hits", false);
            // A post-filter has a limit on clauses of its own, and adds nothing to the score.
            request.set(
                    "post_filter",
                    QueryDsl.preferring(QueryDsl.all(), QueryDsl.anyOf(named(schema, questions.apply(type)))));
            request.putArray("sort").add("_score").add(FieldNames.id(schema));
            for (JsonNode hit : lookups.answerIn(schema, request).at("/hits/hits")) {
                best = best == null || score(hit) > score(best) ? hit : best;
            }
        }
        if (best == null) {
            return null;
        }
        BitSet answers = new BitSet();
        best.path("matched_queries").forEach(question -> answers.set(question.asInt()));
        return answers;
    }

    private static double score(JsonNode hit) {
        return hit.requiredAt("/sort/0").asDouble();
    }

    private List<ObjectNode> named(TypeSchema schema, List<Clause> questions) {
        List<ObjectNode> queries = ClauseDsl.ofEach(scope, schema, questions);
        return IntStream.range(0, queries.size())
                .mapToObj(i -> named(i, queries.get(i), 1))
                .toList();
    }

    @Override
    public List<Map<String, Integer>> countWords(FieldGroup group, Collection<String> words) {
        return dictionary(group).oneOf(Lexicon.WORDS, words, filter(group.schema()));
    }

    @Override
    public List<Map<String, Integer>> countCompletions(FieldGroup group, String prefix, Clause among, int max) {
        return dictionary(group).startingWith(prefix, visible(group.schema(), among), max);
    }

    @Override
    public void findPlaces(WordOccurrences word, FieldGroup group, Clause among, int max) {
        AnalyzedSchema type = scope.indexed(group.schema());
        List<ObjectNode> byField = new ArrayList<>();
        for (int i = 0; i < group.fields().size(); i++) {
            ObjectNode having = QueryDsl.term(type.wholeWords(group.fields().get(i)), Tokens.escape(word.word()));
            byField.add(named(i, having, group.weight(i)));
        }
        ObjectNode query = QueryDsl.filtered(QueryDsl.bestOf(byField, 0), visible(group.schema(), among));
        ObjectNode request = Json.object("query", query).put("size", max).put("track_total_hits", false);
        for (JsonNode hit : lookups.answer(request).at("/hits/hits")) {
            rows.add(scope.row(hit));
            hit.path("matched_queries").forEach(field -> word.place(rows.size() - 1, group, field.asInt()));
        }
    }

    @Override
    public Row row(int place) {
        return rows.get(place);
    }

    /** A hit lists the numbers of such queries that it matches. */
    private static ObjectNode named(int number, ObjectNode query, float score) {
        ObjectNode named = QueryDsl.constant(query, score);
        named.withObjectProperty("constant_score").put("_name", Integer.toString(number));
        return named;
    }

    private ClusterDictionary dictionary(FieldGroup group) {
        return new ClusterDictionary(lookups, scope.indexed(group.schema()), group);
    }

    private ObjectNode inAnyType(Function<SearchedType, Clause> clause) {
        return QueryDsl.anyOf(types.stream()
                .map(type -> visible(type.target().schema(), clause.apply(type)))
                .toList());
    }

    private ObjectNode visible(TypeSchema schema, Clause clause) {
        return QueryDsl.filtered(ClauseDsl.of(scope, schema, clause, null), filter(schema));
    }

    private ObjectNode filter(TypeSchema schema) {
        return Objects.requireNonNull(filters.get(schema.name()));
    }
}
