package io.github.lucenemapper.demo.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamSource;

/** A file, and the encoding that it turned out to have. Its text can be read any number of times. */
record CsvText(InputStreamSource file, Charset charset) {

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final String SAVE_AGAIN = " Save the file as \"CSV UTF-8\".";

    /**
     * What other encodings look like when read as windows-1252: an unassigned byte; a whole word of accented letters
     * (Cyrillic, Greek, Asian); a sign inside a word (DOS, Mac, Central European); a UTF-8 or GBK sequence.
     */
    private static final Pattern GARBLED = Pattern.compile("\\uFFFD|[\\u00C0-\\u00FF]{4}"
            + "|[a-z][‚ƒ„†‡ˆ‰‹ŒŽŠŸ˜›¡¢£¤¥¦§¨¬¯±³µ¶¸¹¼¾¿][a-z]|[ÂÃ¨][\\u00A1-\\u00BF]|â€");

    static CsvText of(InputStreamSource file) throws IOException {
        String start;
        try (InputStream in = file.getInputStream()) {
            start = new String(in.readNBytes(1024), ISO_8859_1);
        }
        if (start.startsWith("PK\3\4") || start.startsWith("\u00D0\u00CF\21\u00E0")) {
            throw new CsvException("This is a workbook or an archive, not a CSV file." + SAVE_AGAIN);
        }
        Charset marked = markedCharset(start);
        CsvText unicode = new CsvText(file, marked == null ? UTF_8 : marked);
        if (unicode.isValid()) {
            return unicode;
        }
        if (marked != null) {
            throw new CsvException("Line " + unicode.firstLine(line -> line.contains("\uFFFD")) + " is not valid "
                    + marked + "." + SAVE_AGAIN);
        }
        CsvText western = new CsvText(file, WINDOWS_1252);
        long garbled = western.firstLine(GARBLED.asPredicate());
        if (garbled > 0) {
            throw new CsvException(
                    "Line " + garbled + " shows that the file is neither all UTF-8 nor all windows-1252." + SAVE_AGAIN);
        }
        return western;
    }

    /** Opens the text, which the caller closes. */
    CleanText open() throws IOException {
        return new CleanText(new BufferedReader(new InputStreamReader(file.getInputStream(), charset)));
    }

    private boolean isValid() throws IOException {
        try (Reader in = new InputStreamReader(file.getInputStream(), charset.newDecoder())) {
            in.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException invalid) {
            return false;
        }
    }

    /** Returns the number of the first such line, or 0. */
    private long firstLine(Predicate<String> wanted) throws IOException {
        try (BufferedReader in = new BufferedReader(open())) {
            long number = 1;
            for (String line = in.readLine(); line != null; line = in.readLine(), number++) {
                if (wanted.test(line)) {
                    return number;
                }
            }
            return 0;
        }
    }

    private static @Nullable Charset markedCharset(String start) {
        if (start.startsWith("\u00EF\u00BB\u00BF")) {
            return UTF_8;
        }
        if (start.startsWith("\u00FF\u00FE\0\0") || start.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("\u00FF\u00FE")) {
            return UTF_16LE;
        }
        if (start.startsWith("\u00FE\u00FF")) {
            return UTF_16BE;
        }
        // With no mark, UTF-16 shows in the zero byte that accompanies each ASCII character of the header.
        if (start.chars().filter(c -> c == 0).count() > start.length() / 8) {
            return start.indexOf(0) % 2 == 0 ? UTF_16BE : UTF_16LE;
        }
        return null;
    }
}
