package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchema;
import io.github.lucenemapper.engine.opensearch.layout.Tokens;
import io.github.lucenemapper.engine.text.FieldGroup;
import io.github.lucenemapper.schema.FieldSchema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The real words of a group of fields. Its answers are {@link Lookups}. */
final class ClusterDictionary {

    private static final int MAX_SIMILAR_WORDS = 200;

    /** Words are counted in this many objects of each shard, so that a prefix of one letter stays quick. */
    private static final int SAMPLED_OBJECTS = 2_000;

    /** Escaped, this stays within OpenSearch's limit on a regular expression. */
    private static final int LONGEST_PREFIX = 250;

    private final Lookups lookups;
    private final AnalyzedSchema type;
    private final FieldGroup group;

    ClusterDictionary(Lookups lookups, AnalyzedSchema type, FieldGroup group) {
        this.lookups = lookups;
        this.type = type;
        this.group = group;
    }

    /** Returns the other words within some edits, with their frequencies. Deleted and filtered objects count. */
    Map<String, Integer> within(int edits, String word) {
        ObjectNode suggest = Json.object().put("text", Tokens.escape(word));
        for (FieldSchema field : group.fields()) {
            suggest.putObject(type.name(field))
                    .putObject("term")
                    .put("field", type.wholeWords(field))
                    .put("analyzer", "keyword")
                    .put("suggest_mode", "always")
                    .put("max_edits", edits)
                    .put("size", MAX_SIMILAR_WORDS)
                    .put("prefix_length", 0)
                    .put("min_word_length", 1)
                    .put("accuracy", 0)
                    .put("max_term_freq", 1 << 30);
        }
        Map<String, Integer> words = new HashMap<>();
        for (JsonNode ofField :
                lookups.answerIn(type.schema(), Json.object("suggest", suggest)).path("suggest")) {
            for (JsonNode option : ofField.path(0).path("options")) {
                words.merge(
                        Tokens.unescape(option.required("text").stringValue()),
                        option.required("freq").asInt(),
                        Math::max);
            }
        }
        return words;
    }

    /** Returns, for each field, its commonest words that start so among the matches of a query, and their counts. */
    List<Map<String, Integer>> startingWith(String prefix, ObjectNode among, int max) {
        if (prefix.length() > LONGEST_PREFIX) {
            return List.of();
        }
        String regex = Tokens.escape(prefix).replaceAll("\\p{Punct}", "\\\\$0") + ".*";
        List<Map<String, Integer>> byField = new ArrayList<>();
        for (FieldSchema field : group.fields()) {
            ObjectNode start = QueryDsl.pattern("prefix", type.wholeWords(field), Tokens.escape(prefix));
            ObjectNode request = Json.object("query", QueryDsl.constant(QueryDsl.filtered(start, among), 1))
                    .put("size", 0)
                    .put("track_total_hits", false);
            ObjectNode sample = request.putObject("aggs").putObject("sample");
            sample.putObject("sampler").put("shard_size", SAMPLED_OBJECTS);
            // The default way of counting first numbers all words of the shard, anew after every write.
            sample.putObject("aggs")
                    .putObject("words")
                    .putObject("terms")
                    .put("field", type.companion(field))
                    .put("include", regex)
                    .put("size", max)
                    .put("execution_hint", "map");
            Map<String, Integer> words = new HashMap<>();
            for (JsonNode bucket : lookups.answer(request).at("/aggregations/sample/words/buckets")) {
                words.put(
                        Tokens.unescape(bucket.required("key").stringValue()),
                        bucket.required("doc_count").asInt());
            }
            byField.add(words);
        }
        return byField;
    }

    /** Returns the query for the objects that have this very word. */
    ObjectNode having(String word) {
        return havingAny(List.of(word));
    }

    ObjectNode havingAny(List<String> words) {
        return inAnyField(field ->
                QueryDsl.terms(field, words.stream().map(Tokens::escape).toList()));
    }

    ObjectNode havingStart(String start) {
        return inAnyField(field -> QueryDsl.pattern("prefix", field, Tokens.escape(start)));
    }

    private ObjectNode inAnyField(Function<String, ObjectNode> query) {
        return QueryDsl.anyOf(
                group.fields().stream().map(type::wholeWords).map(query).toList());
    }
}
