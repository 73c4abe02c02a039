package io.github.lucenemapper.analysis;

import io.github.lucenemapper.support.Internal;
import java.text.Normalizer;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;

/**
 * Reduces a text to its letters and digits, in one case and without accents, so that two ways of spacing and punctuating
 * it compare equal. Katakana becomes hiragana, and Hangul becomes the keys that type it, so that a half-typed syllable is
 * a prefix. A decimal point or comma stays, as a point, because 2.5 is not 25. Indexes hold such texts: this is a
 * storage format.
 */
@Internal
public final class CompactText {

    private static final int KATAKANA_TO_HIRAGANA = 'ア' - 'あ';
    private static final int LONGEST_FOLDING = 4;
    private static final int DIGIT_GROUP = 3;
    private static final char FIRST_FINAL_CONSONANT = '\u11A8';
    private static final String[] FINAL_CONSONANTS =
            jamo("ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ");
    private static final char FIRST_VOWEL = '\u1161';
    private static final String[] VOWELS = jamo("ㅏ ㅐ ㅑ ㅒ ㅓ ㅔ ㅕ ㅖ ㅗ ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ ㅣ");

    private CompactText() {}

    private static String[] jamo(String letters) {
        return Normalizer.normalize(letters, Normalizer.Form.NFKD).split(" ", -1);
    }

    public static String of(String text) {
        return of(text, 0, text.length());
    }

    public static String of(String text, int from, int to) {
        StringBuilder compact = new StringBuilder(to - from);
        for (int at = from; at < to; ) {
            int c = text.codePointAt(at);
            if (c >= 0x80) {
                Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD)
                        .codePoints()
                        .forEach(part -> fold(part, compact));
            } else if (Character.isLetterOrDigit(c)) {
                compact.append(Character.toLowerCase((char) c));
            } else if ((c == '+' || c == '#') && at > from) {
                compact.append(text, at, at + WordParts.signsAfter(text, at - 1, to));
            } else if ((c == '.' || c == ',') && isPoint(text, at, from, to)) {
                compact.append('.');
            }
            at += Character.charCount(c);
        }
        return compact.toString();
    }

    /** Tells the points of 2.5, 9,90 and 2.7.1 from what only groups digits, as in 20,000 and 202.555.0143. */
    private static boolean isPoint(String text, int at, int from, int to) {
        int start = at;
        while (start > from && Character.isDigit(text.charAt(start - 1))) {
            start--;
        }
        int after = 0;
        while (at + 1 + after < to && Character.isDigit(text.charAt(at + 1 + after))) {
            after++;
        }
        if (start == at || after == 0) {
            return false;
        }
        char earlier = start - 2 >= from && Character.isDigit(text.charAt(start - 2)) ? text.charAt(start - 1) : ' ';
        if (earlier == '.' || earlier == ',') {
            return earlier != text.charAt(at) || after < DIGIT_GROUP || at - start != DIGIT_GROUP;
        }
        return after != DIGIT_GROUP || at - start > DIGIT_GROUP || (at - start == 1 && text.charAt(start) == '0');
    }

    private static void fold(int c, StringBuilder compact) {
        if (!WordParts.isWordCharacter(c) || (Character.isBmpCodePoint(c) && AccentFoldFilter.isAccent((char) c))) {
            return;
        }
        if (Character.isDigit(c)) {
            compact.append(Character.digit(c, 10));
        } else if (c >= 'ァ' && c <= 'ヶ') {
            compact.appendCodePoint(c - KATAKANA_TO_HIRAGANA);
        } else if (c >= FIRST_VOWEL && c < FIRST_VOWEL + VOWELS.length) {
            compact.append(VOWELS[c - FIRST_VOWEL]);
        } else if (c >= FIRST_FINAL_CONSONANT && c < FIRST_FINAL_CONSONANT + FINAL_CONSONANTS.length) {
            compact.append(FINAL_CONSONANTS[c - FIRST_FINAL_CONSONANT]);
        } else {
            char[] lower = Character.toChars(Character.toLowerCase(Character.toUpperCase(c)));
            char[] ascii = new char[lower.length * LONGEST_FOLDING];
            compact.append(ascii, 0, ASCIIFoldingFilter.foldToASCII(lower, 0, ascii, 0, lower.length));
        }
    }
}
