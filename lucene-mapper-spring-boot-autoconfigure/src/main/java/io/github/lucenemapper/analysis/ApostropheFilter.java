package io.github.lucenemapper.analysis;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/**
 * Cuts articles such as l' and the possessive 's off lower-case words. Unlike Lucene's filters it narrows the offsets
 * too, so that a highlight, a completion or a correction covers the word alone.
 */
final class ApostropheFilter extends TokenFilter {

    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
    private final CharArraySet affixes;

    private ApostropheFilter(TokenStream input, CharArraySet affixes) {
        super(input);
        this.affixes = affixes;
    }

    /** Takes affixes with spaces between them, as in {@code l' qu' 's}. */
    static FilterStep step(String affixes) {
        CharArraySet set = new CharArraySet(List.of(affixes.split(" ", -1)), false);
        return new FilterStep(
                "without " + affixes, FilterStep.Kind.SPELLING, input -> new ApostropheFilter(input, set));
    }

    @Override
    public boolean incrementToken() throws IOException {
        if (!input.incrementToken()) {
            return false;
        }
        char[] letters = term.buffer();
        int length = term.length();
        int from = 0;
        int to = length;
        for (int i = 1; i < length - 1 && to == length; i++) {
            if (letters[i] == '\'') {
                if (affixes.contains(letters, i, length - i) && i > from) {
                    to = i;
                } else if (affixes.contains(letters, 0, i + 1)) {
                    from = i + 1;
                }
            }
        }
        if (to - from < length) {
            if (offsets.endOffset() - offsets.startOffset() == length) {
                offsets.setOffset(offsets.startOffset() + from, offsets.startOffset() + to);
            }
            System.arraycopy(letters, from, letters, 0, to - from);
            term.setLength(to - from);
        }
        return true;
    }
}
