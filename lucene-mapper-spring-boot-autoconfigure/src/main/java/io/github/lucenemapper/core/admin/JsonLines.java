package io.github.lucenemapper.core.admin;

import java.io.IOException;
import java.io.Reader;
import org.springframework.data.mapping.MappingException;

/**
 * Shows a parser one line of a text at a time, as if it were the whole text. No line is ever held whole, and one whose
 * JSON would not fit in the heap is refused part-way.
 */
final class JsonLines extends Reader {

    /** The parser's buffer, its builder and the string, at two bytes for a character. */
    private static final int BYTES_PER_CHAR = 6;

    /** An object, an array or an element, once in the parser's tree and once in the row. */
    private static final int BYTES_PER_NODE = 100;

    private final Reader text;
    private final long maxBytes;
    private final char[] buffer = new char[8192];
    private int position;
    private int end;
    private long number = 1;
    private long bytes;
    private boolean inString;
    private boolean escaped;

    /** The caller closes the text. */
    JsonLines(Reader text, long maxBytes) {
        this.text = text;
        this.maxBytes = maxBytes;
    }

    /** Goes to the next character that is not blank, and returns it, or -1 at the end of the text. */
    int nextLine() throws IOException {
        bytes = 0;
        inString = false;
        escaped = false;
        for (char previous = ' '; fill(); previous = buffer[position++]) {
            char next = buffer[position];
            if (next == '\r' || (next == '\n' && previous != '\r')) {
                number++;
            } else if (!Character.isWhitespace(next) && next != '\uFEFF') {
                // Joining two saved files leaves a byte-order mark in the middle.
                return next;
            }
        }
        return -1;
    }

    long number() {
        return number;
    }

    /** Goes to the first line that has this character, and returns its number. */
    long numberOfLineWith(char wanted) throws IOException {
        while (nextLine() >= 0) {
            for (; !atLineEnd(); position++) {
                if (buffer[position] == wanted) {
                    return number;
                }
            }
        }
        return number;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && !atLineEnd()) {
            char next = buffer[position++];
            weigh(next);
            target[offset + count++] = next;
        }
        if (bytes > maxBytes) {
            throw new MappingException(
                    "it is too long for this heap, which holds a line of " + maxBytes / BYTES_PER_CHAR
                            + " characters, or fewer if it has many values. Split the object, or give the JVM more heap with -Xmx.");
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    private void weigh(char next) {
        bytes += BYTES_PER_CHAR;
        if (escaped) {
            escaped = false;
        } else if (next == '"') {
            inString = !inString;
        } else if (inString) {
            escaped = next == '\\';
        } else if (next == ',' || next == '{' || next == '[') {
            bytes += BYTES_PER_NODE;
        }
    }

    private boolean atLineEnd() throws IOException {
        return !fill() || buffer[position] == '\n' || buffer[position] == '\r';
    }

    private boolean fill() throws IOException {
        if (position == end) {
            position = 0;
            end = Math.max(0, text.read(buffer));
        }
        return position < end;
    }

    /** The parser closes its input after each line, so this leaves the text open. */
    @Override
    public void close() {}
}
