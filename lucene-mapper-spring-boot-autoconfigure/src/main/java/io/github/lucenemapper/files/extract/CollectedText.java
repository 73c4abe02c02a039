package io.github.lucenemapper.files.extract;

import org.jspecify.annotations.Nullable;

/** A file's text as it grows: one kind of line end, no control characters, and no white space at either end. */
final class CollectedText {

    private static final char ESCAPE = 0x1B;

    private final StringBuilder text = new StringBuilder();
    private final int limit;
    private final ParseAbort brake;
    private char previous;
    private boolean inColourCode;

    CollectedText(int limit, ParseAbort brake) {
        this.limit = limit;
        this.brake = brake;
    }

    static String oneLine(@Nullable String value) {
        CollectedText line = new CollectedText(Integer.MAX_VALUE, new ParseAbort());
        line.appendFlowing(value == null ? "" : value);
        return line.toString();
    }

    /** Adds text whose spaces and lines are the author's. A terminal's colour codes, as in logs, are dropped. */
    void appendVerbatim(CharSequence more) {
        brake.check();
        for (int i = 0; i < more.length(); i++) {
            char c = more.charAt(i);
            if (c == ESCAPE || (previous == ESCAPE && c == '[')) {
                inColourCode = c == '[';
            } else if (inColourCode && c >= '0' && c <= '~') {
                inColourCode = c < '@';
            } else if (isLineEnd(c)) {
                inColourCode = false;
                if (c != '\n' || previous != '\r') {
                    add('\n');
                }
            } else if (!isInvisible(c)) {
                add(c != '\t' && isSpace(c) ? ' ' : c);
            }
            previous = c;
        }
    }

    /** Adds text in which a run of white space means one space, or one line end if it holds any. */
    void appendLines(CharSequence more) {
        brake.check();
        for (int i = 0; i < more.length(); i++) {
            char c = more.charAt(i);
            if (isLineEnd(c)) {
                endLine();
            } else {
                flow(c);
            }
        }
    }

    /** Adds text in which any run of white space means one space. */
    void appendFlowing(CharSequence more) {
        brake.check();
        for (int i = 0; i < more.length(); i++) {
            flow(more.charAt(i));
        }
    }

    void endLine() {
        if (last() == ' ') {
            text.setLength(text.length() - 1);
        }
        if (last() != '\n') {
            add('\n');
        }
    }

    private void flow(char c) {
        if (!isSpace(c) && !isLineEnd(c)) {
            if (!isInvisible(c)) {
                add(c);
            }
        } else if (last() != ' ' && last() != '\n') {
            add(' ');
        }
    }

    private char last() {
        return text.isEmpty() ? '\n' : text.charAt(text.length() - 1);
    }

    private void add(char c) {
        if (text.length() < limit) {
            text.append(c);
        } else if (!Character.isWhitespace(c)) {
            throw brake.pull(
                    UnusableFileException.overLimit("Its text is too long", limit, "characters", "file-text-length"));
        }
    }

    private static boolean isLineEnd(char c) {
        return (c >= '\n' && c <= '\r') || c == '\u0085' || c == '\u2028' || c == '\u2029';
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\u00a0' || Character.isISOControl(c);
    }

    // A byte-order mark, or a soft hyphen, which would hide the word that it divides.
    private static boolean isInvisible(char c) {
        return c == '\uFEFF' || c == '\u00ad';
    }

    @Override
    public String toString() {
        return text.toString().strip();
    }
}
