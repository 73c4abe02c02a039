package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchema;
import io.github.lucenemapper.engine.opensearch.layout.Tokens;
import io.github.lucenemapper.engine.text.FieldGroup;
import io.github.lucenemapper.engine.text.Lexicon;
import io.github.lucenemapper.schema.FieldSchema;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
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
    Map<String, Integer> within(Lexicon lexicon, int edits, String word) {
        ObjectNode suggest = Json.object().put("text", Tokens.escape(word));
        for (FieldSchema field : group.fields()) {
            suggest.putObject(type.name(field))
                    .putObject("term")
                    .put("field", ClauseDsl.name(type, field, lexicon))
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
        return matching(
                literal(prefix) + ".*", field -> QueryDsl.pattern("prefix", field, Tokens.escape(prefix)), among, max);
    }

    /** Like {@link #startingWith}, for the starts that are one edit from a short one and have its first letter. */
    List<Map<String, Integer>> startingNear(String prefix, ObjectNode among, int max) {
        List<String> letters = prefix.codePoints()
                .mapToObj(Character::toString)
                .map(ClusterDictionary::literal)
                .toList();
        String edited = "";
        for (int i = letters.size() - 2; i > 0; i--) {
            String next = letters.get(i + 1);
            String rest = String.join("", letters.subList(i + 2, letters.size()));
            // This letter is right and the edit comes later; or it is changed, extra, after a missing one, or swapped.
            edited = "(%1$s%2$s|((.?|.%1$s)%3$s|%3$s%1$s)%4$s)".formatted(letters.get(i), edited, next, rest);
        }
        String regex = letters.get(0) + edited + ".*";
        return matching(regex, field -> QueryDsl.regexp(field, regex), among, max);
    }

    /** Returns the regular expression that matches these letters. */
    static String literal(String letters) {
        return Tokens.escape(letters).replaceAll("\\p{Punct}", "\\\\$0");
    }

    private List<Map<String, Integer>> matching(
            String regex, Function<String, ObjectNode> having, ObjectNode among, int max) {
        List<Map<String, Integer>> byField = new ArrayList<>();
        for (FieldSchema field : group.fields()) {
            ObjectNode start = having.apply(type.wholeWords(field));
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

    /** Returns, for each field, how many matches of a query have each of these terms, if any has. */
    List<Map<String, Integer>> oneOf(Lexicon lexicon, Collection<String> terms, ObjectNode among) {
        if (terms.isEmpty()) {
            return List.of();
        }
        List<String> escaped =
                terms.stream().map(Tokens::escape).distinct().sorted().toList();
        List<ObjectNode> any = new ArrayList<>();
        ObjectNode request = Json.object().put("size", 0).put("track_total_hits", false);
        ArrayNode each =
                request.putObject("aggs").putObject("each").putObject("filters").putArray("filters");
        for (FieldSchema field : group.fields()) {
            String name = ClauseDsl.name(type, field, lexicon);
            any.add(QueryDsl.terms(name, escaped));
            escaped.forEach(term -> each.add(QueryDsl.term(name, term)));
        }
        request.set("query", QueryDsl.filtered(QueryDsl.anyOf(any), among));
        JsonNode buckets = lookups.answer(request).at("/aggregations/each/buckets");
        List<Map<String, Integer>> byField = new ArrayList<>();
        for (int field = 0; field < group.fields().size(); field++) {
            Map<String, Integer> counts = new HashMap<>();
            for (int i = 0; i < escaped.size(); i++) {
                int count = buckets.path(field * escaped.size() + i)
                        .path("doc_count")
                        .asInt(0);
                if (count > 0) {
                    counts.put(Tokens.unescape(escaped.get(i)), count);
                }
            }
            byField.add(counts);
        }
        return byField;
    }
}
