package io.github.lucenemapper.support;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.charfilter.HTMLStripCharFilter;

/** Gives the text that a reader sees in HTML, which may be a fragment or malformed. */
@Internal
public final class HtmlText {

    /** Lucene takes every element that HTML 4 does not call inline for a block, and would break a word at these. */
    private static final Pattern NEWER_INLINE_TAG = Pattern.compile(
            "</?(?:wbr|mark|ins|del|time|data|bdi|nobr)(?:[\\s/][^<>]{0,1000})?>", Pattern.CASE_INSENSITIVE);

    /** Browsers read the references from 128 to 159 as Windows wrote them. */
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private static final char SOFT_HYPHEN = '\u00AD';

    private HtmlText() {}

    /** Drops tags, comments, scripts and styles, decodes entities, and leaves one space between words and blocks. */
    public static String of(String html) {
        StringWriter text = new StringWriter(html.length());
        try (Reader stripped = new HTMLStripCharFilter(
                new StringReader(NEWER_INLINE_TAG.matcher(html).replaceAll("")))) {
            stripped.transferTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return asDisplayed(text.toString());
    }

    private static String asDisplayed(String text) {
        StringBuilder displayed = new StringBuilder(text.length());
        boolean space = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                space = !displayed.isEmpty();
            } else if (c != SOFT_HYPHEN) {
                if (space) {
                    displayed.append(' ');
                }
                space = false;
                displayed.append(c >= 128 && c < 160 ? new String(new byte[] {(byte) c}, WINDOWS).charAt(0) : c);
            }
        }
        return displayed.toString();
    }
}
