package io.github.lucenemapper.support;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.apache.lucene.analysis.charfilter.HTMLStripCharFilter;
import org.springframework.util.ClassUtils;

/** Gives the text of HTML, which may be a fragment or malformed, with one space between words and blocks. */
@Internal
public final class HtmlText {

    private static final boolean HAS_PARSER = ClassUtils.isPresent("org.jsoup.Jsoup", HtmlText.class.getClassLoader());

    private static final char SOFT_HYPHEN = '\u00AD';

    private HtmlText() {}

    /** Fails unless {@link #of} can run, since its parser is an optional dependency. */
    public static void requireParser() {
        if (!HAS_PARSER) {
            throw new SetupException(
                    "@FullText(html = true) needs a library that is not on the class path.",
                    "Add the dependency org.jsoup:jsoup:1.23.2.");
        }
    }

    /** Returns what a reader sees: no markup, no hidden elements, and entities decoded. */
    public static String of(String html) {
        requireParser();
        return asDisplayed(VisibleText.of(html));
    }

    /** Returns what an analyzer with {@code html-strip} reads, which includes hidden elements. */
    public static String stripped(String html) {
        StringWriter text = new StringWriter(html.length());
        try (Reader stripped = new HTMLStripCharFilter(new StringReader(html))) {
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
                displayed.append(c);
            }
        }
        return displayed.toString();
    }
}
