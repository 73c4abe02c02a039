package io.github.lucenemapper.files.extract;

import java.io.IOException;
import java.io.Reader;
import java.util.HexFormat;

/** Copies JSON with the escapes of its strings decoded. It needs no valid JSON: comments and cut-off files are common. */
final class JsonStrings {

    private final StringBuilder decoded = new StringBuilder();
    private final StringBuilder escape = new StringBuilder();
    private boolean inString;
    private char previous;

    private JsonStrings() {}

    static void copy(Reader in, CollectedText text) throws IOException {
        JsonStrings json = new JsonStrings();
        char[] buffer = new char[8192];
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            for (int i = 0; i < read; i++) {
                json.accept(buffer[i]);
            }
            text.appendVerbatim(json.decoded);
            json.decoded.setLength(0);
        }
        text.appendVerbatim(json.escape);
    }

    private void accept(char c) {
        if (!escape.isEmpty()) {
            continueEscape(c);
        } else if (inString && c == '\\') {
            escape.append(c);
        } else {
            // Analyzers read [10023,4711] as one number.
            if (!inString && previous == ',' && Character.isDigit(c)) {
                decoded.append(' ');
            }
            inString = c == '"' ? !inString : inString && c != '\n';
            decoded.append(c);
        }
        previous = c;
    }

    private void continueEscape(char c) {
        if (escape.length() == 1 ? "u\"\\/bfnrt".indexOf(c) < 0 : !HexFormat.isHexDigit(c)) {
            decoded.append(escape);
            escape.setLength(0);
            accept(c);
        } else if (escape.length() == 1 && c != 'u') {
            decoded.append("\"\\/ \n\n\r\t".charAt("\"\\/bfnrt".indexOf(c)));
            escape.setLength(0);
        } else if (escape.append(c).length() == 6) {
            decoded.append((char) HexFormat.fromHexDigits(escape, 2, 6));
            escape.setLength(0);
        }
    }
}
