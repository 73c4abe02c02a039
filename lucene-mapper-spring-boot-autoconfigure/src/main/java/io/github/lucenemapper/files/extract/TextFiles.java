package io.github.lucenemapper.files.extract;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.lucenemapper.files.encoding.Encodings;
import io.github.lucenemapper.files.extract.UnusableFileException.Kind;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.apache.tika.mime.MediaType;
import org.apache.tika.parser.ParseContext;
import org.apache.tika.parser.html.HtmlMapper;
import org.apache.tika.parser.html.JSoupParser;
import org.apache.tika.sax.BodyContentHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileCopyUtils;
import org.xml.sax.SAXException;

/** Reads plain text, XML and HTML, the formats whose encoding has to be found out. */
final class TextFiles {

    private static final int HEAP_PER_HTML_BYTE = 20;
    private static final int DECLARATION_WINDOW = 65_536;
    private static final Pattern DECLARATION = Pattern.compile(
            "<(?:meta\\s[^<>]{0,200}?charset|\\?xml\\s[^<>]{0,200}?encoding)\\s*+=\\s*+[\"']?([\\w.:-]{1,40})",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern JSON_NAME = Pattern.compile("(?i)\\.(\\w*json\\w?|ipynb|har)$");

    private final CollectedText text;
    private final @Nullable Charset configured;

    TextFiles(CollectedText text, @Nullable Charset configured) {
        this.text = text;
        this.configured = configured;
    }

    void readPlain(Path file, MediaType type, Metadata metadata) throws IOException {
        Charset charset = detect(file, metadata.get(Metadata.CONTENT_ENCODING)).orElseThrow(TextFiles::notText);
        String name = Objects.requireNonNullElse(metadata.get(TikaCoreProperties.RESOURCE_NAME_KEY), "");
        String subtype = type.getSubtype();
        try (BufferedReader in = open(file, charset)) {
            if (subtype.equals("csv") || subtype.equals("tab-separated-values")) {
                CsvCells.copy(in, text);
            } else if (subtype.endsWith("json") || JSON_NAME.matcher(name).find()) {
                JsonStrings.copy(in, text);
            } else if (subtype.endsWith("markdown")) {
                MarkdownText.copy(in, text);
            } else if (subtype.equals("plain") && CsvCells.isTable(in)) {
                CsvCells.copy(in, text);
            } else {
                copy(in);
            }
        }
    }

    /** Reads a file that is named or begins like XML, and tells whether it is markup at all. */
    boolean readXml(Path file, Metadata metadata) throws IOException {
        String declared = declaration(file).orElse(metadata.get(Metadata.CONTENT_ENCODING));
        Charset charset = detect(file, declared).orElseThrow(TextFiles::notText);
        Runnable undo = text.checkpoint();
        try (BufferedReader in = open(file, charset)) {
            if (!skipToTag(in)) {
                copy(in);
                return false;
            }
            new XmlText(text, metadata).read(in);
        } catch (SAXException malformed) {
            undo.run();
            requireHeapFor(file);
            try (BufferedReader in = open(file, charset)) {
                new XmlText(text, metadata).readLeniently(in);
            }
        }
        return true;
    }

    private static boolean skipToTag(BufferedReader in) throws IOException {
        int c;
        do {
            in.mark(1);
            c = in.read();
        } while (Character.isWhitespace(c));
        in.reset();
        return c == '<';
    }

    /** Reads a file of no known format, if it turns out to be text. */
    boolean readIfText(Path file) throws IOException {
        Optional<Charset> charset = detect(file, null);
        if (charset.isPresent()) {
            try (Reader in = open(file, charset.get())) {
                copy(in);
            }
        }
        return charset.isPresent() && Files.size(file) > 0;
    }

    void readHtml(Path file, Metadata metadata, ParseContext context) throws IOException, SAXException {
        requireHeapFor(file);
        String declared = declaration(file).orElse(metadata.get(Metadata.CONTENT_ENCODING));
        Charset charset = detect(file, declared).orElseThrow(TextFiles::notText);
        String html = FileCopyUtils.copyToString(open(file, charset));
        context.set(HtmlMapper.class, new VisibleElements());
        new JSoupParser().parseString(html, new BodyContentHandler(MarkupText.ofHtml(text)), metadata, context);
    }

    private Optional<Charset> detect(Path file, @Nullable String declared) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Encodings.detect(in, declared, configured);
        }
    }

    // Such a file is parsed whole, and a heap that runs out may fail any thread of the application.
    private static void requireHeapFor(Path markup) throws IOException {
        if (Files.size(markup) > Runtime.getRuntime().maxMemory() / HEAP_PER_HTML_BYTE) {
            throw UnusableFileException.outOfMemory(null);
        }
    }

    /** Opens a file past its byte-order mark. */
    private static BufferedReader open(Path file, Charset charset) throws IOException {
        BufferedReader in = new BufferedReader(Encodings.reader(Files.newInputStream(file), charset));
        try {
            in.mark(1);
            if (in.read() != '\uFEFF') {
                in.reset();
            }
            return in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private void copy(Reader in) throws IOException {
        char[] buffer = new char[8192];
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            text.appendVerbatim(CharBuffer.wrap(buffer, 0, read));
        }
    }

    private static Optional<String> declaration(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            Matcher declaration = DECLARATION.matcher(new String(in.readNBytes(DECLARATION_WINDOW), ISO_8859_1));
            return declaration.find() ? Optional.of(declaration.group(1)) : Optional.empty();
        }
    }

    private static UnusableFileException notText() {
        return new UnusableFileException(
                Kind.LASTING,
                "It is damaged, or not text in any encoding that can be detected. Save it as UTF-8, or set the"
                        + " folder's charset.",
                null);
    }

    /** Tika's own mapper drops the tags that it does not know, and so joins the words on either side of them. */
    private static final class VisibleElements implements HtmlMapper {

        private static final Set<String> UNSEEN = Set.of("script", "style", "template");

        @Override
        public String mapSafeElement(String name) {
            return name.toLowerCase(Locale.ROOT);
        }

        @Override
        public boolean isDiscardElement(String name) {
            return UNSEEN.contains(name.toLowerCase(Locale.ROOT));
        }

        @Override
        public @Nullable String mapSafeAttribute(String element, String attribute) {
            return null;
        }
    }
}
