package io.github.lucenemapper.demo.csv;

import java.io.IOException;
import java.io.Reader;

/** Text with one kind of line end, and without byte-order marks and the end-of-file character of DOS. */
final class CleanText extends Reader {

    /** Keeps a file that never ends a line, or never closes a quote, from filling the heap. */
    private static final int LONGEST = 1 << 20;

    private final Reader source;
    private final char[] raw = new char[8192];
    private int position;
    private int end;
    private boolean afterReturn;
    private char last = '\n';
    private int pieceLength;
    private long row;

    CleanText(Reader source) {
        this.source = source;
    }

    /** Applies the limit to the row that begins about here, which may span lines. */
    void beginRow(long number) {
        row = number;
        pieceLength = 0;
    }

    /** Tells whether the text read so far ends with a line end. */
    boolean endsLine() {
        return last == '\n';
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && fill()) {
            char c = raw[position++];
            boolean sameLineEnd = afterReturn && c == '\n';
            afterReturn = c == '\r';
            // A file that was converted twice ends its lines with two returns and a line feed.
            boolean doubledReturn = afterReturn && nextAre("\r\n");
            if (!sameLineEnd && !doubledReturn && c != '\uFEFF' && c != 0x1A) {
                last = c == '\r' ? '\n' : c;
                target[offset + count++] = last;
                countLine();
            }
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    private void countLine() {
        pieceLength = last == '\n' && row == 0 ? 0 : pieceLength + 1;
        if (pieceLength > LONGEST) {
            throw new CsvException((row == 0 ? "A line" : "Row " + row)
                    + " has more than a million characters. Check that this is a CSV file, and that its quotes are"
                    + " closed.");
        }
    }

    private boolean nextAre(String two) {
        return end - position >= 2 && raw[position] == two.charAt(0) && raw[position + 1] == two.charAt(1);
    }

    /** Keeps three characters at hand while there are so many, and tells whether there is one. */
    private boolean fill() throws IOException {
        if (end - position < 3) {
            System.arraycopy(raw, position, raw, 0, end - position);
            end -= position;
            position = 0;
            end += Math.max(0, source.read(raw, end, raw.length - end));
        }
        return position < end;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
