package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.StringPredicate;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.engine.opensearch.layout.AnalyzedSchema;
import io.github.lucenemapper.engine.opensearch.layout.CombinedField;
import io.github.lucenemapper.engine.opensearch.layout.FieldNames;
import io.github.lucenemapper.engine.opensearch.layout.Tokens;
import io.github.lucenemapper.engine.text.Clause;
import io.github.lucenemapper.engine.text.DerivedFields;
import io.github.lucenemapper.engine.text.FieldGroup;
import io.github.lucenemapper.engine.text.Lexicon;
import io.github.lucenemapper.engine.text.Regexes;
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
final class ClauseDsl implements Clause.Visitor<ObjectNode> {

    /** The rest of OpenSearch's limit is left to the filters. */
    private static final int CLAUSE_BUDGET = QueryDsl.MAX_CLAUSES - 200;

    /** Without a blend, a word's best field counts in full, and each other field by this share. */
    private static final float OTHER_FIELDS = 0.2f;

    private final SearchedIndexes scope;
    private final AnalyzedSchema type;
    private final @Nullable PooledStatistics rarity;
    private final int scoredAlternatives;
    private final Set<ObjectNode> fruitless;
    private final Set<ObjectNode> inOneField = new LinkedHashSet<>();
    private int clauses;

    private ClauseDsl(
            SearchedIndexes scope,
            AnalyzedSchema type,
            @Nullable PooledStatistics rarity,
            int scoredAlternatives,
            Set<ObjectNode> fruitless) {
        this.scope = scope;
        this.type = type;
        this.rarity = rarity;
        this.scoredAlternatives = scoredAlternatives;
        this.fruitless = fruitless;
    }

    /**
     * Past OpenSearch's limit on clauses, ever more alternative words are matched as one set, which does not score. If
     * that is not enough, as with many words in many fields, the cluster is asked which fields to leave out for each word.
     *
     * @param rarity null unless scores must compare with those of other types
     */
    static ObjectNode of(SearchedIndexes scope, TypeSchema schema, Clause clause, @Nullable PooledStatistics rarity) {
        return ofEach(scope, schema, List.of(clause), rarity, Set.of()).get(0);
    }

    /** Returns queries that keep within the limit together. */
    static List<ObjectNode> ofEach(SearchedIndexes scope, TypeSchema schema, List<Clause> parts) {
        return ofEach(scope, schema, parts, null, Set.of());
    }

    private static List<ObjectNode> ofEach(
            SearchedIndexes scope,
            TypeSchema schema,
            List<Clause> parts,
            @Nullable PooledStatistics rarity,
            Set<ObjectNode> fruitless) {
        for (int scored = CLAUSE_BUDGET; ; scored /= 3) {
            ClauseDsl dsl = new ClauseDsl(scope, scope.indexed(schema), rarity, scored, fruitless);
            List<ObjectNode> queries = parts.stream().map(dsl::query).toList();
            if (dsl.clauses <= CLAUSE_BUDGET) {
                return queries;
            }
            if (scored == 0) {
                Set<ObjectNode> found =
                        fruitless.isEmpty() ? scope.fruitless().among(schema, dsl.inOneField) : Set.of();
                return found.isEmpty() ? queries : ofEach(scope, schema, parts, rarity, found);
            }
        }
    }

    /** Returns the name of the field that holds a lexicon. */
    static String name(AnalyzedSchema type, FieldSchema field, Lexicon lexicon) {
        return switch (lexicon) {
            case TERMS -> type.name(field);
            case WORDS -> type.wholeWords(field);
            case FORMS -> FieldNames.derived(DerivedFields.forms(field));
            case KEYS -> FieldNames.derived(DerivedFields.keys(field));
        };
    }

    private ObjectNode query(Clause clause) {
        return clause.accept(this);
    }

    @Override
    public ObjectNode none(Clause.None clause) {
        clauses++;
        return QueryDsl.none();
    }

    @Override
    public ObjectNode everything(Clause.Everything clause) {
        clauses++;
        return QueryDsl.all();
    }

    @Override
    public ObjectNode term(Clause.Term clause) {
        return term(clause.group(), clause.term());
    }

    @Override
    public ObjectNode anyTerm(Clause.AnyTerm clause) {
        return anyTerm(clause.group(), clause.lexicon(), clause.terms());
    }

    @Override
    public ObjectNode prefix(Clause.Prefix clause) {
        if (clause.longestRest() >= 0) {
            String regex = ClusterDictionary.literal(clause.start()) + ".{0," + clause.longestRest() + "}";
            return anyField(names(clause.group(), clause.lexicon()), name -> QueryDsl.regexp(name, regex));
        }
        return anyField(
                names(clause.group(), clause.lexicon()),
                name -> QueryDsl.pattern("prefix", name, Tokens.escape(clause.start())));
    }

    @Override
    public ObjectNode wildcard(Clause.Wildcard clause) {
        return anyField(
                names(clause.group(), Lexicon.WORDS),
                name -> QueryDsl.pattern("wildcard", name, Tokens.escape(clause.pattern())));
    }

    @Override
    public ObjectNode regex(Clause.Regex clause) {
        Regexes.compile(new StringPredicate.Regex(clause.regex(), false)); // For its errors.
        return anyField(names(clause.group(), Lexicon.WORDS), name -> QueryDsl.regexp(name, clause.regex()));
    }

    @Override
    public ObjectNode fuzzy(Clause.Fuzzy clause) {
        return anyField(
                names(clause.group(), Lexicon.WORDS),
                name -> QueryDsl.fuzzy(name, Tokens.escape(clause.word()), clause.edits()));
    }

    @Override
    public ObjectNode phrase(Clause.Phrase clause) {
        float boost = boost(
                clause.group(), type.name(clause.field()), clause.reading().terms());
        return phrase(clause.field(), Tokens.of(clause.reading()), clause.slop(), boost);
    }

    @Override
    public ObjectNode pair(Clause.Pair clause) {
        clauses++;
        return phrase(clause.field(), Tokens.ofPair(clause.first(), clause.holes(), clause.second()), 0, 1);
    }

    @Override
    public ObjectNode best(Clause.Best clause) {
        return QueryDsl.bestOf(alternatives(clause.parts(), scoredAlternatives), 0);
    }

    @Override
    public ObjectNode constant(Clause.Constant clause) {
        return QueryDsl.constant(QueryDsl.anyOf(alternatives(clause.parts(), 0)), (float) clause.score());
    }

    @Override
    public ObjectNode boosted(Clause.Boosted clause) {
        return QueryDsl.boosted(query(clause.part()), (float) clause.boost());
    }

    @Override
    public ObjectNode group(Clause.Group group) {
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
        unscored.forEach((group, terms) -> queries.add(QueryDsl.constant(anyTerm(group, Lexicon.TERMS, terms), 0)));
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

    private ObjectNode anyTerm(FieldGroup group, Lexicon lexicon, Collection<String> terms) {
        List<String> escaped = terms.stream().map(Tokens::escape).toList();
        return anyField(names(group, lexicon), name -> QueryDsl.terms(name, escaped));
    }

    /** One combined field stands for all of the group's where it has the same terms. */
    private Stream<String> names(FieldGroup group, Lexicon lexicon) {
        boolean analyzed = lexicon == Lexicon.TERMS
                || (lexicon == Lexicon.WORDS && !group.analyzer().changesWords());
        CombinedField blend = analyzed ? type.blend(group.fields()) : null;
        return blend != null
                ? Stream.of(blend.name())
                : group.fields().stream().map(field -> name(type, field, lexicon));
    }

    private ObjectNode anyField(Stream<String> names, Function<String, ObjectNode> query) {
        List<ObjectNode> byField =
                names.map(query).filter(each -> !fruitless.contains(each)).toList();
        if (scoredAlternatives == 0) {
            inOneField.addAll(byField);
        }
        clauses += Math.max(1, byField.size());
        return QueryDsl.anyOf(byField);
    }

    private ObjectNode phrase(FieldSchema field, String tokens, int slop, float boost) {
        clauses++;
        ObjectNode options =
                Json.object().put("query", tokens).put("slop", slop).put("boost", boost);
        return QueryDsl.onField("match_phrase", type.name(field), options);
    }
}
