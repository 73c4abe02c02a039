package io.github.lucenemapper.engine.lucene.text;

/**
 * Tells which terms are within one or two edits of a word, a character at a time: a Levenshtein automaton with swaps, whose
 * states are the bits of a {@code long}. Bit {@code i} says that the first {@code i} characters of the word are accounted for.
 * It keeps a state for each length of the term, so that a walk can return to any start of it. One thread uses it.
 */
final class EditMatcher {

    /** In code points. With two more, it is a term that a {@link TermList} still holds. */
    private static final int LONGEST_WORD = 61;

    /** The states after no, one and two edits, and those that half a swap has reached as the first or second edit. */
    private static final int WIDTH = 5;

    private final int[] word;
    private final long[] asciiPlaces = new long[128];
    private final long[] states = new long[WIDTH * (TermList.LONGEST + 1)];
    private final long all;
    private final int edits;

    EditMatcher(String text, int edits) {
        this.word = text.codePoints().toArray();
        this.edits = edits;
        this.all = (2L << word.length) - 1;
        for (int letter : word) {
            if (letter < asciiPlaces.length) {
                asciiPlaces[letter] = places(letter);
            }
        }
        for (int spent = 0; spent <= 2; spent++) {
            states[spent] = ((2L << spent) - 1) & all;
        }
    }

    static boolean suits(String text, int edits) {
        return edits <= 2 && text.codePointCount(0, text.length()) <= LONGEST_WORD;
    }

    /** Reads a character that takes the term from one length to another, and tells whether any such term can match. */
    boolean step(int from, int codePoint, int to) {
        long places = codePoint >= 0 && codePoint < asciiPlaces.length ? asciiPlaces[codePoint] : places(codePoint);
        int old = WIDTH * from;
        int now = WIDTH * to;
        long exact = states[old] << 1 & places;
        long one = advance(states[old + 1], states[old], exact, states[old + 3], places);
        long two = edits < 2 ? 0 : advance(states[old + 2], states[old + 1], one, states[old + 4], places);
        if ((edits == 0 ? exact : one | two) == 0) {
            return false;
        }
        states[now] = exact;
        states[now + 1] = one;
        states[now + 2] = two;
        states[now + 3] = states[old] << 2 & places;
        states[now + 4] = states[old + 1] << 2 & places;
        return true;
    }

    /** The character fits, is extra, replaces one, is followed by a missing one, or ends a swap. */
    private long advance(long same, long fewer, long fewerNow, long halfSwapped, long places) {
        return ((same << 1 & places) | fewer | fewer << 1 | fewerNow << 1 | (halfSwapped & places << 1)) & all;
    }

    boolean accepts(int length) {
        return states[WIDTH * length + edits] >>> word.length != 0;
    }

    private long places(int codePoint) {
        long places = 0;
        for (int i = 0; i < word.length; i++) {
            places |= word[i] == codePoint ? 2L << i : 0;
        }
        return places;
    }
}
