package io.github.lucenemapper.files.extract;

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
import org.apache.tika.parser.pkg.PackageParser;
import org.apache.tika.sax.BodyContentHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/** The reading of one file, with all the attachments and archive entries in it. */
final class Extraction implements EmbeddedDocumentExtractor {

    private final Formats formats;
    private final FileLimits limits;
    private final ParseContext context;
    private final ParseAbort brake = new ParseAbort();
    private final CollectedText text;
    private final TextFiles textFiles;
    private final Deque<Parser> containers = new ArrayDeque<>();
    private final Omissions omissions = new Omissions();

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
            type = parse(in, metadata, Omissions.TEXT);
        }
        brake.check();
        DocumentProperties properties = new DocumentProperties(metadata);
        return new Extracted(
                properties.title(),
                properties.author(),
                properties.date(),
                type.getBaseType().toString(),
                text.toString(),
                omissions.describe());
    }

    /** Makes a parser that is still running fail at its next output. Any thread may call this. */
    void abandon() {
        brake.pull(new CancellationException());
    }

    UnusableFileException explain(Throwable thrown) {
        return UnusableFileException.of(brake.reasonOr(thrown));
    }

    private MediaType parse(TikaInputStream in, Metadata metadata, String part)
            throws IOException, SAXException, TikaException {
        MediaType type = formats.detect(in, metadata);
        Parser parser = formats.parser(type);
        if (formats.isHtml(type)) {
            textFiles.readHtml(in.getPath(), metadata, context);
        } else if (formats.isXml(type)) {
            return textFiles.readXml(in.getPath(), metadata) ? type : MediaType.TEXT_PLAIN;
        } else if (formats.isPlainText(type)) {
            textFiles.readPlain(in.getPath(), type, metadata);
        } else if (isEmpty(in)) {
            return type;
        } else if (formats.isUnreadableDocument(type) && (parser == null || isArchive(parser))) {
            omissions.add(part, "There is no parser for its format, " + type + ". Export it as PDF to index it.");
        } else if (parser != null) {
            metadata.set(Metadata.CONTENT_TYPE, type.toString());
            parseWith(parser, type, in, metadata, part);
        } else if (!type.getType().equals("image") && textFiles.readIfText(in.getPath())) {
            return type.equals(MediaType.OCTET_STREAM) ? MediaType.TEXT_PLAIN : type;
        }
        return type;
    }

    private static boolean isEmpty(TikaInputStream in) throws IOException {
        return in.getOpenContainer() == null && in.peek(new byte[1]) == 0;
    }

    private void parseWith(Parser parser, MediaType type, TikaInputStream in, Metadata metadata, String part)
            throws IOException, SAXException, TikaException {
        int start = text.length();
        ContentHandler body = new BodyContentHandler(MarkupText.ofDocument(text));
        containers.push(parser);
        try {
            if (type.getSubtype().equals("pdf")) {
                Path file = in.getPath();
                try (FootnoteMarks parted = new FootnoteMarks(new LineEndHyphens(body, text), file, text)) {
                    parser.parse(in, parted, metadata, context);
                }
                String missing = PdfTextLayer.whyMissing(file, metadata, text.lettersAndDigitsSince(start));
                if (missing != null) {
                    omissions.add(part, missing);
                }
            } else {
                parser.parse(in, WorkbookValues.around(body, type, in, text), metadata, context);
            }
        } finally {
            containers.pop();
        }
        for (String person : new DocumentProperties(metadata).correspondents()) {
            text.endLine();
            text.appendFlowing(person);
        }
        omissions.addUnpackingFailures(metadata);
    }

    @Override
    public boolean shouldParseEmbedded(Metadata metadata) {
        return !isThumbnail(metadata);
    }

    private static boolean isThumbnail(Metadata metadata) {
        return "THUMBNAIL".equals(metadata.get(TikaCoreProperties.EMBEDDED_RESOURCE_TYPE));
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
            if (namesItsParts(containers.peek()) || isOutlookAttachment(metadata)) {
                text.appendFlowing(name);
                text.endLine();
            }
        }
        try (TemporaryResources temporary = new TemporaryResources()) {
            TikaInputStream in =
                    TikaInputStream.get(new EntryStream(stream, limits.size(), brake), temporary, metadata);
            // A document within an old Office file, or a mail within a mailbox, comes already opened.
            boolean opened = stream instanceof TikaInputStream given && given.getOpenContainer() != null;
            parse(opened ? (TikaInputStream) stream : in, metadata, Omissions.part(name));
            // Only the outermost title has a property of its own, and a mail's subject is in no other place.
            text.endLine();
            text.appendFlowing(CollectedText.oneLine(new DocumentProperties(metadata).title()));
        } catch (IOException | SAXException | TikaException | RuntimeException e) {
            brake.check();
            omissions.add(Omissions.part(name), UnusableFileException.of(e).reason());
        }
        text.endLine();
    }

    // People name archive entries and attachments; "image1.png" within a document is of no interest.
    private static boolean namesItsParts(@Nullable Parser container) {
        return container != null && container.getClass().getPackageName().matches(".*\\.(pkg|mail|pst)");
    }

    private static boolean isOutlookAttachment(Metadata metadata) {
        return metadata.get("mapi:attach:long-file-name") != null || metadata.get("mapi:attach:file-name") != null;
    }

    private static boolean isArchive(Parser parser) {
        return parser instanceof PackageParser;
    }
}
