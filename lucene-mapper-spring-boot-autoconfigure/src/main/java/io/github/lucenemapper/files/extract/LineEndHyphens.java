package io.github.lucenemapper.files.extract;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.tika.sax.ContentHandlerDecorator;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/**
 * Joins the words that a PDF divides between lines. Nothing on the page tells "surpris-ingly" from "strongly-coupled",
 * so the text gets the joined word, and its appendix the two halves among their neighbours.
 */
final class LineEndHyphens extends ContentHandlerDecorator {

    private static final Pattern DIVISION = Pattern.compile("(?<=\\p{L})([-\u2010\u00ad])\\h*+\\n\\s*+(?=(\\p{L}))");
    private static final int NEIGHBOURS = 4;

    private final CollectedText text;
    private final StringBuilder pending = new StringBuilder();

    LineEndHyphens(ContentHandler next, CollectedText text) {
        super(next);
        this.text = text;
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        pending.append(characters, start, length);
    }

    @Override
    public void ignorableWhitespace(char[] characters, int start, int length) {
        pending.append(characters, start, length);
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        if (!continuesWord(localName)) {
            super.startElement(uri, localName, name, attributes);
        }
    }

    @Override
    public void endElement(String uri, String localName, String name) throws SAXException {
        if (!continuesWord(localName)) {
            super.endElement(uri, localName, name);
        }
    }

    /** Paragraphs are guessed from the layout, and so are only line ends here. Any other element ends the text. */
    private boolean continuesWord(String element) throws SAXException {
        if (element.equals("p")) {
            pending.append('\n');
            return true;
        }
        flush();
        return false;
    }

    private void flush() throws SAXException {
        // TeX sets an accent as a glyph of its own, and over a dotless i.
        String lines =
                Normalizer.normalize(pending.toString().replaceAll("\u0131(?=\\p{M})", "i"), Normalizer.Form.NFC);
        pending.setLength(0);
        Matcher division = DIVISION.matcher(lines);
        String joined = division.replaceAll(found -> {
            if (found.group(1).equals("\u00ad")) {
                return "";
            }
            String before = lines.substring(wordsAway(lines, found.start(), -1) + 1, found.start());
            String after = lines.substring(found.end(), wordsAway(lines, found.end(), 1));
            // A capital after a small letter starts a name, as in "Baden-Württemberg".
            if (Character.isUpperCase(after.charAt(0)) && Character.isLowerCase(lines.charAt(found.start() - 1))) {
                return "$0";
            }
            text.appendAfterwards(before + "-" + after);
            return "";
        });
        super.characters(joined.toCharArray(), 0, joined.length());
    }

    /** Returns the index of the space that lies a few words away, or the first index outside the text. */
    private static int wordsAway(String lines, int from, int step) {
        int at = from;
        for (int spaces = 0; at >= 0 && at < lines.length(); at += step) {
            if (Character.isWhitespace(lines.charAt(at)) && (++spaces > NEIGHBOURS || Math.abs(at - from) > 100)) {
                break;
            }
        }
        return at;
    }
}
