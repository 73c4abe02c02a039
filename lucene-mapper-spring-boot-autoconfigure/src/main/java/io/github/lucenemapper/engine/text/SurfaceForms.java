package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.analysis.Token;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.HtmlText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds indexed words in a text, to show them with their own capitals and accents. */
final class SurfaceForms {

    /** A run of CJK characters has no spaces to end a word at; a short one is completed to its end. */
    private static final int LONGEST_CJK_COMPLETION = 8;

    /** Words that are further apart than a space and a few signs do not read as one completion. */
    private static final int WIDEST_GAP = 5;

    private SurfaceForms() {}

    /** Returns the words of a text, folded and not stemmed, with one for each position. */
    public static List<Token> words(NamedAnalyzer analyzer, String text) {
        List<Token> words = new ArrayList<>();
        Token.scan(analyzer.words(), text, token -> {
            if (words.isEmpty() || words.get(words.size() - 1).position() < token.position()) {
                words.add(token);
            }
            return true;
        });
        return words;
    }

    /** Returns the first stretch of the text in which these {@link #words} follow each other, or null. */
    static @Nullable Stretch find(NamedAnalyzer analyzer, String value, List<String> words) {
        boolean marked = value.indexOf('<') >= 0 || value.indexOf('&') >= 0;
        String text = marked && stripsHtml(analyzer) ? HtmlText.stripped(value) : value;
        List<String> earlier = words.subList(0, words.size() - 1);
        // A word may be written with twice its letters, as with combining accents.
        int reach = earlier.stream()
                .mapToInt(word -> 2 * word.length() + WIDEST_GAP)
                .sum();
        for (Stretch passage : LikelyPassages.of(text, words.get(earlier.size()), reach)) {
            Stretch found = findIn(analyzer, text.substring(passage.start(), passage.end()), words);
            if (found != null) {
                return new Stretch(text, passage.start() + found.start(), passage.start() + found.end());
            }
        }
        return null;
    }

    /** Analyzes all of a text that has no markup. */
    static @Nullable Stretch findIn(NamedAnalyzer analyzer, String text, List<String> words) {
        int before = words.size() - 1;
        List<Token> recent = new ArrayList<>();
        List<Stretch> found = new ArrayList<>(1);
        Token.scan(analyzer.words(), text, token -> {
            if (recent.isEmpty() || recent.get(recent.size() - 1).position() < token.position()) {
                if (recent.size() > before) {
                    recent.remove(0);
                }
                recent.add(token);
            }
            if (recent.size() > before && token.term().equals(words.get(before)) && follow(recent, words)) {
                found.add(new Stretch(text, recent.get(0).start(), end(text, token)));
            }
            return found.isEmpty();
        });
        return found.isEmpty() ? null : found.get(0);
    }

    /** The offsets of such an analyzer point into the markup. It may be a bean, so it is known by what it does. */
    private static boolean stripsHtml(NamedAnalyzer analyzer) {
        List<Token> words = Token.all(analyzer.words(), "<q>a&#98;c</q>");
        return words.size() == 1 && words.get(0).term().equalsIgnoreCase("abc");
    }

    private static boolean follow(List<Token> recent, List<String> words) {
        for (int i = 0; i < words.size() - 1; i++) {
            Token token = recent.get(i);
            if (!token.term().equals(words.get(i)) || recent.get(i + 1).start() - token.end() > WIDEST_GAP) {
                return false;
            }
        }
        return true;
    }

    private static int end(String text, Token last) {
        int end = last.end();
        while (last.isCjk() && end < text.length() && Token.isCjk(text.codePointAt(end))) {
            end = text.offsetByCodePoints(end, 1);
            if (end - last.end() > LONGEST_CJK_COMPLETION) {
                return last.end();
            }
        }
        return end;
    }

    /** Returns the stored values of a field of words. */
    public static List<String> values(Row row, FieldSchema field) {
        List<String> values = new ArrayList<>();
        row.schema().forEachValue(field, row, value -> values.add(value.toString()));
        return values;
    }
}
