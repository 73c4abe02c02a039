package io.github.lucenemapper.files.extract;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file's text as it grows: one kind of line end, no control characters, and no white space at either end. Words that
 * should find the file but have no place in its sentences are kept for an appendix, where they break no phrase.
 */
final class CollectedText {

    private static final char ESCAPE = 0x1B;

    /** A builder that doubles, and the string made from it, at up to two bytes for each character. */
    private static final int HEAP_PER_CHARACTER = 12;

    private static final long FITS_IN_HEAP = Runtime.getRuntime().maxMemory() / HEAP_PER_CHARACTER;

    private final StringBuilder text = new StringBuilder();
    private final int limit;
    private final ParseAbort brake;
    private @Nullable CollectedText appendix;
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

    /** Adds a line after the whole text, such as another spelling of a value in it. */
    void appendAfterwards(CharSequence line) {
        if (appendix == null) {
            appendix = new CollectedText(limit, brake);
        }
        appendix.appendFlowing(line);
        appendix.endLine();
    }

    /** Returns an action that takes back all that is added from now on. */
    Runnable checkpoint() {
        int length = text.length();
        Runnable undoAppendix = appendix == null ? () -> appendix = null : appendix.checkpoint();
        return () -> {
            text.setLength(length);
            undoAppendix.run();
        };
    }

    int length() {
        return text.length();
    }

    /** Counts the letters and digits from an earlier {@link #length} on. */
    long lettersAndDigitsSince(int length) {
        return IntStream.range(length, text.length())
                .filter(i -> Character.isLetterOrDigit(text.charAt(i)) || Character.isSurrogate(text.charAt(i)))
                .count();
    }

    /** Returns the letters and digits at the very end of the text, or the last few of very many. */
    String lastWord() {
        int start = text.length();
        while (start > Math.max(0, text.length() - 40) && Character.isLetterOrDigit(text.charAt(start - 1))) {
            start--;
        }
        return text.substring(start);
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
        // A heap that runs out may fail any thread of the application.
        if (text.length() >= FITS_IN_HEAP) {
            throw brake.pull(UnusableFileException.outOfMemory(null));
        }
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
        String body = stripped();
        return appendix == null ? body : (body + "\n" + appendix).strip();
    }

    // Unlike toString().strip(), this makes one copy.
    private String stripped() {
        int start = 0;
        int end = text.length();
        while (start < end && Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        while (start < end && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }
}
