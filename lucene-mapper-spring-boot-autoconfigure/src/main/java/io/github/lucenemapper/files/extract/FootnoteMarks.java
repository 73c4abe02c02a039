package io.github.lucenemapper.files.extract;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.apache.tika.sax.ContentHandlerDecorator;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/**
 * Parts a PDF's footnote numbers from their words. Tika gives "treaty1", which a search for "treaty" misses, and only
 * the page's geometry tells that from "base64". So a page that has such a word is looked at once more.
 */
final class FootnoteMarks extends ContentHandlerDecorator implements Closeable {

    private static final Pattern NUMBERED_WORD = Pattern.compile("(?<!\\p{L})(\\p{L}{2,}+)(\\d{1,3}+)(?![\\p{L}\\d])");

    /** The note itself begins with the number, as in "1Acme Inc.". So does "3Com", which is why both forms are kept. */
    private static final Pattern NOTE = Pattern.compile("\\d{1,3}(\\p{Lu}\\p{Ll}.*)");

    private final Path file;
    private final CollectedText text;
    private @Nullable PDDocument document;
    private @Nullable Set<String> markedOnPage;
    private int page;

    FootnoteMarks(ContentHandler next, Path file, CollectedText text) {
        super(next);
        this.file = file;
        this.text = text;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        if ("page".equals(attributes.getValue("class"))) {
            page++;
            markedOnPage = null;
        }
        super.startElement(uri, localName, name, attributes);
    }

    @Override
    public void characters(char[] characters, int start, int length) throws SAXException {
        String run = new String(characters, start, length);
        Matcher note = NOTE.matcher(run);
        if (note.lookingAt()) {
            text.appendAfterwards(note.group(1));
        }
        String parted = NUMBERED_WORD.matcher(run).replaceAll(word -> marked().contains(word.group()) ? "$1 $2" : "$0");
        super.characters(parted.toCharArray(), 0, parted.length());
    }

    private Set<String> marked() {
        if (markedOnPage == null) {
            try {
                if (document == null) {
                    document = Loader.loadPDF(file.toFile());
                }
                markedOnPage = new RaisedNumbers().on(document, page);
            } catch (IOException damaged) {
                // The main pass meets the same damage, and reports it.
                markedOnPage = Set.of();
            }
        }
        return markedOnPage;
    }

    @Override
    public void close() throws IOException {
        if (document != null) {
            document.close();
        }
    }

    /** Finds the words that end in a number set above the line. */
    private static final class RaisedNumbers extends PDFTextStripper {

        private final Set<String> words = new HashSet<>();

        Set<String> on(PDDocument document, int page) throws IOException {
            setStartPage(page);
            setEndPage(page);
            getText(document);
            return words;
        }

        @Override
        protected void writeString(String text, List<TextPosition> glyphs) {
            StringBuilder before = new StringBuilder();
            for (int i = 1; i < glyphs.size(); i++) {
                TextPosition previous = glyphs.get(i - 1);
                before.append(previous.getUnicode());
                if (previous.getYDirAdj() - glyphs.get(i).getYDirAdj() > previous.getHeightDir() / 5) {
                    StringBuilder whole = new StringBuilder(before);
                    glyphs.subList(i, Math.min(i + 4, glyphs.size()))
                            .forEach(glyph -> whole.append(glyph.getUnicode()));
                    Matcher word = NUMBERED_WORD.matcher(whole);
                    while (word.find()) {
                        if (word.start(2) == before.length()) {
                            words.add(Normalizer.normalize(word.group(), Normalizer.Form.NFKC));
                        }
                    }
                }
            }
        }
    }
}
