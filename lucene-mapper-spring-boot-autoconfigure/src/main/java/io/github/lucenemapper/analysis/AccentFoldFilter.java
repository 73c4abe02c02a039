package io.github.lucenemapper.analysis;

import java.io.IOException;
import java.text.Normalizer;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/**
 * Removes accents from lower-case Latin, Greek and Cyrillic letters, and the optional vowel signs of Arabic and Hebrew.
 * Marks that make a different letter, as in Japanese or Hindi, stay.
 */
final class AccentFoldFilter extends TokenFilter {

    private static final int LONGEST_FOLDING = 4;

    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);

    AccentFoldFilter(TokenStream input) {
        super(input);
    }

    @Override
    public boolean incrementToken() throws IOException {
        if (!input.incrementToken()) {
            return false;
        }
        char[] letters = term.buffer();
        for (int i = 0; i < term.length(); i++) {
            if (letters[i] >= 0x80) {
                char[] bare = withoutMarks(term.toString()).toCharArray();
                char[] folded = term.resizeBuffer(bare.length * LONGEST_FOLDING);
                term.setLength(ASCIIFoldingFilter.foldToASCII(bare, 0, folded, 0, bare.length));
                break;
            }
        }
        return true;
    }

    private static String withoutMarks(String word) {
        String parts = Normalizer.normalize(word, Normalizer.Form.NFD);
        StringBuilder bare = new StringBuilder(parts.length());
        for (int i = 0; i < parts.length(); i++) {
            char c = parts.charAt(i);
            boolean shortI = c == '\u0306' && i > 0 && parts.charAt(i - 1) == 'и';
            if (shortI || !isAccent(c)) {
                bare.append(c == 'ς' ? 'σ' : c);
            }
        }
        return Normalizer.normalize(bare, Normalizer.Form.NFC);
    }

    static boolean isAccent(char c) {
        boolean hebrewOrArabic = c >= '\u0591' && c <= '\u0670' && Character.getType(c) == Character.NON_SPACING_MARK;
        return (c >= '\u0300' && c <= '\u036F') || hebrewOrArabic;
    }
}
