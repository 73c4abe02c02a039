package io.github.lucenemapper.engine.text;

import java.util.regex.Pattern;

/** Some words of a text, by their offsets. */
record Stretch(String text, int start, int end) {

    private static final Pattern SPACES = Pattern.compile("\\s+");

    static Stretch of(String text) {
        return new Stretch(text, 0, text.length());
    }

    /** Returns the words with single spaces between them. */
    String words() {
        return SPACES.matcher(text.substring(start, end)).replaceAll(" ");
    }

    /** Adds what an apostrophe joins to either end, which analyzers cut off: the d' of d'Arcy, the 's of Wendy's. */
    Stretch withAffixes() {
        return new Stretch(text, wordBefore("'’"), wordAfter("'’"));
    }

    Stretch withWordBefore() {
        return new Stretch(text, wordBefore(" -"), end);
    }

    Stretch withWordAfter() {
        return new Stretch(text, start, wordAfter(" -"));
    }

    private int wordBefore(String joiners) {
        if (start < 2 || joiners.indexOf(text.charAt(start - 1)) < 0) {
            return start;
        }
        int from = start - 1;
        while (from > 0 && Character.isLetterOrDigit(text.charAt(from - 1))) {
            from--;
        }
        return from < start - 1 ? from : start;
    }

    private int wordAfter(String joiners) {
        if (end >= text.length() || joiners.indexOf(text.charAt(end)) < 0) {
            return end;
        }
        int to = end + 1;
        while (to < text.length() && Character.isLetterOrDigit(text.charAt(to))) {
            to++;
        }
        return to > end + 1 ? to : end;
    }
}
