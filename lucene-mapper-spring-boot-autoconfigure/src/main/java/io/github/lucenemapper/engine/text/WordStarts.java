package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.support.Internal;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Accepts the values in which each word of a typed text starts a word, case and accents aside. Either side may
 * leave out the spaces and punctuation of the other, so that "levis" finds "Levi's" and "ray ban" finds "RayBan".
 */
@Internal
public final class WordStarts implements Predicate<String> {

    private static final NamedAnalyzer STANDARD = Analyzers.builtIn().plain();

    /** The scripts that put no spaces between words, so that a word may start at any letter. */
    private static final Set<Character.UnicodeScript> UNSPACED = EnumSet.of(
            Character.UnicodeScript.HAN,
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA,
            Character.UnicodeScript.THAI,
            Character.UnicodeScript.LAO,
            Character.UnicodeScript.KHMER,
            Character.UnicodeScript.MYANMAR);

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{Nd}\\p{M}]+");
    private static final Pattern APOSTROPHE = Pattern.compile("['‘’ʼ＇]");

    private final List<String> starts;
    private final String joined;

    private WordStarts(String typed) {
        String folded = fold(typed);
        List<String> words = BETWEEN_WORDS
                .splitAsStream(folded)
                .filter(word -> !word.isEmpty())
                .toList();
        // A text of symbols alone, such as a currency sign, is looked for as it stands.
        this.starts = words.isEmpty()
                ? List.of(folded.strip())
                : words.stream().distinct().toList();
        this.joined = words.isEmpty() ? folded.strip() : String.join("", words);
    }

    /** Null accepts every value. */
    public static Predicate<String> of(@Nullable String typed) {
        return typed == null ? value -> true : new WordStarts(typed);
    }

    @Override
    public boolean test(String value) {
        String folded = fold(value);
        return startsWord(joined, folded) || starts.stream().allMatch(start -> startsWord(start, folded));
    }

    private static boolean startsWord(String start, String value) {
        if (start.isEmpty()) {
            return true;
        }
        int first = start.codePointAt(0);
        for (int at = value.indexOf(first); at >= 0; at = value.indexOf(first, at + 1)) {
            if ((at == 0 || isBoundary(value.codePointBefore(at), first)) && spells(start, value, at)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the value goes on as the start does from an offset, apart from what stands between its words. */
    private static boolean spells(String start, String value, int offset) {
        int spelt = 0;
        int at = offset;
        while (spelt < start.length() && at < value.length()) {
            int next = value.codePointAt(at);
            if (next == start.codePointAt(spelt)) {
                spelt += Character.charCount(next);
            } else if (isInWord(next)) {
                return false;
            }
            at += Character.charCount(next);
        }
        return spelt == start.length();
    }

    private static boolean isBoundary(int before, int after) {
        return !isInWord(before)
                || !isInWord(after)
                || UNSPACED.contains(Character.UnicodeScript.of(before))
                || UNSPACED.contains(Character.UnicodeScript.of(after));
    }

    private static boolean isInWord(int character) {
        int type = Character.getType(character);
        return Character.isLetterOrDigit(character)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    private static String fold(String text) {
        // A facet may have very many values, and most need no analyzer.
        if (text.chars().allMatch(letter -> letter < 0x80)) {
            return text.toLowerCase(Locale.ROOT);
        }
        // Given the whole text, the analyzer would drop a leading l' and a closing 's.
        return Stream.of(APOSTROPHE.split(text, -1)).map(STANDARD::fold).collect(Collectors.joining("'"));
    }
}
