package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.TermSequence;
import io.github.lucenemapper.schema.FieldSchema;
import java.util.ArrayList;
import java.util.List;

/** Queries that rank a text higher where words that were typed side by side stand close. They match nothing new. */
final class Proximity {

    private static final double WEIGHT = 0.15;
    private static final int SLOP = 2;
    private static final int MIN_WORDS = 3;
    private static final int MAX_WORDS = 32;

    /** For words with variants: small enough that exact words far apart still beat misspelt ones side by side. */
    private static final double VARIANT_WEIGHT = 0.1;

    private Proximity() {}

    static List<Clause> of(String text, List<WordQuery> words, FieldGroup group, Vocabulary vocabulary) {
        List<Clause> pairs = new ArrayList<>();
        for (int i = 1; i < words.size() && words.size() <= MAX_WORDS; i++) {
            WordQuery first = words.get(i - 1);
            WordQuery second = words.get(i);
            if (first.terms().isEmpty() || second.terms().isEmpty()) {
                continue;
            }
            // "Wi-Fi", and pairs of CJK characters, are one word to the person who typed them.
            boolean oneWord = second.start() <= first.end()
                    || (second.start() == first.end() + 1 && !Character.isWhitespace(text.charAt(first.end())));
            if (first.terms().size() > 1 || second.terms().size() > 1) {
                pairs.add(ofVariants(first, second, group, vocabulary));
            } else if (oneWord || words.size() >= MIN_WORDS) {
                TermSequence pair = TermSequence.of(first.terms().get(0))
                        .then(second.holes(), TermSequence.of(second.terms().get(0)));
                group.fields()
                        .forEach(field ->
                                pairs.add(Clause.boosted(new Clause.Phrase(group, field, pair, SLOP), WEIGHT)));
            }
        }
        return pairs;
    }

    private static Clause ofVariants(WordQuery first, WordQuery second, FieldGroup group, Vocabulary vocabulary) {
        List<Clause> perField = new ArrayList<>();
        for (FieldSchema field : group.fields()) {
            perField.add(new Clause.Pair(group, field, first.terms(), second.holes(), second.terms()));
        }
        double weight = Math.min(
                vocabulary.idf(group, first.terms().get(0)),
                vocabulary.idf(group, second.terms().get(0)));
        return Clause.constant(perField, VARIANT_WEIGHT * weight);
    }
}
