package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.analysis.TermSequence;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Fields of one type that share an analyzer, and so are ranked as one text in which a boost is a BM25F weight.
 *
 * @param lightestBoost the boost that weighs 1
 */
@Internal
public record FieldGroup(TypeSchema schema, NamedAnalyzer analyzer, List<FieldSchema> fields, float lightestBoost) {

    /** Returns the weight of the field at a position in {@link #fields}. */
    public float weight(int field) {
        return Math.max(1, fields.get(field).boost() / lightestBoost);
    }

    public Clause term(String term) {
        return new Clause.Term(this, term);
    }

    Clause having(Lexicon lexicon, Collection<String> terms) {
        return terms.isEmpty() ? Clause.NONE : new Clause.AnyTerm(this, lexicon, terms);
    }

    Clause startingWith(Lexicon lexicon, String start) {
        return new Clause.Prefix(this, lexicon, start, Integer.MAX_VALUE);
    }

    /** Returns its fields by weight, for clauses whose score depends on the weight alone. */
    List<FieldGroup> byWeight() {
        Map<Float, List<FieldSchema>> alike = new LinkedHashMap<>();
        for (int i = 0; i < fields.size(); i++) {
            alike.computeIfAbsent(weight(i), key -> new ArrayList<>()).add(fields.get(i));
        }
        return alike.values().stream()
                .map(same -> new FieldGroup(schema, analyzer, same, lightestBoost))
                .toList();
    }

    boolean belongsTo(SearchedType type) {
        return schema.name().equals(type.target().schema().name());
    }

    Clause phrase(TermSequence reading, int slop) {
        if (reading.size() == 1) {
            return term(reading.terms().get(0));
        }
        List<Clause> perField = new ArrayList<>(fields.size());
        for (int i = 0; i < fields.size(); i++) {
            Clause phrase = new Clause.Phrase(this, fields.get(i), reading, Math.min(slop, NamedAnalyzer.MAX_SLOP));
            // A weight on a whole score counts for more than one on a frequency, which BM25 saturates.
            perField.add(Clause.boosted(phrase, Math.sqrt(weight(i))));
        }
        return Clause.best(perField);
    }
}
