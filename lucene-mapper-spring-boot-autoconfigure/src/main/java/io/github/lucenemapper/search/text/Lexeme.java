package io.github.lucenemapper.search.text;

import org.jspecify.annotations.Nullable;

/**
 * A piece of typed text.
 *
 * @param start where its text starts, after any sign, property or quote
 * @param sign '+', '-', or 0 for none
 */
record Lexeme(
        Kind kind, int start, int end, char sign, @Nullable String property) {

    enum Kind {
        WORD,
        PREFIX,
        PHRASE,
        OPEN,
        CLOSE,
        AND,
        OR,
        /** An AND or OR with nothing to join, which may be a word ("Portland OR") or an unfinished thought. */
        STRAY
    }

    boolean isOperator() {
        return kind == Kind.AND || kind == Kind.OR;
    }

    boolean isBare() {
        return sign == 0 && property == null;
    }

    Lexeme as(Kind other) {
        return new Lexeme(other, start, end, sign, property);
    }
}
