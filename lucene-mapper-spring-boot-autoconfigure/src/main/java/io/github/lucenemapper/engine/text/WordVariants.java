package io.github.lucenemapper.engine.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Queries for the other words that a typed word stands for: its completions and its misspellings. None of them scores
 * by its own rarity, or the oddest word in the index would come first.
 */
final class WordVariants {

    private static final int RANKED_COMPLETIONS = 16;

    private static final int MAX_MISSPELLINGS = 50;

    /** The part of a word's weight that every completion earns; misspellings stay below it. */
    private static final double ANY_COMPLETION = 0.2;

    private static final double COMPLETION = 0.8;

    /** The part of a word's weight within which its misspellings are ranked, and which an exact match earns whole. */
    private static final double MISSPELLING = 0.25;

    private final Vocabulary vocabulary;
    private final FieldGroup group;

    WordVariants(Vocabulary vocabulary, FieldGroup group) {

        this.vocabulary = vocabulary;
        this.group = group;
    }

    /** Returns the terms of the nearest words, each with its likeness between 0 and 1. */
    Map<String, Double> misspellings(String word) {
        Map<String, Integer> found =
                new HashMap<>(vocabulary.within(group, Lexicon.WORDS, Typos.tolerated(word), word));
        found.remove(word);
        Map<String, Double> likeness = new HashMap<>();
        found.keySet().forEach(other -> likeness.put(other, likeness(word, other)));
        Map<String, Double> terms = new LinkedHashMap<>();
        for (String other : best(found, likeness, MAX_MISSPELLINGS)) {
            String term = group.analyzer().termOf(other);
            if (term != null) {
                terms.putIfAbsent(term, likeness.getOrDefault(other, 0.0));
            }
        }
        return terms;
    }

    /** People seldom get the first letter wrong, and most often miss the doubling of one. */
    static double likeness(String typed, String word) {
        double likeness = 0.8 / Typos.distance(typed, word);
        if (typed.codePointAt(0) != word.codePointAt(0)) {
            return likeness * 0.7;
        }
        return Typos.differOnlyInDoubling(typed, word) ? 1 : likeness;
    }

    /** Returns the terms of the commonest words that start so. */
    Set<String> completions(String prefix) {
        Map<String, Integer> found = vocabulary.startingWith(group, prefix);
        Set<String> terms = new LinkedHashSet<>();
        for (String word : best(found, Map.of(), RANKED_COMPLETIONS)) {
            String term = group.analyzer().termOf(word);
            if (term != null) {
                terms.add(term);
            }
        }
        return terms;
    }

    static List<String> best(Map<String, Integer> frequencies, Map<String, Double> likeness, int max) {
        return frequencies.keySet().stream()
                .sorted(Comparator.<String>comparingDouble(word -> -likeness.getOrDefault(word, 0.0))
                        .thenComparingInt(word -> -frequencies.getOrDefault(word, 0))
                        .thenComparing(Comparator.naturalOrder()))
                .limit(max)
                .toList();
    }

    /**
     * Any form of the word earns a base, so that matching two words roughly beats matching one exactly. The more often
     * the word occurs as typed, the less likely it is a typo, and the smaller the base.
     */
    Clause tolerant(Clause exact, String term, Map<String, Double> misspellings) {
        double weight = vocabulary.idf(group, term);
        double base = (1 - MISSPELLING) / (1 + Math.log1p((double) vocabulary.frequency(group, term)) / 4);
        List<Clause> ranked = new ArrayList<>();
        ranked.add(Clause.any(List.of(exact, Clause.constant(List.of(exact), MISSPELLING * weight))));
        misspellings.forEach((other, likeness) -> ranked.add(upTo(MISSPELLING * weight * likeness, other)));
        List<Clause> anyForm = List.of(new Clause.AnyTerm(group, Lexicon.TERMS, misspellings.keySet()), exact);
        return Clause.any(List.of(Clause.best(ranked), Clause.constant(anyForm, base * weight)));
    }

    /** Matches every word that starts with the prefix; the commonest are ranked as words, a little below the exact one. */
    Clause unfinished(
            String prefix,
            @Nullable Clause exact,
            @Nullable String term,
            Set<String> completions,
            Map<String, Double> misspellings) {
        double weight = completions.stream()
                .mapToDouble(other -> vocabulary.idf(group, other))
                .min()
                .orElse(1);
        List<Clause> ranked = new ArrayList<>();
        List<Clause> starting = new ArrayList<>();
        starting.add(group.startingWith(Lexicon.WORDS, prefix));
        if (exact != null && term != null) {
            ranked.add(Clause.boosted(exact, weight / vocabulary.idf(group, term)));
            starting.add(exact);
        }
        completions.forEach(other -> ranked.add(upTo(COMPLETION * weight, other)));
        misspellings.forEach((other, likeness) -> ranked.add(upTo(ANY_COMPLETION * weight * likeness, other)));
        return Clause.any(List.of(Clause.best(ranked), Clause.constant(starting, ANY_COMPLETION * weight)));
    }

    /** Matches what {@link #unfinished} does, with one score for all. */
    Clause unranked(String prefix, Clause exact, Set<String> completions, Set<String> misspellings) {
        // A completion's stem also stands for words that do not start with the prefix.
        Set<String> terms = new LinkedHashSet<>(group.analyzer().changesWords() ? completions : Set.of());
        terms.addAll(misspellings);
        double weight = completions.stream()
                .findFirst()
                .map(commonest -> vocabulary.idf(group, commonest))
                .orElse(1.0);
        return Clause.constant(
                List.of(group.startingWith(Lexicon.WORDS, prefix), exact, group.having(Lexicon.TERMS, terms)),
                COMPLETION * weight);
    }

    private Clause upTo(double score, String term) {
        return Clause.boosted(group.term(term), score / vocabulary.idf(group, term));
    }
}
