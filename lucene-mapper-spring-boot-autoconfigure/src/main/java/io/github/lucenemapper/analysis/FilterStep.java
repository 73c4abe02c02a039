package io.github.lucenemapper.analysis;

import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.cjk.CJKBigramFilter;

/**
 * One token filter of a {@link AnalyzerChain}.
 *
 * @param description what it does, for the fingerprint: change it when the terms that it makes change
 */
record FilterStep(String description, Kind kind, UnaryOperator<TokenStream> filter) {

    enum Kind {
        /** Leaves a word the word that it was, so it also applies to unfinished and misspelt words. */
        SPELLING,
        /** Finishes what the tokenizer began, so it applies to whole texts alone. */
        CUTTING,
        /** Stems, drops, splits or adds words. */
        MEANING,
        /** Adds terms that a query must not add too. */
        INDEX_ONLY,
        QUERY_ONLY
    }

    static final FilterStep CASE = new FilterStep("case", Kind.SPELLING, CaseFoldFilter::new);
    static final FilterStep ACCENTS = new FilterStep("accents", Kind.SPELLING, AccentFoldFilter::new);
    static final FilterStep CJK_PAIRS = new FilterStep("cjk-pairs", Kind.QUERY_ONLY, CjkPairFilter::new);
    static final FilterStep CJK = new FilterStep(
            "cjk",
            Kind.CUTTING,
            input -> new CJKBigramFilter(
                    input,
                    CJKBigramFilter.HAN | CJKBigramFilter.HIRAGANA | CJKBigramFilter.KATAKANA | CJKBigramFilter.HANGUL,
                    true));

    static FilterStep stopWords(String description, CharArraySet words) {
        return new FilterStep("stop " + description, Kind.MEANING, new StopList(words));
    }

    /** Returns the words that it drops. */
    CharArraySet stopList() {
        return filter instanceof StopList list ? list.words() : CharArraySet.EMPTY_SET;
    }

    private record StopList(CharArraySet words) implements UnaryOperator<TokenStream> {
        @Override
        public TokenStream apply(TokenStream input) {
            return new StopWordFilter(input, words);
        }
    }

    FilterStep as(Kind other) {
        return new FilterStep(description, other, filter);
    }
}
