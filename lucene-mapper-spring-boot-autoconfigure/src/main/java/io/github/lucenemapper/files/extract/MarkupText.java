package io.github.lucenemapper.files.extract;

import java.nio.CharBuffer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Turns a parser's XHTML events into text as a reader sees it: blocks part words, and inline markup does not. */
final class MarkupText extends DefaultHandler {

    private static final Set<String> INLINE = Set.of(
            "a", "abbr", "acronym", "b", "bdi", "bdo", "big", "cite", "code", "data", "del", "dfn", "em", "font", "i",
            "ins", "kbd", "mark", "nobr", "q", "ruby", "s", "samp", "small", "span", "strike", "strong", "sub", "time",
            "tt", "u", "var", "wbr");

    private static final Set<String> SPACED = Set.of("td", "th", "img", "label", "button", "input", "rt");

    private static final Pattern LETTERS = Pattern.compile("\\p{L}{1,4}\\.?\\s*");
    private static final Pattern UNIT_AND_POWER = Pattern.compile("\\d*\\p{L}{1,2}\\d");

    private final CollectedText text;

    /** Above zero where line ends in the source are meant. */
    private int preformatted;

    /** The word that the superscript now open is set against, until the superscript's text comes. */
    private @Nullable String base;

    private boolean raisedIsSuffix;

    private MarkupText(CollectedText text, int preformatted) {
        this.text = text;
        this.preformatted = preformatted;
    }

    static MarkupText ofDocument(CollectedText text) {
        return new MarkupText(text, 1);
    }

    static MarkupText ofHtml(CollectedText text) {
        return new MarkupText(text, 0);
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
        boundary(localName, 1);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        boundary(localName, -1);
    }

    private void boundary(String localName, int direction) {
        String element = localName.toLowerCase(Locale.ROOT);
        if (element.equals("pre")) {
            preformatted += direction;
        }
        if (element.equals("sup")) {
            base = direction > 0 ? text.lastWord() : null;
            if (direction < 0 && !raisedIsSuffix) {
                text.appendFlowing(" ");
            }
            raisedIsSuffix = false;
        } else if (SPACED.contains(element)) {
            text.appendFlowing(" ");
        } else if (!INLINE.contains(element)) {
            text.endLine();
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        CharBuffer more = CharBuffer.wrap(characters, start, length);
        if (base != null && length > 0) {
            raise(base, more);
            base = null;
        }
        if (preformatted > 0) {
            text.appendLines(more);
        } else {
            text.appendFlowing(more);
        }
    }

    /** A superscript ends a word in "5th", stands apart as a footnote's mark, and may do either in "Mme" or "m2". */
    private void raise(String word, CharSequence raised) {
        boolean letters = LETTERS.matcher(raised).matches();
        raisedIsSuffix = letters && !word.isEmpty() && Character.isDigit(word.charAt(word.length() - 1));
        if (raisedIsSuffix) {
            text.appendAfterwards(word);
            return;
        }
        text.appendFlowing(" ");
        if (!word.isEmpty() && (letters || UNIT_AND_POWER.matcher(word + raised).matches())) {
            text.appendAfterwards(word + raised);
        }
    }

    @Override
    public void ignorableWhitespace(char[] characters, int start, int length) {
        characters(characters, start, length);
    }
}
