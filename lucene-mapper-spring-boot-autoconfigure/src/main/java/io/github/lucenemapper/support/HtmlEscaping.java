package io.github.lucenemapper.support;

/** Writes users' text into HTML, so that it stays text in an element and in a quoted attribute. */
@Internal
public final class HtmlEscaping {

    private HtmlEscaping() {}

    /** Appends the part of the text between two offsets. */
    public static void escape(String text, int from, int to, StringBuilder html) {
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            switch (c) {
                case '<' -> html.append("&lt;");
                case '>' -> html.append("&gt;");
                case '&' -> html.append("&amp;");
                case '"' -> html.append("&quot;");
                case '\'' -> html.append("&#39;");
                default -> html.append(c);
            }
        }
    }
}
