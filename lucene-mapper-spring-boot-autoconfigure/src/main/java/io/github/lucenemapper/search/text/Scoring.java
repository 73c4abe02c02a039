package io.github.lucenemapper.search.text;

import io.github.lucenemapper.support.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Which parts of a text's score count. It never changes what matches, so an explanation can measure each part.
 *
 * @param word the one word or phrase that scores, or null if all do
 * @param property the one property whose values earn a bonus, or null if all do
 */
@Internal
public record Scoring(
        Level level, TextNode.@Nullable Leaf word, @Nullable String property) {

    public static final Scoring ALL = upTo(Level.ALL);

    /** Each level counts what those before it count, and adds a bonus. */
    public enum Level {
        WORDS,
        PROXIMITY,
        WHOLE_VALUES,
        GUESSED_VALUES,
        PARTIAL_VALUES,
        /** Adds the score of a value that a forgiving text finds only by its key. */
        KEYS,
        ALL
    }

    public static Scoring upTo(Level level) {
        return new Scoring(level, null, null);
    }

    public static Scoring ofWord(TextNode.Leaf word) {
        return new Scoring(Level.WORDS, word, null);
    }

    public static Scoring withValuesOf(String property) {
        return new Scoring(Level.PARTIAL_VALUES, null, property);
    }

    public boolean counts(Level bonus) {
        return level.compareTo(bonus) >= 0;
    }

    /** Tells whether the word that starts at this offset of the whole text scores. */
    public boolean countsWordAt(int offset) {
        return word == null
                || (word.offset() <= offset
                        && offset < word.offset() + word.text().length());
    }
}
