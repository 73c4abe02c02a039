package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.Token;
import io.github.lucenemapper.support.Internal;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What counts as a misspelling. One edit adds, drops or changes a letter, or swaps two neighbours. */
@Internal
public final class Typos {

    /** Only the first words of a text tolerate typos: each costs a walk through the dictionary, and long texts are pasted. */
    public static final int MAX_WORDS = 32;

    private static final int LONGEST_WORD = 40;

    private static final Pattern DOUBLED = Pattern.compile("(.)\\1");

    private Typos() {}

    /** Returns how many edits a search tolerates: none up to three letters, one up to six, and two from seven on. */
    public static int tolerated(String word) {
        return edits(word, 4, 7);
    }

    /** Returns how far a correction may be from a word that matches nothing. Offering one costs less than matching it. */
    public static int correctable(String word) {
        return edits(word, 3, 5);
    }

    private static int edits(String word, int oneFrom, int twoFrom) {
        int length = word.codePointCount(0, word.length());
        // A number or a code with one digit changed is another thing, not a misspelling.
        if (length < oneFrom
                || length > LONGEST_WORD
                || word.codePoints().anyMatch(c -> Character.isDigit(c) || Token.isCjk(c))) {
            return 0;
        }
        return length < twoFrom ? 1 : 2;
    }

    public static boolean within(int edits, String first, String second) {
        return Math.abs(first.length() - second.length()) <= 2 * edits && distance(first, second) <= edits;
    }

    /** Returns the start of a word that is one edit from what was typed, and as long as that if it can be, or null. */
    static @Nullable String nearStart(String typed, String word) {
        int length = typed.codePointCount(0, typed.length());
        for (int letters : new int[] {length, length + 1, length - 1}) {
            if (letters <= word.codePointCount(0, word.length())) {
                String start = word.substring(0, word.offsetByCodePoints(0, letters));
                if (distance(typed, start) <= 1) {
                    return start;
                }
            }
        }
        return null;
    }

    /** Tells whether two words differ only in which letters are doubled, as "hobit" and "hobbit" do. */
    public static boolean differOnlyInDoubling(String first, String second) {
        return DOUBLED.matcher(first)
                .replaceAll("$1")
                .equals(DOUBLED.matcher(second).replaceAll("$1"));
    }

    /**
     * Orders corrections.
     *
     * @param together how many objects have a correction and the text's other words
     * @param doubling whether it differs from the typed word {@linkplain #differOnlyInDoubling only in doubling}
     */
    public static <C> Comparator<C> likeliestFirst(
            ToLongFunction<C> together, ToIntFunction<C> edits, Predicate<C> doubling) {
        return Comparator.<C, Boolean>comparing(correction -> together.applyAsLong(correction) == 0)
                .thenComparingInt(edits)
                .thenComparingLong(correction -> -together.applyAsLong(correction))
                .thenComparing(correction -> !doubling.test(correction));
    }

    public static int distance(String first, String second) {
        int[] a = first.codePoints().toArray();
        int[] b = second.codePoints().toArray();
        int[][] edits = new int[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            for (int j = 0; j <= b.length; j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int best = Math.min(edits[i - 1][j], edits[i][j - 1]) + 1;
                best = Math.min(best, edits[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                    best = Math.min(best, edits[i - 2][j - 2] + 1);
                }
                edits[i][j] = best;
            }
        }
        return edits[a.length][b.length];
    }
}
