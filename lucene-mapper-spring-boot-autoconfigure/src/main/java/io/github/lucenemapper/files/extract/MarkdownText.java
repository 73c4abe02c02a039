package io.github.lucenemapper.files.extract;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/**
 * Copies Markdown without the inline markup that hides words or breaks phrases. Code stays as it is, and so do the
 * marks that analyzers drop anyway, such as those of headings and lists.
 */
final class MarkdownText {

    /** A longer paragraph or line is converted in pieces. */
    private static final int PIECE = 65_536;

    private static final int NESTING = 5;
    private static final Pattern FENCE = Pattern.compile("\\h*(`{3,}+(?!.*`)|~{3,})");
    private static final Pattern INLINE = Pattern.compile(
            String.join(
                    "|",
                    "(?<!`)(?<ticks>`++).{1,500}?(?<!`)\\k<ticks>(?!`)",
                    "\\\\(?<escaped>[_*\\[\\]#.!()`<>|+-])",
                    "(?<entity>&#?\\w{1,30};)",
                    "!?\\[(?<label>(?:[^\\[\\]]|\\[[^\\[\\]]{0,200}+]){0,300}+)]\\((?<target>[^()\\n]{0,1000}+)\\)",
                    "(?<![\\p{L}\\p{N}_/])(?<bars>_{1,3}+)(?=\\S)(?<stressed>.{1,1000}?)(?<=[^\\s_])"
                            + "\\k<bars>(?![\\p{L}\\p{N}_])",
                    "(?<stars>\\*{2,3}+)(?=\\S)(?<bold>.{1,1000}?)(?<=[^\\s*])\\k<stars>",
                    "</?(?:b|i|em|strong|u|kbd|mark|code)>",
                    "(?<lineBreak><br ?/?>)"),
            Pattern.DOTALL);

    private final CollectedText text;
    private final StringBuilder paragraph = new StringBuilder();
    private String openFence = "";

    private MarkdownText(CollectedText text) {
        this.text = text;
    }

    static void copy(Reader in, CollectedText text) throws IOException {
        MarkdownText markdown = new MarkdownText(text);
        StringBuilder line = new StringBuilder();
        int previous = 0;
        for (int c = in.read(); c >= 0; previous = c, c = in.read()) {
            if (c != '\n' || previous != '\r') {
                line.append(c == '\r' ? '\n' : (char) c);
            }
            if (!line.isEmpty() && (c == '\n' || c == '\r' || line.length() >= PIECE)) {
                markdown.addLine(line.toString());
                line.setLength(0);
            }
        }
        markdown.addLine(line.toString());
        markdown.endParagraph();
    }

    private void addLine(String line) {
        Matcher fence = FENCE.matcher(line);
        if (!openFence.isEmpty()) {
            text.appendVerbatim(line);
            if (fence.lookingAt() && fence.group(1).startsWith(openFence)) {
                openFence = "";
            }
        } else if (fence.lookingAt()) {
            endParagraph();
            openFence = fence.group(1);
            text.appendVerbatim(line);
        } else if (paragraph.append(line).length() >= PIECE || line.isBlank()) {
            endParagraph();
        }
    }

    private void endParagraph() {
        text.appendVerbatim(plain(paragraph.toString(), 0));
        paragraph.setLength(0);
    }

    private String plain(String markdown, int depth) {
        if (depth == NESTING) {
            return markdown;
        }
        Matcher markup = INLINE.matcher(markdown);
        return markup.replaceAll(found -> Matcher.quoteReplacement(shown(markup, depth + 1)));
    }

    private String shown(Matcher markup, int depth) {
        if (markup.group("ticks") != null) {
            return markup.group();
        }
        if (markup.group("escaped") != null) {
            return markup.group("escaped");
        }
        if (markup.group("entity") != null) {
            return Parser.unescapeEntities(markup.group("entity"), true);
        }
        if (markup.group("label") != null) {
            text.appendAfterwards(markup.group("target"));
            return "[" + plain(markup.group("label"), depth) + "]";
        }
        if (markup.group("stressed") != null) {
            // It may be a name such as __init__, which its author forgot to mark as code.
            if (markup.group("stressed").chars().noneMatch(Character::isWhitespace)) {
                text.appendAfterwards(markup.group());
            }
            return plain(markup.group("stressed"), depth);
        }
        if (markup.group("bold") != null) {
            return plain(markup.group("bold"), depth);
        }
        return markup.group("lineBreak") == null ? "" : " ";
    }
}
