package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.Target;
import io.github.lucenemapper.engine.opensearch.layout.Tokens;
import io.github.lucenemapper.engine.text.Clause;
import io.github.lucenemapper.engine.text.FieldGroup;
import io.github.lucenemapper.engine.text.Lexicon;
import io.github.lucenemapper.engine.text.SearchedType;
import io.github.lucenemapper.engine.text.SimilarQuery;
import io.github.lucenemapper.engine.text.TypedQuery;
import io.github.lucenemapper.engine.text.VisibleObjects;
import io.github.lucenemapper.engine.text.Vocabulary;
import io.github.lucenemapper.engine.text.WordFilters;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.text.TextRequest;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** The queries for the words of one search. */
final class TextDsl {

    private static final int RANKED_COMPLETIONS = 50;

    private final SearchedIndexes scope;
    private final Lookups lookups;
    private final List<SearchedType> types;
    private final @Nullable PooledStatistics rarity;

    TextDsl(SearchedIndexes scope, List<Target> targets) {
        this.scope = scope;
        this.lookups = new Lookups(scope);
        this.types = SearchedType.of(scope.analyzers(), targets);
        this.rarity = types.size() > 1 ? new PooledStatistics(scope, lookups, types) : null;
    }

    /** Returns a query for each target. */
    List<ObjectNode> text(TextRequest text) {
        return forEachType(type -> TypedQuery.ranked(text, type, types, new Words(type)));
    }

    /** Returns a query for each target. */
    List<ObjectNode> similarTo(Row row) {
        SimilarQuery similar =
                new SimilarQuery(SearchedType.find(types, row.schema()), row, field -> termCounts(row, field));
        return forEachType(type -> similar.in(type, new Words(type)));
    }

    private List<ObjectNode> forEachType(Function<SearchedType, Clause> builder) {
        return lookups.settle(() ->
                types.stream().map(type -> query(type, builder.apply(type))).toList());
    }

    private ObjectNode query(SearchedType type, Clause clause) {
        return ClauseDsl.of(scope, type.target().schema(), clause, rarity);
    }

    private Map<String, Long> termCounts(Row row, FieldSchema field) {
        Map<String, Long> counts = new HashMap<>();
        scope.termVector(row, field)
                .forEachEntry((term, entry) -> counts.put(
                        Tokens.unescape(term), entry.required("term_freq").asLong()));
        return counts;
    }

    ObjectNode of(TypeSchema schema, Filter.OnWords condition) {
        SearchedType type = SearchedType.find(types, schema);
        return lookups.settle(() -> query(type, WordFilters.lower(condition, type, new Words(type))));
    }

    /** The filter of a target matches the objects that the search may see, and no object of another type. */
    VisibleObjects visible(Function<Target, ObjectNode> filters) {
        return new ClusterObjects(scope, lookups, types, Words::new, filters);
    }

    private final class Words implements Vocabulary {

        private final Target target;
        private final TypeSchema schema;

        Words(SearchedType type) {
            this.target = type.target();
            this.schema = type.target().schema();
        }

        @Override
        public long documents() {
            return lookups.count(QueryDsl.all());
        }

        @Override
        public long frequency(FieldGroup group, String term) {
            return rarity != null
                    ? rarity.frequency(group, term)
                    : lookups.count(scope.confine(schema, having(group, term)));
        }

        @Override
        public double distinctiveness(FieldGroup group, String term) {
            return target.isConfined()
                    ? Vocabulary.idf(ownFrequency(group, term), lookups.count(everything()))
                    : idf(group, term);
        }

        @Override
        public long ownFrequency(FieldGroup group, String term) {
            return lookups.count(own(having(group, term)));
        }

        @Override
        public Map<String, Integer> frequencies(FieldGroup group, Collection<String> words) {
            return merged(dictionary(group).oneOf(Lexicon.WORDS, words, everything()));
        }

        @Override
        public Map<String, Integer> within(FieldGroup group, Lexicon lexicon, int edits, String word) {
            // The suggester fails on a field that is not mapped.
            boolean missing = (lexicon == Lexicon.FORMS || lexicon == Lexicon.KEYS)
                    && !scope.format(schema).hasDerivedFields();
            Map<String, Integer> near = missing ? Map.of() : dictionary(group).within(lexicon, edits, word);
            // The suggester takes no filter.
            return target.isConfined() ? merged(dictionary(group).oneOf(lexicon, near.keySet(), everything())) : near;
        }

        @Override
        public Map<String, Integer> startingWith(FieldGroup group, String prefix) {
            return merged(dictionary(group).startingWith(prefix, everything(), RANKED_COMPLETIONS));
        }

        @Override
        public Map<String, Integer> startingNear(FieldGroup group, String prefix) {
            return merged(dictionary(group).startingNear(prefix, everything(), RANKED_COMPLETIONS));
        }

        private ClusterDictionary dictionary(FieldGroup group) {
            return new ClusterDictionary(lookups, scope.indexed(schema), group);
        }

        private ObjectNode having(FieldGroup group, String term) {
            return ClauseDsl.of(scope, schema, group.term(term), null);
        }

        private ObjectNode everything() {
            return own(QueryDsl.all());
        }

        /** Narrows a query to the type, and to the tenant if there is one. */
        private ObjectNode own(ObjectNode query) {
            return scope.confine(
                    schema,
                    target.isConfined()
                            ? QueryDsl.filtered(query, new FilterDsl(scope, schema, TextDsl.this).of(target.tenant()))
                            : query);
        }

        private static Map<String, Integer> merged(List<Map<String, Integer>> byField) {
            Map<String, Integer> words = new HashMap<>();
            byField.forEach(ofField -> ofField.forEach((word, count) -> words.merge(word, count, Math::max)));
            return words;
        }
    }
}
