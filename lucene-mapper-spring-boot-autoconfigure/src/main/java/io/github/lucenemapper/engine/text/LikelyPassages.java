package io.github.lucenemapper.engine.text;

import java.util.ArrayList;
import java.util.List;

/** Picks the passages of a long text in which some words may follow each other, so that only those need be analyzed. */
final class LikelyPassages {

    /** Up to this length a text is taken whole. */
    private static final int SHORT_TEXT = 1_000;

    private static final char LAST_ASCII = 0x7F;
    private static final int LOWER_CASE_BIT = 0x20;

    private LikelyPassages() {}

    /**
     * Returns passages that begin and end at spaces, in their order. Folding changes nothing but the case of ASCII, so a word
     * can stand only where its letters do, or where there are others.
     *
     * @param word the last of the words, folded
     * @param reach how many characters before it the others may begin
     */
    static List<Stretch> of(String text, String word, int reach) {
        if (text.length() <= SHORT_TEXT || word.isEmpty() || word.chars().anyMatch(c -> c > LAST_ASCII)) {
            return List.of(Stretch.of(text));
        }
        char[] letters = text.toCharArray();
        List<Stretch> passages = new ArrayList<>();
        int at = next(letters, 0, word);
        while (at < letters.length) {
            int done =
                    passages.isEmpty() ? 0 : passages.get(passages.size() - 1).end();
            int start = spaceBefore(text, spaceBefore(text, at, done) - reach, done);
            if (!passages.isEmpty() && start <= done) {
                start = passages.remove(passages.size() - 1).start();
            }
            int end = spaceAfter(text, at + 1);
            passages.add(new Stretch(text, start, end));
            at = next(letters, end, word);
        }
        return passages;
    }

    /** Returns the next place of the word's letters or of a character that may be folded, or else the text's length. */
    private static int next(char[] text, int from, String word) {
        int first = word.charAt(0) | LOWER_CASE_BIT;
        for (int at = from; at < text.length; at++) {
            char c = text[at];
            if (c > LAST_ASCII ? !Character.isSpaceChar(c) : (c | LOWER_CASE_BIT) == first && stands(word, text, at)) {
                return at;
            }
        }
        return text.length;
    }

    private static boolean stands(String word, char[] text, int at) {
        for (int i = 1; i < word.length(); i++) {
            if (at + i == text.length || (text[at + i] | LOWER_CASE_BIT) != (word.charAt(i) | LOWER_CASE_BIT)) {
                return false;
            }
        }
        return true;
    }

    private static int spaceBefore(String text, int from, int least) {
        int at = Math.max(from, least);
        while (at > least && text.charAt(at) > ' ') {
            at--;
        }
        return at;
    }

    private static int spaceAfter(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) > ' ') {
            at++;
        }
        return at;
    }
}
