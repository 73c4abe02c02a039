package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.support.Internal;
import java.util.Collection;
import java.util.Map;

/**
 * What an engine's index knows of the words of one type within a search. Deleted objects may still count. Other tenants'
 * objects count only in {@link #documents}, {@link #frequency} and {@link #idf}, which must therefore decide scores alone.
 */
@Internal
public interface Vocabulary {

    /**
     * A word may count as this much rarer, by idf, in a property that seldom has it: one article's title beats fifty
     * comments. Without a bound, "the" would be a rare word in a type of five objects.
     */
    double PROPERTY_RARITY = 1.5;

    /** Returns the number of objects in all types of the search. */
    long documents();

    /** Returns the frequency that ranks a term in these fields; 0 if no type of the search has it. */
    long frequency(FieldGroup group, String term);

    /** Returns how many values of these fields have the term, in this type alone. */
    long ownFrequency(FieldGroup group, String term);

    /** Returns those of some whole words that objects have, with the number that have each. */
    Map<String, Integer> frequencies(FieldGroup group, Collection<String> words);

    /** Returns the terms within some edits of a word, with the number of objects that have each. */
    Map<String, Integer> within(FieldGroup group, Lexicon lexicon, int edits, String word);

    /** Like {@link #startingWith}, for the starts that are one edit from this one and have its first letter. */
    Map<String, Integer> startingNear(FieldGroup group, String prefix);

    /** Returns real words that start so, the common ones above all, with the number of objects that have each. */
    Map<String, Integer> startingWith(FieldGroup group, String prefix);

    /** Returns BM25's weight of a term in these fields, which no match of it scores above. */
    default double idf(FieldGroup group, String term) {
        return idf(frequency(group, term), documents());
    }

    /** Returns the weight by which a few terms are chosen from many: their {@link #idf}, within the tenant if there is one. */
    default double distinctiveness(FieldGroup group, String term) {
        return idf(group, term);
    }

    static double idf(long frequency, long documents) {
        long bounded = Math.min(documents, frequency);
        return Math.log(1 + (documents - bounded + 0.5) / (bounded + 0.5));
    }

    /** Returns the frequency that ranks a word in a property, from the objects of all types that have it. */
    static long pooledFrequency(long inProperty, long anywhere, long documents) {
        double all = (double) Math.max(1, documents);
        return Math.max(inProperty, (long) Math.ceil(all * Math.pow(anywhere / all, PROPERTY_RARITY)));
    }
}
