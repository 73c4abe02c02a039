package io.github.lucenemapper.search.text;

import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.search.text.Lexeme.Kind;
import io.github.lucenemapper.search.text.TextNode.Group;
import io.github.lucenemapper.search.text.TextNode.Phrase;
import io.github.lucenemapper.search.text.TextNode.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the tree of a typed text. AND binds more tightly than OR, and both more tightly than a space. */
final class SearchBoxParser {

    /** Each prefix walks a part of the dictionary, so their number bounds the work of a search. */
    private static final int MAX_PREFIXES = 500;

    private record Signed(char sign, TextNode node) {}

    private final String text;
    private final boolean allWords;
    private final boolean prefix;
    private final boolean forgiving;
    private final SearchLimits limits;
    private List<Lexeme> lexemes = List.of();
    private int at;
    private int prefixes;

    SearchBoxParser(String text, Set<TextRequest.Option> options, SearchLimits limits) {
        this.text = text;
        this.allWords = options.contains(TextRequest.Option.ALL_WORDS);
        this.prefix = options.contains(TextRequest.Option.PREFIX);
        this.forgiving = options.contains(TextRequest.Option.FORGIVING);
        this.limits = limits;
    }

    TextNode parse(List<Lexeme> all) {
        lexemes = all;
        return sequence(null, 0);
    }

    private TextNode sequence(@Nullable String property, int depth) {
        limits.checkDepth(depth);
        List<Signed> parts = new ArrayList<>();
        while (at < lexemes.size() && !is(at, Kind.CLOSE)) {
            if (isPlainWord(at)) {
                Lexeme first = lexemes.get(at);
                while (isPlainWord(at + 1)) {
                    at++;
                }
                parts.add(new Signed(allWords ? '+' : 0, words(first.start(), property, allWords)));
            } else {
                boolean stray = is(at, Kind.STRAY);
                Signed part = anyOf(property, depth);
                parts.add(allWords && part.sign() == 0 && !stray ? new Signed('+', part.node()) : part);
            }
        }
        return forgiving && depth == 0 ? bySign(parts) : group(parts);
    }

    private Signed anyOf(@Nullable String property, int depth) {
        List<Signed> parts = new ArrayList<>(List.of(allOf(property, depth)));
        while (is(at, Kind.OR)) {
            at++;
            parts.add(allOf(property, depth));
        }
        if (parts.size() == 1) {
            return parts.get(0);
        }
        List<TextNode> choices =
                parts.stream().map(part -> group(List.of(part))).toList();
        return new Signed((char) 0, new Group(List.of(), choices, List.of()));
    }

    private Signed allOf(@Nullable String property, int depth) {
        List<Signed> parts = new ArrayList<>(List.of(operand(property, depth, false)));
        while (is(at, Kind.AND)) {
            at++;
            parts.add(operand(property, depth, true));
        }
        if (parts.size() == 1) {
            return parts.get(0);
        }
        parts.replaceAll(part -> part.sign() == 0 ? new Signed('+', part.node()) : part);
        return new Signed('+', group(parts));
    }

    private Signed operand(@Nullable String outer, int depth, boolean afterAnd) {
        Lexeme lexeme = lexemes.get(at);
        String property = lexeme.property() != null ? lexeme.property() : outer;
        TextNode node;
        if (lexeme.kind() == Kind.OPEN) {
            at++;
            node = sequence(property, depth + 1);
            at++;
        } else if (lexeme.kind() == Kind.PHRASE || (lexeme.sign() == '-' && lexeme.kind() == Kind.WORD)) {
            // -wi-fi excludes "wi fi", not everything with "wi".
            node = new Phrase(text.substring(lexeme.start(), lexeme.end()), lexeme.start(), property);
            at++;
        } else {
            boolean demanded = afterAnd || is(at + 1, Kind.AND) || !lexeme.isBare();
            node = words(lexeme.start(), property, allWords || demanded);
        }
        return new Signed(lexeme.sign(), node);
    }

    /** Takes the text from an offset to the end of the current lexeme. */
    private Words words(int start, @Nullable String property, boolean all) {
        Lexeme last = lexemes.get(at++);
        boolean unfinished = last.kind() == Kind.PREFIX || (prefix && at == lexemes.size());
        if (unfinished && ++prefixes > MAX_PREFIXES) {
            throw new InvalidQueryException(
                    "The search text has more than " + MAX_PREFIXES + " words that end in *. Use fewer.");
        }
        return new Words(text.substring(start, last.end()), start, property, all, unfinished);
    }

    private static TextNode group(List<Signed> parts) {
        if (parts.size() == 1 && parts.get(0).sign() != '-') {
            return parts.get(0).node();
        }
        return bySign(parts);
    }

    private static Group bySign(List<Signed> parts) {
        return new Group(signed(parts, '+'), signed(parts, (char) 0), signed(parts, '-'));
    }

    private static List<TextNode> signed(List<Signed> parts, char sign) {
        return parts.stream()
                .filter(part -> part.sign() == sign)
                .map(Signed::node)
                .toList();
    }

    private boolean isPlainWord(int index) {
        return is(index, Kind.WORD)
                && lexemes.get(index).isBare()
                && !is(index + 1, Kind.AND)
                && !is(index + 1, Kind.OR);
    }

    private boolean is(int index, Kind kind) {
        return index < lexemes.size() && lexemes.get(index).kind() == kind;
    }
}
