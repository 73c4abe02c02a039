package io.github.lucenemapper.plan;

import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.support.Quoted;
import org.jspecify.annotations.Nullable;

/** The characters of a query in Lucene syntax, and the reader's place in them. */
final class SyntaxInput {

    private final String query;
    private int position;

    SyntaxInput(String query) {
        this.query = query;
    }

    static InvalidQueryException mistake(String query, int position, String problem, @Nullable Throwable cause) {
        return new InvalidQueryException(
                "Cannot run the query " + Quoted.of(query) + " at position " + position + ": " + problem, cause);
    }

    InvalidQueryException mistake(int at, String problem) {
        return mistake(query, at, problem, null);
    }

    int position() {
        return position;
    }

    void rewind(int to) {
        position = to;
    }

    boolean atEnd() {
        return position == query.length();
    }

    boolean sees(char c) {
        return !atEnd() && query.charAt(position) == c;
    }

    void skipSpaces() {
        while (!atEnd() && Character.isWhitespace(query.charAt(position))) {
            position++;
        }
    }

    boolean take(String symbol) {
        boolean there = query.startsWith(symbol, position);
        position += there ? symbol.length() : 0;
        return there;
    }

    /** Takes the next word, after any spaces, if it is this one and not just starts with it. */
    boolean takeKeyword(String keyword) {
        skipSpaces();
        int end = position + keyword.length();
        return query.startsWith(keyword, position)
                && (end == query.length() || endsToken(query.charAt(end), "()\"[]{}"))
                && take(keyword);
    }

    /** Takes characters up to a space or one of the stops, with their backslashes still in them. */
    String token(String stops) {
        int start = position;
        while (!atEnd() && !endsToken(query.charAt(position), stops)) {
            advance();
        }
        return query.substring(start, position);
    }

    /** Takes what lies between the delimiter that comes next and its partner, with backslashes still in it. */
    String delimited(char delimiter) {
        int opening = position++;
        while (!sees(delimiter)) {
            if (atEnd()) {
                throw mistake(
                        opening, "this " + delimiter + " is never closed. Close it, or put a backslash before it.");
            }
            advance();
        }
        return query.substring(opening + 1, position++);
    }

    static String unescape(String raw) {
        StringBuilder text = new StringBuilder(raw.length());
        for (int i = 0; i < raw.length(); i++) {
            text.append(raw.charAt(raw.charAt(i) == '\\' ? ++i : i));
        }
        return text.toString();
    }

    static boolean hasWildcard(String raw) {
        for (int i = 0; i < raw.length(); i += raw.charAt(i) == '\\' ? 2 : 1) {
            if (raw.charAt(i) == '*' || raw.charAt(i) == '?') {
                return true;
            }
        }
        return false;
    }

    private void advance() {
        if (sees('\\') && ++position == query.length()) {
            throw mistake(position - 1, "a backslash must be followed by the character that it escapes.");
        }
        position++;
    }

    private static boolean endsToken(char c, String stops) {
        return Character.isWhitespace(c) || stops.indexOf(c) >= 0;
    }
}
