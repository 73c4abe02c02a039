package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchema;
import io.github.lucenemapper.engine.opensearch.layout.CombinedField;
import io.github.lucenemapper.engine.opensearch.layout.Tokens;
import io.github.lucenemapper.engine.text.Clause;
import io.github.lucenemapper.engine.text.FieldGroup;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Turns the clauses of a text into the query for one type. */
final class ClauseDsl {

    /** The rest of OpenSearch's limit is left to the filters. */
    private static final int CLAUSE_BUDGET = QueryDsl.MAX_CLAUSES - 200;

    /** Without a blend, a word's best field counts in full, and each other field by this share. */
    private static final float OTHER_FIELDS = 0.2f;

    private final SearchedIndexes scope;
    private final AnalyzedSchema type;
    private final @Nullable PooledStatistics rarity;
    private final int scoredAlternatives;
    private int clauses;

    private ClauseDsl(
            SearchedIndexes scope, AnalyzedSchema type, @Nullable PooledStatistics rarity, int scoredAlternatives) {
        this.scope = scope;
        this.type = type;
        this.rarity = rarity;
        this.scoredAlternatives = scoredAlternatives;
    }

    /**
     * Past OpenSearch's limit on clauses, ever more alternative words are matched as one set, which does not score.
     *
     * @param rarity null unless scores must compare with those of other types
     */
    static ObjectNode of(SearchedIndexes scope, TypeSchema schema, Clause clause, @Nullable PooledStatistics rarity) {
        for (int scored = CLAUSE_BUDGET; ; scored /= 3) {
            ClauseDsl queries = new ClauseDsl(scope, scope.indexed(schema), rarity, scored);
            ObjectNode query = queries.query(clause);
            if (queries.clauses <= CLAUSE_BUDGET || scored == 0) {
                return query;
            }
        }
    }

    private ObjectNode query(Clause clause) {
        if (clause instanceof Clause.Group group) {
            return group(group);
        } else if (clause instanceof Clause.Best best) {
            return QueryDsl.bestOf(alternatives(best.parts(), scoredAlternatives), 0);
        } else if (clause instanceof Clause.Constant constant) {
            return QueryDsl.constant(QueryDsl.anyOf(alternatives(constant.parts(), 0)), (float) constant.score());
        } else if (clause instanceof Clause.Boosted boosted) {
            return QueryDsl.boosted(query(boosted.part()), (float) boosted.boost());
        } else if (clause instanceof Clause.Term term) {
            return term(term.group(), term.term());
        } else if (clause instanceof Clause.AnyTerm any) {
            return anyTerm(any.group(), any.terms());
        } else if (clause instanceof Clause.Prefix prefix) {
            return anyField(
                    prefix.group().fields().stream().map(type::wholeWords),
                    name -> QueryDsl.pattern("prefix", name, Tokens.escape(prefix.start())));
        } else if (clause instanceof Clause.Phrase phrase) {
            float boost = boost(
                    phrase.group(), type.name(phrase.field()), phrase.reading().terms());
            return phrase(phrase.field(), Tokens.of(phrase.reading()), phrase.slop(), boost);
        } else if (clause instanceof Clause.Pair pair) {
            clauses++;
            return phrase(pair.field(), Tokens.ofPair(pair.first(), pair.holes(), pair.second()), 0, 1);
        }
        clauses++;
        return clause instanceof Clause.Everything ? QueryDsl.all() : QueryDsl.none();
    }

    private ObjectNode group(Clause.Group group) {
        ObjectNode bool = Json.object();
        bool.set("must", Json.array(required(group.required())));
        if (group.required().isEmpty() || scoredAlternatives > 0) {
            bool.set("should", Json.array(alternatives(group.optional(), scoredAlternatives)));
        }
        return QueryDsl.bool(bool.set("must_not", Json.array(alternatives(group.excluded(), 0))));
    }

    /** As a last resort, so many required words are looked up ahead, and the few objects that have them are listed. */
    private List<ObjectNode> required(List<Clause> parts) {
        List<ObjectNode> queries = new ArrayList<>();
        int before = clauses;
        for (Clause part : new LinkedHashSet<>(parts)) {
            if (scoredAlternatives == 0 && clauses - before > CLAUSE_BUDGET / 2) {
                ObjectNode listed =
                        QueryDsl.terms("_id", scope.only(type.schema()).documentIds(QueryDsl.allOf(queries)));
                queries = new ArrayList<>(List.of(listed));
                clauses = before + 1;
            }
            queries.add(query(part));
        }
        return queries;
    }

    private List<ObjectNode> alternatives(List<Clause> parts, int scored) {
        List<ObjectNode> queries = new ArrayList<>();
        Map<FieldGroup, Set<String>> unscored = new LinkedHashMap<>();
        for (Clause part : parts) {
            Clause plain = part instanceof Clause.Boosted boosted ? boosted.part() : part;
            if (queries.size() >= scored && plain instanceof Clause.Term term) {
                unscored.computeIfAbsent(term.group(), key -> new LinkedHashSet<>())
                        .add(term.term());
            } else {
                queries.add(query(part));
            }
        }
        unscored.forEach((group, terms) -> queries.add(QueryDsl.constant(anyTerm(group, terms), 0)));
        return queries;
    }

    private ObjectNode term(FieldGroup group, String term) {
        ObjectNode options = Json.object().put("value", Tokens.escape(term));
        CombinedField blend = type.blend(group.fields());
        if (blend != null) {
            clauses++;
            return QueryDsl.onField(
                    "term", blend.name(), options.put("boost", boost(group, blend.name(), List.of(term))));
        }
        List<ObjectNode> byField = new ArrayList<>();
        for (int i = 0; i < group.fields().size(); i++) {

            String field = type.name(group.fields().get(i));
            float boost = boost(group, field, List.of(term)) * (float) Math.sqrt(group.weight(i));
            byField.add(QueryDsl.onField("term", field, options.deepCopy().put("boost", boost)));
        }
        clauses += byField.size();
        return QueryDsl.bestOf(byField, OTHER_FIELDS);
    }

    private float boost(FieldGroup group, String field, List<String> terms) {
        return scope.bm25Scale() * (rarity == null ? 1 : rarity.boost(group, field, terms));
    }

    private ObjectNode anyTerm(FieldGroup group, Collection<String> terms) {
        List<String> escaped = terms.stream().map(Tokens::escape).toList();
        CombinedField blend = type.blend(group.fields());
        Stream<String> names = blend != null
                ? Stream.of(blend.name())
                : group.fields().stream().map(type::name);
        return anyField(names, name -> QueryDsl.terms(name, escaped));
    }

    private ObjectNode anyField(Stream<String> names, Function<String, ObjectNode> query) {
        List<ObjectNode> byField = names.map(query).toList();
        clauses += byField.size();
        return QueryDsl.anyOf(byField);
    }

    private ObjectNode phrase(FieldSchema field, String tokens, int slop, float boost) {
        clauses++;
        ObjectNode options =
                Json.object().put("query", tokens).put("slop", slop).put("boost", boost);
        return QueryDsl.onField("match_phrase", type.name(field), options);
    }
}
