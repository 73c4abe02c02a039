package io.github.lucenemapper.files.extract;

import io.github.lucenemapper.support.Quoted;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import org.apache.tika.exception.TikaException;
import org.apache.tika.extractor.EmbeddedDocumentExtractor;
import org.apache.tika.io.TemporaryResources;
import org.apache.tika.io.TikaInputStream;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.apache.tika.mime.MediaType;
import org.apache.tika.parser.ParseContext;
import org.apache.tika.parser.Parser;
import org.apache.tika.sax.BodyContentHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/** The reading of one file, with all the attachments and archive entries in it. */
final class Extraction implements EmbeddedDocumentExtractor {

    private static final String PDF = "application/pdf";

    private final Formats formats;
    private final FileLimits limits;
    private final ParseContext context;
    private final ParseAbort brake = new ParseAbort();
    private final CollectedText text;
    private final TextFiles textFiles;
    private final Deque<Parser> containers = new ArrayDeque<>();

    private @Nullable String firstOmission;
    private int omissions;

    Extraction(Formats formats, FileLimits limits, @Nullable Charset charset) {
        this.formats = formats;
        this.limits = limits;
        this.context = formats.newContext();
        this.text = new CollectedText(limits.textLength(), brake);
        this.textFiles = new TextFiles(text, charset);
    }

    Extracted read(Path file, String name) throws IOException, SAXException, TikaException {
        if (Files.size(file) > limits.size()) {
            throw UnusableFileException.overLimit("It is too large", limits.size(), "bytes", "file-size");
        }
        context.set(EmbeddedDocumentExtractor.class, this);
        Metadata metadata = new Metadata();
        metadata.set(TikaCoreProperties.RESOURCE_NAME_KEY, Formats.hint(name));
        MediaType type;
        try (TikaInputStream in = TikaInputStream.get(file)) {
            type = parse(in, metadata);
        }
        brake.check();
        String title = CollectedText.oneLine(metadata.get(TikaCoreProperties.TITLE));
        String omission = omissions <= 1
                ? firstOmission
                : firstOmission + " " + (omissions - 1) + " more of its parts are missing too.";
        return new Extracted(title.isEmpty() ? null : title, type.toString(), text.toString(), omission);
    }

    /** Makes a parser that is still running fail at its next output. Any thread may call this. */
    void abandon() {
        brake.pull(new CancellationException());
    }

    UnusableFileException explain(Throwable thrown) {
        return UnusableFileException.of(brake.reasonOr(thrown));
    }

    private MediaType parse(TikaInputStream in, Metadata metadata) throws IOException, SAXException, TikaException {
        MediaType type = formats.detect(in, metadata);
        if (formats.isHtml(type)) {
            textFiles.readHtml(in.getPath(), metadata, context);
        } else if (formats.isPlainText(type)) {
            textFiles.readPlain(in.getPath(), metadata);
        } else if (type.equals(MediaType.OCTET_STREAM)) {
            return textFiles.readIfText(in.getPath()) ? MediaType.TEXT_PLAIN : type;
        } else {
            Parser parser = formats.parser(type);
            if (parser != null && !isEmpty(in)) {
                metadata.set(Metadata.CONTENT_TYPE, type.toString());
                parseWith(parser, in, metadata);
            }
        }
        return type;
    }

    private static boolean isEmpty(TikaInputStream in) throws IOException {
        return in.getOpenContainer() == null && in.peek(new byte[1]) == 0;
    }

    private void parseWith(Parser parser, TikaInputStream in, Metadata metadata)
            throws IOException, SAXException, TikaException {
        containers.push(parser);
        try {
            ContentHandler body = new BodyContentHandler(MarkupText.ofDocument(text));
            if (PDF.equals(metadata.get(Metadata.CONTENT_TYPE))) {
                try (FootnoteMarks parted = new FootnoteMarks(body, in.getPath())) {
                    parser.parse(in, parted, metadata, context);
                }
            } else {
                parser.parse(in, body, metadata, context);
            }
        } finally {
            containers.pop();
        }
        for (String trace : metadata.getValues(TikaCoreProperties.TIKA_META_EXCEPTION_EMBEDDED_STREAM)) {
            String cause = trace.lines().findFirst().orElse("");
            omit(
                    null,
                    cause.matches(".*(Encrypted|feature encryption).*")
                            ? UnusableFileException.ENCRYPTED
                            : "It cannot be unpacked: " + Quoted.of(cause) + ".");
        }
    }

    @Override
    public boolean shouldParseEmbedded(Metadata metadata) {
        return true;
    }

    @Override
    public void parseEmbedded(InputStream stream, ContentHandler handler, Metadata metadata, boolean outputHtml) {
        brake.check();
        if (containers.size() > limits.archiveDepth()) {
            throw brake.pull(UnusableFileException.overLimit(
                    "Its archives are nested too deeply", limits.archiveDepth(), "levels", "archive-depth"));
        }
        String name = metadata.get(TikaCoreProperties.RESOURCE_NAME_KEY);
        text.endLine();
        if (name != null) {
            metadata.set(TikaCoreProperties.RESOURCE_NAME_KEY, Formats.hint(name));
            if (namesItsParts(containers.peek())) {
                text.appendFlowing(name);
                text.endLine();
            }
        }
        try (TemporaryResources temporary = new TemporaryResources()) {
            TikaInputStream in =
                    TikaInputStream.get(new EntryStream(stream, limits.size(), brake), temporary, metadata);
            // A document within an old Office file, or a mail within a mailbox, comes already opened.
            boolean opened = stream instanceof TikaInputStream given && given.getOpenContainer() != null;
            parse(opened ? (TikaInputStream) stream : in, metadata);
            // Only the outermost title has a property of its own, and a mail's subject is in no other place.
            text.endLine();
            text.appendFlowing(CollectedText.oneLine(metadata.get(TikaCoreProperties.TITLE)));
        } catch (IOException | SAXException | TikaException | RuntimeException e) {
            brake.check();
            omit(name, UnusableFileException.of(e).reason());
        }
        text.endLine();
    }

    // People name archive entries and attachments; "image1.png" within a document is of no interest.
    private static boolean namesItsParts(@Nullable Parser container) {
        return container != null && container.getClass().getPackageName().matches(".*\\.(pkg|mail)");
    }

    private void omit(@Nullable String name, String reason) {
        if (omissions++ == 0) {
            firstOmission = "It is indexed without "
                    + (name == null ? "one of its parts" : "its part " + Quoted.of(name)) + ". " + reason;
        }
    }
}
