package io.github.lucenemapper.engine.lucene.text;

import io.github.lucenemapper.analysis.TermSequence;
import io.github.lucenemapper.engine.lucene.layout.IndexedType;
import io.github.lucenemapper.engine.lucene.layout.LuceneVersions;
import io.github.lucenemapper.engine.lucene.layout.Snapshot;
import io.github.lucenemapper.engine.lucene.layout.WordsFields;
import io.github.lucenemapper.engine.text.Clause;
import io.github.lucenemapper.engine.text.FieldGroup;
import io.github.lucenemapper.schema.FieldSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.MultiPhraseQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;

/** Turns the clauses of a text into Lucene queries. */
final class ClauseQueries {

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

    /** Returns the names of the fields whose terms are real words, in the order of the group's fields. */
    static List<String> wholeWordNames(Snapshot snapshot, FieldGroup group) {
        return names(snapshot, group).stream()
                .map(name -> WordsFields.wholeWords(name, group.analyzer()))
                .toList();
    }

    Query of(Clause clause) {
        if (clause instanceof Clause.Term term) {
            return term(term.group(), term.term());
        } else if (clause instanceof Clause.Group group) {
            return BooleanQueries.of(of(group.required()), of(group.optional()), of(group.excluded()));
        } else if (clause instanceof Clause.Best best) {
            return BooleanQueries.best(of(best.parts()));
        } else if (clause instanceof Clause.Constant constant) {
            return BooleanQueries.constant(of(constant.parts()), constant.score());
        } else if (clause instanceof Clause.Boosted boosted) {
            return BooleanQueries.boosted(of(boosted.part()), boosted.boost());
        } else if (clause instanceof Clause.AnyTerm any) {
            List<BytesRef> terms = any.terms().stream().map(BytesRef::new).toList();
            return anyField(names(snapshot, any.group()), name -> new TermInSetQuery(name, terms));
        } else if (clause instanceof Clause.Prefix prefix) {
            return anyField(
                    wholeWordNames(snapshot, prefix.group()), name -> new PrefixQuery(new Term(name, prefix.start())));
        } else if (clause instanceof Clause.Phrase phrase) {
            return phrase(name(phrase.group(), phrase.field()), phrase.reading(), phrase.slop());
        } else if (clause instanceof Clause.Pair pair) {
            String field = name(pair.group(), pair.field());
            return new MultiPhraseQuery.Builder()
                    .add(terms(field, pair.first()), 0)
                    .add(terms(field, pair.second()), 1 + pair.holes())
                    .build();
        }
        return clause instanceof Clause.Everything everything
                ? snapshot.indexed(everything.schema()).allDocuments()
                : new MatchNoDocsQuery("no words");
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
