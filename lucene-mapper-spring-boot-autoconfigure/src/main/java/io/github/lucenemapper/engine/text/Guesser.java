package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.search.text.Interpretation.Guess;
import io.github.lucenemapper.search.text.TextNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Asks the dictionaries of a search what a typed word may stand for. Hidden objects count, so no guess is ever shown. */
final class Guesser {

    private static final double RESPELLING = 1;
    private static final double SPLIT = 1;
    private static final double UNFINISHED = 0.7;

    private static final int MAX_MISSPELLINGS = 50;
    private static final int MAX_STARTS = 6;

    private static final int LONGEST_START = 20;
    private static final int LONGEST_NEAR_KEY = 60;

    /** A word of up to so many letters has no typos, but it may be the start of another. */
    private static final int SHORT_WORD = 3;

    private final VisibleObjects visible;
    private final List<FieldGroup> groups;

    Guesser(VisibleObjects visible, TextNode.Words leaf) {
        this.visible = visible;
        this.groups = visible.types().stream()
                .flatMap(type -> type.groups(leaf.property()).stream())
                .toList();
    }

    /** Returns the other right ways to write it: in another spelling of its language, or as two or three words. */
    List<Guess> spellings(Chunk word, boolean unknown) {
        Set<Guess> guesses = new LinkedHashSet<>();
        for (FieldGroup group : word.compact().isEmpty() ? List.<FieldGroup>of() : groups) {
            for (String other : group.analyzer().orthography().respellings(word.trimmed())) {
                guesses.add(new Guess(List.of(other), false, RESPELLING));
                if (word.unfinished()) {
                    guesses.add(new Guess(List.of(other), true, RESPELLING));
                }
            }
            new WordSplits(vocabulary(group), group, unknown)
                    .of(word)
                    .forEach(words -> guesses.add(new Guess(words, false, SPLIT)));
        }
        return List.copyOf(guesses);
    }

    /** Returns it as the start of a word, as in {@code vit c}, unless it is read so anyway. A number is never cut short. */
    static List<Guess> abbreviations(Chunk word) {
        boolean letters =
                word.compact().length() >= SHORT_WORD && word.compact().chars().allMatch(Character::isLetter);
        return letters && !word.unfinished() && !word.isCjk() && !word.isFunctionWord()
                ? List.of(new Guess(List.of(word.letters()), true, UNFINISHED))
                : List.of();
    }

    /** Returns the words that it may be a misspelling of. One that some object has is at most one edit from the meant one. */
    List<Guess> misspellings(Chunk word, boolean unknown) {
        Map<String, Integer> frequencies = new HashMap<>();
        Map<String, Double> likeness = new HashMap<>();
        Map<String, Integer> starts = new HashMap<>();
        for (FieldGroup group : groups) {
            String folded = group.analyzer().fold(word.letters());
            int edits = Math.min(Typos.tolerated(folded), unknown ? 2 : 1);
            if (edits == 0) {
                continue;
            }
            for (Lexicon lexicon : unknown ? List.of(Lexicon.WORDS, Lexicon.FORMS) : List.of(Lexicon.WORDS)) {
                vocabulary(group).within(group, lexicon, edits, folded).forEach((other, count) -> {
                    if (!other.equals(folded)
                            && Character.isLetter(other.codePointAt(0))
                            && other.chars().noneMatch(Character::isDigit)) {
                        frequencies.merge(other, count, Math::max);
                        likeness.put(other, WordVariants.likeness(folded, other));
                    }
                });
            }
            if (word.unfinished() && folded.length() <= LONGEST_START) {
                vocabulary(group).startingNear(group, folded).forEach((other, count) -> {
                    String start = Typos.nearStart(folded, other);
                    if (start != null && !other.startsWith(folded)) {
                        starts.merge(start, count, Integer::sum);
                    }
                });
            }
        }
        List<Guess> guesses = new ArrayList<>();
        WordVariants.best(frequencies, likeness, MAX_MISSPELLINGS)
                .forEach(other -> guesses.add(new Guess(List.of(other), false, likeness.getOrDefault(other, 0.0))));
        Map<String, Double> lengths = new HashMap<>();
        starts.keySet()
                .forEach(start -> lengths.put(
                        start, Math.min(start.length(), word.compact().length()) * 1.0));
        WordVariants.best(starts, lengths, MAX_STARTS)
                .forEach(start -> guesses.add(new Guess(
                        List.of(start),
                        true,
                        UNFINISHED
                                * Math.min(
                                        1,
                                        (double) start.length() / word.compact().length()))));
        return guesses;
    }

    /** Returns the keys of the values that are one edit from some words, which finds a typo beside a missing space. */
    List<String> nearKeys(List<Chunk> words) {
        String key = words.stream().map(Chunk::compact).collect(Collectors.joining());
        if (words.stream().anyMatch(Chunk::isCjk) || key.length() > LONGEST_NEAR_KEY || key.length() <= SHORT_WORD) {
            return List.of();
        }
        return groups.stream()
                .flatMap(group -> vocabulary(group).within(group, Lexicon.KEYS, 1, key).keySet().stream())
                .filter(near -> ValueKeys.isWhole(near) && !near.equals(key) && isTypo(words, key, near))
                .distinct()
                .sorted()
                .toList();
    }

    /** Another digit makes another thing, and so does another letter in a short word: vitamin C is not vitamin D. */
    private static boolean isTypo(List<Chunk> words, String key, String near) {
        if (!key.replaceAll("[^\\d.]", "").equals(near.replaceAll("[^\\d.]", ""))) {
            return false;
        }
        int differs = Math.min(key.length() - 1, Arrays.mismatch(key.toCharArray(), near.toCharArray()));
        for (Chunk word : words) {
            if (differs < word.compact().length()) {
                boolean swapped = Arrays.equals(
                        key.chars().sorted().toArray(), near.chars().sorted().toArray());
                return Typos.tolerated(word.compact()) > 0
                        || (swapped
                                && word.compact().length() == SHORT_WORD
                                && word.compact().chars().allMatch(Character::isLetter));
            }
            differs -= word.compact().length();
        }
        return false;
    }

    private Vocabulary vocabulary(FieldGroup group) {
        return visible.vocabulary(SearchedType.find(visible.types(), group.schema()));
    }
}
