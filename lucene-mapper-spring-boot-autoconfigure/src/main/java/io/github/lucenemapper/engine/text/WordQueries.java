package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.QuerySlot;
import io.github.lucenemapper.analysis.TermSequence;
import io.github.lucenemapper.analysis.Token;
import io.github.lucenemapper.search.text.TextNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns typed words into one query for each word, in fields that share an analyzer. */
final class WordQueries {

    /** A synonym weighs a little less than what was typed, however rare it is. */
    private static final double SYNONYM = 0.9;

    private final Vocabulary vocabulary;
    private final FieldGroup group;
    private final WordVariants variants;
    private final boolean ranksCompletions;

    WordQueries(Vocabulary vocabulary, FieldGroup group) {
        this(vocabulary, group, true);
    }

    WordQueries(Vocabulary vocabulary, FieldGroup group, boolean ranksCompletions) {
        this.ranksCompletions = ranksCompletions;
        this.vocabulary = vocabulary;
        this.group = group;
        this.variants = new WordVariants(vocabulary, group);
    }

    /** Tolerates typos in the words that start before an offset. */
    List<WordQuery> of(TextNode.Words words, int typosUpTo) {
        TypedWords typed = TypedWords.of(words, group.analyzer());
        Token unfinished = typed.unfinished();
        List<WordQuery> result = new ArrayList<>(typed.slots().size() + 1);
        for (int i = 0; i < typed.slots().size(); i++) {
            QuerySlot slot = typed.slots().get(i);
            String misspellable = slot.start() < typosUpTo ? typed.misspellable(slot) : null;
            Map<String, Double> misspellings = misspellable == null ? Map.of() : variants.misspellings(misspellable);
            if (unfinished != null && i == typed.slots().size() - 1 && unfinished.start() < slot.end()) {
                result.add(word(slot, words.all(), misspellings, unfinished.term()));
                unfinished = null;
            } else {
                result.add(word(slot, words.all(), misspellings, null));
            }
        }
        if (unfinished != null) {
            // The analyzer dropped it as a stop word, but "the" may yet become "theory".
            Clause query = variants.unfinished(
                    unfinished.term(), null, null, variants.completions(unfinished.term()), Map.of());
            result.add(new WordQuery(query, unfinished.start(), unfinished.end(), 0, List.of(), false, false));
        }
        return result;
    }

    private WordQuery word(QuerySlot slot, boolean all, Map<String, Double> misspellings, @Nullable String prefix) {
        TermSequence typed = slot.readings().get(0);
        String term = typed.terms().get(0);
        Clause query = exact(slot, all);
        Set<String> completions = prefix == null ? Set.of() : variants.completions(prefix);
        if (prefix != null && !ranksCompletions) {
            query = variants.unranked(prefix, query, completions, misspellings.keySet());
        } else if (!misspellings.isEmpty() && completions.isEmpty()) {
            Clause tolerant = variants.tolerant(query, term, misspellings);
            query = prefix == null
                    ? tolerant
                    : Clause.best(List.of(tolerant, variants.unfinished(prefix, null, null, completions, Map.of())));
        } else if (prefix != null) {
            query = variants.unfinished(prefix, query, term, completions, misspellings);
        }
        List<String> terms = typed.size() > 1 ? List.of() : typed.terms();
        if (typed.size() == 1 && misspellings.size() + completions.size() > 0) {
            terms = Stream.of(terms, completions, misspellings.keySet())
                    .flatMap(Collection::stream)
                    .distinct()
                    .toList();
        }
        boolean plain = prefix == null && slot.onlyTerm() != null;
        return new WordQuery(
                query, slot.start(), slot.end(), slot.holes(), terms, plain, slot.stopWord() && prefix == null);
    }

    private Clause exact(QuerySlot slot, boolean all) {
        String only = slot.onlyTerm();
        if (only != null) {
            return group.term(only);
        }
        TermSequence typed = slot.readings().get(0);
        List<Clause> words = typed.terms().stream().map(group::term).toList();
        List<Clause> readings = new ArrayList<>(List.of(all ? Clause.all(words) : Clause.any(words)));
        double weight = idf(typed);
        for (TermSequence other : slot.readings().subList(1, slot.readings().size())) {
            readings.add(Clause.boosted(group.phrase(other, 0), SYNONYM * Math.min(1, weight / idf(other))));
        }
        return Clause.best(readings);
    }

    private double idf(TermSequence reading) {
        return reading.terms().stream()
                .mapToDouble(term -> vocabulary.idf(group, term))
                .sum();
    }
}
