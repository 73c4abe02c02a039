package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Lets a computation ask the index many small questions, one by one, at the price of a few requests. It runs with
 * stand-in answers while the questions are collected, and again once they have been asked together.
 */
final class Lookups {

    private static final int SEARCHES_PER_REQUEST = 200;

    private record Question(List<TypeSchema> only, ObjectNode request) {}

    private final SearchedIndexes scope;
    private final Map<Question, JsonNode> answers = new HashMap<>();
    private final Set<Question> open = new LinkedHashSet<>();

    Lookups(SearchedIndexes scope) {
        this.scope = scope;
    }

    /** Repeats a computation, which must have no side effects, until it has had real answers only. */
    <T> T settle(Supplier<T> computation) {
        while (true) {
            T result = computation.get();
            if (open.isEmpty()) {
                return result;
            }
            open.stream().collect(Collectors.groupingBy(Question::only)).forEach(this::ask);
            open.clear();
        }
    }

    private void ask(List<TypeSchema> only, List<Question> questions) {
        SearchedIndexes asked = only.isEmpty() ? scope : scope.only(only.get(0));
        for (int from = 0; from < questions.size(); from += SEARCHES_PER_REQUEST) {
            List<Question> batch = questions.subList(from, Math.min(questions.size(), from + SEARCHES_PER_REQUEST));
            Iterator<JsonNode> answer = asked.searchEach(
                            batch.stream().map(Question::request).toList())
                    .iterator();
            batch.forEach(question -> answers.put(question, answer.next()));
        }
    }

    /** Returns the answer to a search, or a missing node as a stand-in. */
    JsonNode answer(ObjectNode request) {
        return answer(new Question(List.of(), request));
    }

    /** Asks the index of one type alone, for a request that fails where its fields are not mapped. */
    JsonNode answerIn(TypeSchema schema, ObjectNode request) {
        return answer(new Question(List.of(schema), request));
    }

    private JsonNode answer(Question question) {
        JsonNode answer = answers.get(question);
        if (answer == null) {
            open.add(question);
            return MissingNode.getInstance();
        }
        return answer;
    }

    long count(ObjectNode query) {
        return total(List.of(), Json.object("query", query).put("track_total_hits", true));
    }

    boolean exists(ObjectNode query) {
        return existsIn(List.of(), query);
    }

    /** Asks the indexes of these types alone, or all if none is named. */
    boolean existsIn(List<TypeSchema> only, ObjectNode query) {
        return total(only, Json.object("query", query).put("track_total_hits", 1)) > 0;
    }

    private long total(List<TypeSchema> only, ObjectNode request) {
        return answer(new Question(only, request.put("size", 0)))
                .at("/hits/total/value")
                .asLong(1);
    }
}
