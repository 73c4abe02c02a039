package io.github.lucenemapper.engine.lucene.text;

import io.github.lucenemapper.analysis.TermSequence;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.engine.lucene.layout.LuceneVersions;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.lucene.layout.WordsFields;
import io.github.lucenemapper.engine.text.Clause;
import io.github.lucenemapper.engine.text.DerivedFields;
import io.github.lucenemapper.engine.text.FieldGroup;
import io.github.lucenemapper.engine.text.Lexicon;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.AutomatonQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.MultiPhraseQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;

/** Turns the clauses of a text into Lucene queries. */
final class ClauseQueries implements Clause.Visitor<Query> {

    private final Snapshot snapshot;

    ClauseQueries(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    /** Returns the Lucene names of a group's fields. */
    static List<String> names(Snapshot snapshot, FieldGroup group) {
        IndexedType type = snapshot.indexed(group.schema());
        List<String> names = new ArrayList<>(group.fields().size());
        group.fields().forEach(field -> names.add(type.fieldName(field)));
        return names;
    }

    /** Returns the names of the fields that hold a lexicon, in the order of the group's fields. */
    static List<String> names(Snapshot snapshot, FieldGroup group, Lexicon lexicon) {
        List<String> names = names(snapshot, group);
        return switch (lexicon) {
            case TERMS -> names;
            case WORDS ->
                names.stream()
                        .map(name -> WordsFields.wholeWords(name, group.analyzer()))
                        .toList();
            case FORMS -> derivedNames(snapshot, group, DerivedFields::forms);
            case KEYS -> derivedNames(snapshot, group, DerivedFields::keys);
        };
    }

    private static List<String> derivedNames(Snapshot snapshot, FieldGroup group, Function<FieldSchema, String> name) {
        return group.fields().stream()
                .map(name)
                .map(snapshot.indexed(group.schema())::derivedName)
                .toList();
    }

    Query of(Clause clause) {
        return clause.accept(this);
    }

    @Override
    public Query none(Clause.None clause) {
        return new MatchNoDocsQuery("no words");
    }

    @Override
    public Query everything(Clause.Everything clause) {
        return snapshot.indexed(clause.schema()).allDocuments();
    }

    @Override
    public Query term(Clause.Term clause) {
        return term(clause.group(), clause.term());
    }

    @Override
    public Query anyTerm(Clause.AnyTerm clause) {
        List<BytesRef> terms = clause.terms().stream().map(BytesRef::new).toList();
        return anyField(
                names(snapshot, clause.group(), clause.lexicon()),
                name -> terms.size() == 1
                        ? new ConstantScoreQuery(new TermQuery(new Term(name, terms.get(0))))
                        : new TermInSetQuery(name, terms));
    }

    @Override
    public Query prefix(Clause.Prefix clause) {
        if (clause.longestRest() >= 0) {
            Automaton rest = Operations.repeat(Automata.makeAnyChar(), 0, clause.longestRest());
            Automaton terms = Operations.determinize(
                    Operations.concatenate(List.of(Automata.makeString(clause.start()), rest)),
                    Operations.DEFAULT_DETERMINIZE_WORK_LIMIT);
            return anyField(
                    names(snapshot, clause.group(), clause.lexicon()),
                    name -> new AutomatonQuery(new Term(name, clause.start()), terms));
        }
        return anyField(
                names(snapshot, clause.group(), clause.lexicon()),
                name -> new PrefixQuery(new Term(name, clause.start())));
    }

    @Override
    public Query wildcard(Clause.Wildcard clause) {
        return pattern(clause.group(), clause.pattern(), WildcardQuery::new);
    }

    @Override
    public Query regex(Clause.Regex clause) {
        return pattern(clause.group(), clause.regex(), regex -> new RegexpQuery(regex, RegExp.NONE));
    }

    @Override
    public Query fuzzy(Clause.Fuzzy clause) {
        return pattern(
                clause.group(),
                clause.word(),
                word -> new AutomatonQuery(
                        word, new LevenshteinAutomata(word.text(), true).toAutomaton(clause.edits())));
    }

    @Override
    public Query phrase(Clause.Phrase clause) {
        return phrase(name(clause.group(), clause.field()), clause.reading(), clause.slop());
    }

    @Override
    public Query pair(Clause.Pair clause) {
        String field = name(clause.group(), clause.field());
        return new MultiPhraseQuery.Builder()
                .add(terms(field, clause.first()), 0)
                .add(terms(field, clause.second()), 1 + clause.holes())
                .build();
    }

    @Override
    public Query group(Clause.Group clause) {
        return BooleanQueries.of(of(clause.required()), of(clause.optional()), of(clause.excluded()));
    }

    @Override
    public Query best(Clause.Best clause) {
        return BooleanQueries.best(of(clause.parts()));
    }

    @Override
    public Query constant(Clause.Constant clause) {
        return BooleanQueries.constant(of(clause.parts()), clause.score());
    }

    @Override
    public Query boosted(Clause.Boosted clause) {
        return BooleanQueries.boosted(of(clause.part()), clause.boost());
    }

    private Query pattern(FieldGroup field, String pattern, Function<Term, Query> query) {
        try {
            return query.apply(new Term(names(snapshot, field, Lexicon.WORDS).get(0), pattern));
        } catch (TooComplexToDeterminizeException | IllegalArgumentException e) {
            throw new InvalidQueryException(
                    "Cannot search for a pattern of words: " + Quoted.of(e.getMessage()) + ". Simplify the pattern.",
                    e);
        }
    }

    private List<Query> of(List<Clause> clauses) {
        List<Query> queries = new ArrayList<>(clauses.size());
        clauses.forEach(clause -> queries.add(of(clause)));
        return queries;
    }

    private Query term(FieldGroup group, String term) {
        String[] names = names(snapshot, group).toArray(new String[0]);
        float[] weights = new float[names.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = group.weight(i);
        }
        return names.length == 1 && weights[0] == 1
                ? new TermQuery(new Term(names[0], term))
                : LuceneVersions.combinedFields(new BytesRef(term), names, weights);
    }

    private static Query phrase(String field, TermSequence reading, int slop) {
        PhraseQuery.Builder phrase = new PhraseQuery.Builder().setSlop(slop);
        for (int i = 0; i < reading.size(); i++) {
            phrase.add(
                    new Term(field, reading.terms().get(i)), reading.positions().get(i));
        }
        return phrase.build();
    }

    private static Query anyField(List<String> names, Function<String, Query> query) {
        return BooleanQueries.any(names.stream().map(query).toList());
    }

    private String name(FieldGroup group, FieldSchema field) {
        return snapshot.indexed(group.schema()).fieldName(field);
    }

    private static Term[] terms(String field, List<String> terms) {
        return terms.stream().map(term -> new Term(field, term)).toArray(Term[]::new);
    }
}
