package io.github.lucenemapper.analysis;

import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts what stands between two spaces at its punctuation, where letters meet digits, and where a capital starts a word:
 * {@code XMLParser_v2.7} has the parts XML, Parser, v and 2.7. Indexes hold such parts: this is a storage format.
 */
@Internal
public final class WordParts {

    /** A stretch of a text. */
    public record Part(int start, int end) {}

    private WordParts() {}

    public static List<Part> of(String text, int from, int to) {
        List<Part> parts = new ArrayList<>(2);
        int at = from;
        while (at < to) {
            if (isWordCharacter(text.codePointAt(at))) {
                int end = endOfPart(text, at, to);
                parts.add(new Part(at, end));
                at = end;
            } else {
                at += Character.charCount(text.codePointAt(at));
            }
        }
        return parts;
    }

    private static int endOfPart(String text, int start, int to) {
        int previous = text.codePointAt(start);
        int at = start + Character.charCount(previous);
        while (at < to) {
            int c = text.codePointAt(at);
            int after = at + Character.charCount(c);
            int next = after < to ? text.codePointAt(after) : ' ';
            boolean withinNumber = (c == '.' || c == ',') && Character.isDigit(previous) && Character.isDigit(next);
            if (!withinNumber) {
                if (!isWordCharacter(c) || startsPart(previous, c, next)) {
                    break;
                }
                previous = c;
            }
            at = after;
        }
        return at == start + 1 ? at + signsAfter(text, start, to) : at;
    }

    private static boolean startsPart(int previous, int c, int next) {
        if (Character.isDigit(previous) != Character.isDigit(c)) {
            return true;
        }
        return Character.isUpperCase(c)
                && (Character.isLowerCase(previous)
                        || (Character.isUpperCase(previous) && Character.isLowerCase(next) && next != 's'));
    }

    /** Returns the length of the signs that belong to a single letter, as in C++ and C#. */
    static int signsAfter(String text, int letter, int to) {
        if (letter + 1 >= to
                || !Character.isLetter(text.charAt(letter))
                || (letter > 0 && Character.isLetter(text.charAt(letter - 1)))) {
            return 0;
        }
        if (letter + 2 < to && text.startsWith("++", letter + 1)) {
            return 2;
        }
        return text.charAt(letter + 1) == '#'
                        && (letter + 2 == to || !Character.isLetterOrDigit(text.charAt(letter + 2)))
                ? 1
                : 0;
    }

    public static boolean isWordCharacter(int c) {
        if (c < 0x80) {
            return Character.isLetterOrDigit(c);
        }
        int type = Character.getType(c);
        boolean mark = type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
        boolean apostropheOrVariation = c == '\u02BC' || (c >= 0xFE00 && c <= 0xFE0F);
        return (Character.isLetterOrDigit(c) || mark) && !apostropheOrVariation;
    }

    public static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0x80 && (Character.isWhitespace(c) || Character.isSpaceChar(c)));
    }
}
