package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.CompactText;
import io.github.lucenemapper.search.text.Interpretation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The {@link ValueKeys} of the values that a text may be.
 *
 * @param typed of the text as it stands
 * @param guessed of the text with the guesses for its words
 * @param guessedBeginnings the likeliest of those, and those that end in an unfinished guess
 */
record TypedKeys(List<String> typed, List<String> guessed, List<String> guessedBeginnings) {

    private static final int MAX_GUESSED = 64;
    private static final int MAX_BEGINNINGS = 4;
    private static final int MAX_WORDS_LEFT_OUT = 2;

    private record Spelt(String key, double likeness, boolean unfinished) {}

    static TypedKeys of(List<Chunk> words, Interpretation interpretation) {
        List<String> typed = keys(words);
        if (typed.isEmpty()
                || (interpretation.guesses().isEmpty()
                        && interpretation.nearKeys().isEmpty())) {
            return new TypedKeys(typed, List.of(), List.of());
        }
        List<Spelt> spellings = List.of(new Spelt("", 1, false));
        for (Chunk word : words) {
            spellings = continued(spellings, word, interpretation);
        }
        List<Spelt> others = spellings.stream()
                .filter(spelt -> !typed.contains(spelt.key()) && spelt.key().length() <= ValueKeys.MAX_KEY_LENGTH)
                .toList();
        Stream<String> finished =
                others.stream().filter(spelt -> !spelt.unfinished()).map(Spelt::key);
        return new TypedKeys(
                typed,
                Stream.concat(interpretation.nearKeys().stream(), finished)
                        .distinct()
                        .toList(),
                others.stream().map(Spelt::key).distinct().limit(MAX_BEGINNINGS).toList());
    }

    private static List<Spelt> continued(List<Spelt> spellings, Chunk word, Interpretation interpretation) {
        List<Spelt> endings = new ArrayList<>();
        endings.add(new Spelt(word.compact(), interpretation.unknown().contains(word.offset()) ? 0.1 : 1, false));
        for (Interpretation.Guess guess : interpretation.guesses(word.offset())) {
            endings.add(
                    new Spelt(CompactText.of(String.join(" ", guess.words())), guess.likeness(), guess.unfinished()));
        }
        return spellings.stream()
                .flatMap(before -> endings.stream()
                        .map(ending -> new Spelt(
                                before.key() + ending.key(),
                                before.likeness() * ending.likeness(),
                                ending.unfinished())))
                .filter(spelt -> !spelt.key().isEmpty() || word.compact().isEmpty())
                .sorted(Comparator.comparingDouble(spelt -> -spelt.likeness()))
                .limit(MAX_GUESSED)
                .toList();
    }

    /** Returns none for a text that is too long for any value with a key. */
    static List<String> keys(List<Chunk> words) {
        return ValueKeys.spellings(Chunk.text(words)).stream()
                .filter(key -> key.length() <= ValueKeys.MAX_KEY_LENGTH)
                .toList();
    }

    /** Returns the keys of the values that are the text but for points between its digits, if it has none itself. */
    static List<String> withoutPoints(List<Chunk> words) {
        if (words.stream().map(Chunk::compact).noneMatch(WordForms::mayLackPoint)) {
            return List.of();
        }
        return keys(words).stream()
                .filter(key -> !key.contains("."))
                .map(WordForms::withoutPoints)
                .toList();
    }

    /** Returns the keys of the text without a word or two at one end, as long as half of it is left. */
    static List<String> shortened(List<Chunk> words) {
        List<String> keys = new ArrayList<>();
        for (int out = 1; out <= Math.min(MAX_WORDS_LEFT_OUT, words.size() / 2); out++) {
            keys.addAll(keys(words.subList(out, words.size())));
            keys.addAll(keys(words.subList(0, words.size() - out)));
        }
        return keys;
    }

    /** Returns the clause for the values that begin with one of the keys, as far as their own keys tell. */
    static Clause beginning(FieldGroup fields, List<String> keys) {
        return Clause.any(
                keys.stream().map(key -> fields.startingWith(Lexicon.KEYS, key)).toList());
    }
}
