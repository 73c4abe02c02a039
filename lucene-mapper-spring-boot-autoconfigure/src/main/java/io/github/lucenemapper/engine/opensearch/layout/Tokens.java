package io.github.lucenemapper.engine.opensearch.layout;

import io.github.lucenemapper.analysis.TermSequence;
import io.github.lucenemapper.support.Internal;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * The text form of tokens. Analyzers run in the application, so that both engines see the same words; the cluster's
 * analyzers only take this form apart again. A space ends a position, a bar joins the terms of one, and a backtick
 * stands for a position with none. This is a storage format.
 */
@Internal
public final class Tokens {

    static final String POSITIONS_ANALYZER = "positions";
    static final String COUNTS_ANALYZER = "counts";

    static final String ANALYSIS = """
            {"tokenizer": {"spaces": {"type": "pattern", "pattern": " "}},
             "filter": {
               "stacks": {"type": "pattern_capture", "patterns": ["([^|]+)"], "preserve_original": false},
               "holes": {"type": "stop", "stopwords": ["`"]},
               "counts": {"type": "delimited_term_freq", "delimiter": "|"}},
             "analyzer": {
               "positions": {"tokenizer": "spaces", "filter": ["stacks", "holes"]},
               "counts": {"tokenizer": "spaces", "filter": ["counts"]}}}
            """;

    private static final String HOLE = "`";

    // Unicode's non-characters, one for one, so that prefixes, wildcards and edit distances keep their meaning.
    private static final char ESCAPED_SPACE = (char) 0xFDE0;
    private static final char ESCAPED_BAR = (char) 0xFDE1;
    private static final char ESCAPED_BACKTICK = (char) 0xFDE2;

    private Tokens() {}

    /** Returns a term, or a part of one, as the index has it. */
    public static String escape(String term) {
        return term.replace(' ', ESCAPED_SPACE).replace('|', ESCAPED_BAR).replace('`', ESCAPED_BACKTICK);
    }

    public static String unescape(String term) {
        return term.replace(ESCAPED_SPACE, ' ').replace(ESCAPED_BAR, '|').replace(ESCAPED_BACKTICK, '`');
    }

    public static String of(TermSequence reading) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < reading.size(); i++) {
            append(
                    text,
                    reading.terms().get(i),
                    i == 0
                            ? 1
                            : reading.positions().get(i) - reading.positions().get(i - 1));
        }
        return text.toString();
    }

    /** Returns any of some terms, then empty positions, then any of some others. */
    public static String ofPair(List<String> first, int holes, List<String> second) {
        StringBuilder text = new StringBuilder();
        first.forEach(term -> append(text, term, 0));
        for (int i = 0; i < second.size(); i++) {
            append(text, second.get(i), i == 0 ? holes + 1 : 0);
        }
        return text.toString();
    }

    static void append(StringBuilder text, String term, int positionIncrement) {
        if (!text.isEmpty()) {
            text.append(positionIncrement == 0 ? '|' : ' ');
        }
        for (int hole = 1; hole < positionIncrement; hole++) {
            text.append(HOLE).append(' ');
        }
        text.append(escape(term));
    }

    static String ofCounts(Map<String, Integer> counts) {
        StringJoiner text = new StringJoiner(" ");
        counts.forEach((term, count) -> text.add(count == 1 ? escape(term) : escape(term) + '|' + count));
        return text.toString();
    }
}
