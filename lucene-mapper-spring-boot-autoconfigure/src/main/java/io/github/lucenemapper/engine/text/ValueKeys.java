package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.CompactText;
import io.github.lucenemapper.analysis.WordParts;
import io.github.lucenemapper.analysis.WordParts.Part;
import java.util.List;
import java.util.function.Consumer;

/**
 * The keys of a short value, such as a name or a title, by which it is compared with a typed text as a whole. A key is
 * the value as {@link CompactText}, so one term query finds the values that are the text, and one prefix query those that
 * begin with it, however either is spaced. This is a storage format.
 */
final class ValueKeys {

    static final int MAX_KEY_LENGTH = 200;

    /** A longer value is prose, which nobody types whole. */
    private static final int MAX_VALUE_LENGTH = 250;

    private static final int MAX_WORDS = 12;

    /** Of a value with more words only so many characters are kept. */
    private static final int HEAD_LENGTH = 12;

    private static final int HEAD_WORDS = 6;

    private ValueKeys() {}

    static void scan(String value, Consumer<String> keys) {
        if (value.length() > MAX_VALUE_LENGTH) {
            return;
        }
        int end = bracketedEnding(value);
        List<Part> words = Chunk.between(value, 0, end);
        if (words.size() > 1 || (!words.isEmpty() && end < value.length())) {
            String first =
                    CompactText.of(value, words.get(0).start(), words.get(0).end());
            if (!first.isEmpty()) {
                keys.accept(firstWord(first));
            }
        }
        if (words.size() > MAX_WORDS) {
            spellings(value.substring(0, words.get(HEAD_WORDS).start())).forEach(key -> keys.accept(head(key)));
            return;
        }
        for (String key : spellings(value.substring(0, end))) {
            keys.accept(key.length() <= MAX_KEY_LENGTH ? key : head(key));
            if (key.length() <= MAX_KEY_LENGTH && key.indexOf('.') >= 0) {
                keys.accept(WordForms.withoutPoints(key));
            }
        }
        for (String key : end < value.length() ? spellings(value) : List.<String>of()) {
            if (key.length() <= MAX_KEY_LENGTH) {
                keys.accept(key);
            }
        }
    }

    /** People type an ampersand as a word, or leave it out. */
    static List<String> spellings(String text) {
        String key = CompactText.of(text);
        if (key.isEmpty()) {
            return List.of();
        }
        return text.indexOf('&') < 0 ? List.of(key) : List.of(key, CompactText.of(text.replace("&", " and ")));
    }

    /** Returns the key of the values that begin with a word, which costs one term where a prefix may cost thousands. */
    static String firstWord(String compact) {
        return "^"
                + compact.substring(
                        0,
                        compact.offsetByCodePoints(
                                0, Math.min(HEAD_LENGTH, compact.codePointCount(0, compact.length()))));
    }

    /** Returns the key of the values that begin so and have too many words for a whole key. */
    private static String head(String compact) {
        return firstWord(compact).substring(1) + "~";
    }

    static boolean isWhole(String key) {
        return !key.startsWith("^") && !key.endsWith("~") && !WordForms.isWithoutPoints(key);
    }

    /** Returns where an ending such as "(Book 2)" starts, or else the length of the value. */
    private static int bracketedEnding(String value) {
        int end = value.length();
        while (true) {
            int last = end - 1;
            while (last > 0 && WordParts.isSpace(value.charAt(last))) {
                last--;
            }
            int open = last > 0 ? opening(value, last) : -1;
            if (open <= 0 || value.substring(0, open).codePoints().noneMatch(Character::isLetterOrDigit)) {
                return end;
            }
            end = open;
        }
    }

    private static int opening(String value, int closing) {
        int kind = ")]）".indexOf(value.charAt(closing));
        int depth = 0;
        for (int at = closing; kind >= 0 && at >= 0; at--) {
            if (value.charAt(at) == value.charAt(closing)) {
                depth++;
            } else if (value.charAt(at) == "([（".charAt(kind) && --depth == 0) {
                return at;
            }
        }
        return -1;
    }
}
