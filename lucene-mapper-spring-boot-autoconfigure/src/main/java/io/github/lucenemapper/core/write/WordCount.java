package io.github.lucenemapper.core.write;

import java.util.BitSet;

/**
 * Estimates how many words texts have, and how many different ones, in at most 2 MB and without an analyzer. It hashes each
 * word to one bit, and corrects for collisions as in linear counting.
 */
final class WordCount {

    private static final int MAX_BITS = 1 << 24;
    private static final char FIRST_CJK = '\u2E80';

    private final int bits;
    private final BitSet seen = new BitSet();
    private long all;

    /** {@code length} is about the number of characters to come. */
    WordCount(long length) {
        this.bits = (int) Math.min(MAX_BITS, Long.highestOneBit(length) * 2);
    }

    void add(String text) {
        long hash = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter >= FIRST_CJK) {
                // These scripts are indexed as overlapping pairs of characters.
                count(i == 0 ? letter : (long) text.charAt(i - 1) << Character.SIZE | letter);
            } else if (Character.isLetterOrDigit(letter) || joins(text, i)) {
                hash = hash * 1_000_003 + letter;
            } else if (hash != 0) {
                count(hash);
                hash = 0;
            }
        }
        if (hash != 0) {
            count(hash);
        }
    }

    /**
     * Counts, in place of the words, about as many terms as a forgiving search has indexed beside them: for each stretch
     * between spaces that is more than a plain word, its parts, their pairs and the whole.
     */
    void addForms(String text) {
        long whole = 0;
        long part = 0;
        long previous = 0;
        for (int i = 0; i <= text.length(); i++) {
            char letter = i < text.length() ? text.charAt(i) : ' ';
            boolean inWord = letter < FIRST_CJK && Character.isLetterOrDigit(letter);
            boolean endsWhole = Character.isWhitespace(letter) || letter >= FIRST_CJK;
            if (part != 0 && (!inWord || startsPart(text.charAt(i - 1), letter))) {
                if (previous != 0) {
                    count(previous);
                    count(previous * 31 + part);
                }
                previous = part;
                part = 0;
            }
            if (inWord) {
                part = part * 1_000_003 + letter;
                whole = whole * 1_000_003 + letter;
            } else if (endsWhole && whole != 0) {
                if (whole != previous || Character.isDigit(text.charAt(i - 1))) {
                    count(previous);
                    count(~whole);
                }
                whole = 0;
                previous = 0;
            }
        }
    }

    private static boolean startsPart(char before, char letter) {
        return Character.isDigit(before) != Character.isDigit(letter)
                || (Character.isLowerCase(before) && Character.isUpperCase(letter));
    }

    /** Tokenizers keep 3.14, 1,2,3, example.org and a_b whole, and such words differ far more often than their parts. */
    private static boolean joins(String text, int at) {
        if (at == 0 || at + 1 == text.length()) {
            return false;
        }
        char before = text.charAt(at - 1);
        char after = text.charAt(at + 1);
        return switch (text.charAt(at)) {
            case '_', '.', '\'' -> Character.isLetterOrDigit(before) && Character.isLetterOrDigit(after);
            case ',', ';' -> Character.isDigit(before) && Character.isDigit(after);
            default ->
                Character.getType(text.charAt(at)) == Character.NON_SPACING_MARK
                        || Character.getType(text.charAt(at)) == Character.COMBINING_SPACING_MARK;
        };
    }

    private void count(long hash) {
        all++;
        long mixed = (hash ^ hash >>> 32) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
        seen.set((int) (mixed >>> 40) & (bits - 1));
    }

    long all() {
        return all;
    }

    long different() {
        double empty = 1 - (double) seen.cardinality() / bits;
        return Math.min(all, Math.round(-bits * Math.log(empty)));
    }
}
