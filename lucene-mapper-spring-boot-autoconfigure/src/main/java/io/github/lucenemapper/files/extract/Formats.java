package io.github.lucenemapper.files.extract;

import io.github.lucenemapper.files.encoding.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.tika.config.TikaConfig;
import org.apache.tika.exception.TikaException;
import org.apache.tika.io.TikaInputStream;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.apache.tika.mime.MediaType;
import org.apache.tika.mime.MediaTypeRegistry;
import org.apache.tika.parser.CompositeParser;
import org.apache.tika.parser.EmptyParser;
import org.apache.tika.parser.ParseContext;
import org.apache.tika.parser.Parser;
import org.apache.tika.parser.pdf.PDFParserConfig;
import org.apache.tika.parser.pkg.CompressorParserOptions;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** Tells a file's format, and has the parser for it. Threads may share it. */
final class Formats {

    private static final long PDF_BUFFER = 16 << 20;
    private static final Pattern NEVER_TEXT =
            Pattern.compile("pdf|zip|epub\\+zip|vnd\\.(openxmlformats|oasis\\.opendocument).*");
    private static final Pattern UNREADABLE_DOCUMENT = Pattern.compile(String.join(
            "|",
            "vnd\\.apple\\.\\w+\\.1\\d",
            "postscript|x-dvi|vnd\\.djvu|x-mobipocket-ebook|vnd\\.amazon\\.\\w*ebook",
            "x-msaccess|x-dbf|x-quattro-pro|x-123|vnd\\.lotus-.*|vnd\\.ms-works|x-mswrite|vnd\\.ms-project",
            "vnd\\.wordperfect|onenote|x-hwp|hwp\\+zip|vnd\\.stardivision\\..*|x-staroffice-template",
            "x-adobe-indesign|vnd\\.framemaker|x-webarchive|vnd\\.ms-cab-compressed"));
    private static final Set<MediaType> HTML =
            Set.of(MediaType.TEXT_HTML, MediaType.application("xhtml+xml"), MediaType.application("vnd.wap.xhtml+xml"));

    private final TikaConfig tika;
    private final MediaTypeRegistry registry;
    private final Map<MediaType, Parser> parsers;

    private Formats(TikaConfig tika) {
        this.tika = tika;
        this.registry = tika.getMediaTypeRegistry();
        this.parsers = new HashMap<>(((CompositeParser) tika.getParser()).getParsers(new ParseContext()));
        parsers.put(MailboxParser.TYPE, new MailboxParser());
    }

    static Formats load() {
        try (InputStream settings = Objects.requireNonNull(Formats.class.getResourceAsStream("parsers.xml"))) {
            return new Formats(new TikaConfig(settings));
        } catch (IOException | SAXException | TikaException e) {
            throw new IllegalStateException("Cannot load Apache Tika's parsers", e);
        }
    }

    /** Returns the settings for one file. A parser that missed any of the first two would load Tika's default set. */
    ParseContext newContext() {
        ParseContext context = new ParseContext();
        context.set(TikaConfig.class, tika);
        context.set(Parser.class, EmptyParser.INSTANCE);
        PDFParserConfig pdf = new PDFParserConfig();
        pdf.setOcrStrategy(PDFParserConfig.OCR_STRATEGY.NO_OCR);
        pdf.setDetectAngles(true);
        pdf.setMaxMainMemoryBytes(PDF_BUFFER);
        context.set(PDFParserConfig.class, pdf);
        // Otherwise a gzip file that was appended to ends, silently, after its first part.
        context.set(CompressorParserOptions.class, metadata -> true);
        return context;
    }

    /** Returns the type with its parameters, by which some parsers are registered. */
    MediaType detect(TikaInputStream in, Metadata metadata) throws IOException {
        MediaType named = named(metadata);
        MediaType found = tika.getDetector().detect(in, metadata);
        if (isHtml(named) || isPlainText(named)) {
            // Notes may begin with "From:", "BM" or a tag, so only the signature of a binary document beats the name.
            return parser(found) != null && !isTextual(found) ? found : named;
        }
        // A draft lacks the headers by which mail is recognized, and would pass for the HTML in it.
        if (isMail(named) && isTextual(found) && head(in).matches("(?s)[\\w-]+:.*")) {
            return named;
        }
        if (isFormless(found) && isXml(named)) {
            return named;
        }
        if (isFormless(found) && parser(named) != null && !isTextual(named)) {
            // Keys, translations, graphs and exports share their extensions with binary documents.
            return NEVER_TEXT.matcher(named.getSubtype()).matches() || !isText(in) ? named : MediaType.TEXT_PLAIN;
        }
        // Word opens plain text under this name, and the parser would find nothing in it.
        if (found.getSubtype().equals("rtf") && !startsLikeRtf(in)) {
            return MediaType.TEXT_PLAIN;
        }
        // The mark of UTF-16 is also how an MPEG frame starts.
        if (named.equals(MediaType.OCTET_STREAM) && found.equals(MediaType.audio("mpeg"))) {
            byte[] head = new byte[4];
            return in.peek(head) > 0 && Encodings.evident(head).isPresent() ? MediaType.TEXT_PLAIN : found;
        }
        return found;
    }

    private static boolean isFormless(MediaType type) {
        return type.getBaseType().equals(MediaType.TEXT_PLAIN) || type.equals(MediaType.OCTET_STREAM);
    }

    private static boolean startsLikeRtf(TikaInputStream in) throws IOException {
        String head = head(in);
        return head.isEmpty() || head.contains("{\\");
    }

    private static String head(TikaInputStream in) throws IOException {
        byte[] head = new byte[64];
        return new String(head, 0, in.peek(head), StandardCharsets.ISO_8859_1);
    }

    private static boolean isMail(MediaType type) {
        return type.equals(MediaType.parse("message/rfc822"));
    }

    private static boolean isText(TikaInputStream in) throws IOException {
        try (InputStream bytes = Files.newInputStream(in.getPath())) {
            return Encodings.detect(bytes, null, null).isPresent();
        }
    }

    /** Tells whether files of this type hold text for people that no parser here gets out. */
    boolean isUnreadableDocument(MediaType type) {
        return UNREADABLE_DOCUMENT.matcher(type.getSubtype()).matches();
    }

    boolean isXml(MediaType type) {
        return registry.isInstanceOf(type, MediaType.APPLICATION_XML) && !isHtml(type) && parser(type) == null;
    }

    boolean isHtml(MediaType type) {
        return HTML.contains(type.getBaseType());
    }

    boolean isPlainText(MediaType type) {
        return isTextual(type) && !isHtml(type) && !isXml(type) && parser(type) == null;
    }

    /** Returns the parser of a format that is not plain text, XML or HTML, if it has one. */
    @Nullable
    Parser parser(MediaType type) {
        for (MediaType at = registry.normalize(type); at != null; at = registry.getSupertype(at)) {
            Parser parser = parsers.get(at);
            if (parser != null) {
                return parser;
            }
        }
        return null;
    }

    private boolean isTextual(MediaType type) {
        return isHtml(type) || registry.isInstanceOf(type, MediaType.TEXT_PLAIN);
    }

    private MediaType named(Metadata metadata) throws IOException {
        String name = metadata.get(TikaCoreProperties.RESOURCE_NAME_KEY);
        if (name == null) {
            MediaType declared = MediaType.parse(metadata.get(Metadata.CONTENT_TYPE));
            return declared == null ? MediaType.OCTET_STREAM : declared.getBaseType();
        }
        Metadata onlyName = new Metadata();
        onlyName.set(TikaCoreProperties.RESOURCE_NAME_KEY, name);
        return tika.getMimeRepository().detect(null, onlyName).getBaseType();
    }

    /** Tika reads a name as a URL, and would lose the extension of {@code C# notes.txt}. */
    static String hint(String name) {
        return name.replaceAll("[#?%:]", "_");
    }
}
