package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.StringPredicate;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchema;
import io.github.lucenemapper.engine.opensearch.layout.FieldNames;
import io.github.lucenemapper.engine.text.Regexes;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyRange;
import io.github.lucenemapper.schema.KeyTerms;
import io.github.lucenemapper.schema.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The queries for ranges, exclusions and patterns in an exact field. Where OpenSearch would refuse one as too large,
 * the field's keys are fetched and tested here, which is slow and right.
 */
final class KeyDsl {

    /** Lucene refuses the automaton of a text of more than 1,000 bytes. */
    private static final int MAX_PATTERN_LENGTH = 200;

    /** After a star, each question mark may double the size of an automaton. */
    private static final int MAX_SINGLE_WILDCARDS = 6;

    private static final int MAX_GAPS = 20;
    private static final int LONG_ROWS_PER_PAGE = 100;

    private final SearchedIndexes scope;
    private final AnalyzedSchema type;

    KeyDsl(SearchedIndexes scope, AnalyzedSchema type) {
        this.scope = scope;
        this.type = type;
    }

    static ObjectNode exists(String name, FieldSchema field) {
        return field.terms().shared()
                ? QueryDsl.pattern("prefix", name, field.terms().prefix())
                : QueryDsl.exists(name);
    }

    static ObjectNode in(String name, FieldSchema field, List<Object> keys) {
        return QueryDsl.terms(name, field.terms().terms(keys));
    }

    ObjectNode range(String name, FieldSchema field, KeyRange keys) {
        if (keys.isEmpty()) {
            return QueryDsl.none();
        }
        return isLong(keys.lower()) || isLong(keys.upper())
                ? keysThatPass(name, field, keys::contains)
                : QueryDsl.range(name, field.terms().terms(keys));
    }

    /** Takes keys in rising order. */
    ObjectNode notIn(String name, FieldSchema field, List<Object> keys) {
        if (!field.multiValued()) {
            return QueryDsl.without(exists(name, field), in(name, field, keys));
        }
        if (keys.size() > MAX_GAPS || keys.stream().anyMatch(KeyDsl::isLong)) {
            Set<Object> excluded = Set.copyOf(keys);
            return keysThatPass(name, field, key -> !excluded.contains(key));
        }
        List<ObjectNode> gaps = new ArrayList<>();
        for (int i = 0; i <= keys.size(); i++) {
            gaps.add(range(
                    name,
                    field,
                    new KeyRange(
                            i == 0 ? null : keys.get(i - 1), false, i == keys.size() ? null : keys.get(i), false)));
        }
        return QueryDsl.anyOf(gaps);
    }

    ObjectNode text(FieldSchema field, StringPredicate test) {
        String folded = type.companion(field);
        return test.accept(new StringPredicate.Visitor<>() {
            @Override
            public ObjectNode inIgnoringCase(StringPredicate.InIgnoringCase test) {
                List<Object> keys = test.folded().stream()
                        .map(field::key)
                        .sorted(KeyRange::compare)
                        .toList();
                return test.negated() ? notIn(folded, field, keys) : in(folded, field, keys);
            }

            @Override
            public ObjectNode rangeIgnoringCase(StringPredicate.RangeIgnoringCase test) {
                return range(folded, field, test.folded());
            }

            @Override
            public ObjectNode regex(StringPredicate.Regex test) {
                Predicate<String> matches = Regexes.compile(test);
                KeyTerms terms = field.terms();
                String regex =
                        terms.shared() ? terms.prefix() + "(" + Regexes.source(test) + ")" : Regexes.source(test);
                ObjectNode byKey = QueryDsl.regexp(test.ignoreCase() ? folded : type.name(field), regex);
                return decidingByRow(field, byKey, QueryDsl.all(), matches);
            }

            @Override
            public ObjectNode like(StringPredicate.Like test) {
                return wildcard(field, test.ignoreCase() ? folded : type.name(field), test);
            }
        });
    }

    private ObjectNode wildcard(FieldSchema field, String name, StringPredicate.Like like) {
        String pattern = like.ignoreCase() ? FieldSchema.fold(like.wildcard()) : like.wildcard();
        Predicate<String> matches = like.compile();
        boolean simple =
                !isLong(pattern) && pattern.chars().filter(c -> c == '?').count() <= MAX_SINGLE_WILDCARDS;
        if (!simple) {
            return decidingByRow(
                    field, keysThatPass(name, field, key -> matches.test((String) key)), QueryDsl.all(), matches);
        }
        String prefix = field.terms().prefix();
        ObjectNode start =
                like.start().isEmpty() ? QueryDsl.all() : QueryDsl.pattern("prefix", name, prefix + like.start());
        if (like.isPrefix()) {
            return like.start().isEmpty() ? exists(name, field) : start;
        }
        return decidingByRow(field, QueryDsl.pattern("wildcard", name, prefix + pattern), start, matches);
    }

    /** Where a key holds only the start of its value, the stored value decides. */
    private ObjectNode decidingByRow(
            FieldSchema field, ObjectNode byKey, ObjectNode candidates, Predicate<String> matches) {
        ObjectNode shortened =
                QueryDsl.term(FieldNames.SHORTENED, FieldNames.shortened(type.name(field), field.terms()));
        ObjectNode request = Json.object("query", QueryDsl.filtered(shortened, candidates))
                .put("size", LONG_ROWS_PER_PAGE)
                .put("sort", "_doc");
        List<String> passed = new ArrayList<>();
        SearchedIndexes own = scope.only(type.schema());
        try (Stream<JsonNode> hits = own.scroll(request, false)) {
            hits.filter(hit -> passes(field, own.row(hit), matches))
                    .forEach(hit -> passed.add(hit.required("_id").stringValue()));
        }
        ObjectNode others = QueryDsl.without(byKey, shortened);
        return passed.isEmpty() ? others : QueryDsl.anyOf(List.of(others, QueryDsl.terms("_id", passed)));
    }

    private boolean passes(FieldSchema field, Row row, Predicate<String> matches) {
        if (!field.stored()) {
            throw StringPredicate.needsStoredValue(type.schema(), field);
        }
        List<String> values = new ArrayList<>();
        type.schema().forEachValue(field, row, value -> values.add((String) value));
        return values.stream().anyMatch(matches);
    }

    private ObjectNode keysThatPass(String name, FieldSchema field, Predicate<Object> test) {
        List<Object> passed = new ArrayList<>();
        scope.only(type.schema()).forEachKey(QueryDsl.all(), KeyScripts.source(name, field), (key, count) -> {
            if (test.test(key)) {
                passed.add(key);
            }
        });
        return in(name, field, passed);
    }

    private static boolean isLong(@Nullable Object key) {
        return key instanceof String text && text.length() > MAX_PATTERN_LENGTH;
    }
}
