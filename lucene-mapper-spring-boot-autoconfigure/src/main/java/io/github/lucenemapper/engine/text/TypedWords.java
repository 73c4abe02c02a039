package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.analysis.QuerySlot;
import io.github.lucenemapper.analysis.Token;
import io.github.lucenemapper.search.text.TextNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Typed words as one analyzer reads them.
 *
 * @param unfinished the last word, if it also stands for the words that start with it
 */
record TypedWords(
        String text,
        NamedAnalyzer analyzer,
        List<QuerySlot> slots,
        @Nullable Token unfinished) {

    /** Lucene makes an automaton of a prefix, and refuses a long one. */
    private static final int LONGEST_PREFIX = 250;

    static TypedWords of(TextNode.Words words, NamedAnalyzer analyzer) {
        List<QuerySlot> slots = analyzer.read(words.text());
        Token last = null;
        if (words.unfinished()) {
            List<Token> tokens = Token.all(analyzer.words(), words.text());
            last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
        }
        if (last != null && (last.term().length() > LONGEST_PREFIX || endsLongerTerm(last, slots))) {
            last = null;
        }
        return new TypedWords(words.text(), analyzer, slots, last);
    }

    /** The end of a pair of CJK characters, or of a synonym of several words, is not the start of another word. */
    private static boolean endsLongerTerm(Token last, List<QuerySlot> slots) {
        if (slots.isEmpty()) {
            return false;
        }
        QuerySlot slot = slots.get(slots.size() - 1);
        return slot.start() < last.start() && last.start() < slot.end() && (last.isCjk() || slot.onlyTerm() == null);
    }

    /** Returns the word of a slot, folded and not stemmed, if it may be misspelt. */
    @Nullable
    String misspellable(QuerySlot slot) {
        if (slot.stopWord() || slot.readings().get(0).size() > 1) {
            return null;
        }
        String word = analyzer.fold(text.substring(slot.start(), slot.end()));
        return Typos.tolerated(word) > 0 ? word : null;
    }
}
