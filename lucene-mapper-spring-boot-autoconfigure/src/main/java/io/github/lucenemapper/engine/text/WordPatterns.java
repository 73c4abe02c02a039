package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.engine.StringPredicate;
import io.github.lucenemapper.support.Internal;

/** Wildcard patterns over the words of a field. */
@Internal
public final class WordPatterns {

    private WordPatterns() {}

    /** Folds the letters of a pattern as the analyzer folds words, so that {@code Écl*} matches "eclair". */
    public static StringPredicate.Like fold(StringPredicate.Like pattern, NamedAnalyzer analyzer) {
        String wildcard = pattern.wildcard();
        StringBuilder folded = new StringBuilder();
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < wildcard.length(); i++) {
            char c = wildcard.charAt(i);
            if (c == '*' || c == '?') {
                folded.append(StringPredicate.Like.escape(analyzer.fold(letters.toString())))
                        .append(c);
                letters.setLength(0);
            } else {
                letters.append(c == '\\' && i + 1 < wildcard.length() ? wildcard.charAt(++i) : c);
            }
        }
        return new StringPredicate.Like(folded + StringPredicate.Like.escape(analyzer.fold(letters.toString())), false);
    }
}
