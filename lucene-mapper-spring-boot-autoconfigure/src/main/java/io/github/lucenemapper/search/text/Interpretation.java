package io.github.lucenemapper.search.text;

import io.github.lucenemapper.support.Internal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;

/**
 * What a forgiving text turned out to mean among the objects that its search may see. It is worked out once, so that
 * hits, counts, facets and highlights agree. A word is known by the offset at which it starts in the text.
 *
 * @param name whether it is nearly the whole of some value, and so is read as a short text despite its length
 * @param unknown the words that no object has as they were typed
 * @param guesses what else a word may stand for, the likeliest first
 * @param nearKeys the keys of the whole values that are one edit from the text, or that have points which it lacks
 * @param ignored the words that were dropped, as typed
 */
@Internal
public record Interpretation(
        boolean name,
        Set<Integer> unknown,
        Map<Integer, List<Guess>> guesses,
        List<String> nearKeys,
        SortedMap<Integer, String> ignored) {

    /** Every word counts, and stands for itself. */
    public static final Interpretation LITERAL =
            new Interpretation(false, Set.of(), Map.of(), List.of(), Collections.emptySortedMap());

    /**
     * Another reading of a typed word.
     *
     * @param words one word, or a few that were typed without their spaces
     * @param unfinished whether it is only the start of a word
     * @param likeness from 0 to 1
     */
    public record Guess(List<String> words, boolean unfinished, double likeness) {}

    public List<Guess> guesses(int word) {
        return guesses.getOrDefault(word, List.of());
    }
}
