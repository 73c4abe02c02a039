package io.github.lucenemapper.files.extract;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.tika.extractor.EmbeddedDocumentExtractor;
import org.apache.tika.io.TemporaryResources;
import org.apache.tika.io.TikaInputStream;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.apache.tika.mime.MediaType;
import org.apache.tika.parser.ParseContext;
import org.apache.tika.parser.Parser;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/**
 * Cuts an mbox file into its mails, byte for byte. Tika's own parser passes them through windows-1252, which loses
 * letters of 8-bit mail, and starts a new mail at any line that begins with "From ".
 */
final class MailboxParser implements Parser {

    static final MediaType TYPE = MediaType.application("mbox");

    private static final long serialVersionUID = 1L;
    private static final int LONGEST_LINE = 8192;
    private static final Pattern SEPARATOR = Pattern.compile("From (-?\\s*|\\S*+ .*\\d:\\d\\d.*\\d{4}.*\\s*)");

    @Override
    public Set<MediaType> getSupportedTypes(ParseContext context) {
        return Set.of(TYPE);
    }

    @Override
    public void parse(InputStream stream, ContentHandler handler, Metadata metadata, ParseContext context)
            throws IOException, SAXException {
        InputStream in = new BufferedInputStream(stream);
        try (TemporaryResources temporary = new TemporaryResources()) {
            Path mail = temporary.createTempFile();
            for (boolean more = true; more; ) {
                more = copyMail(in, mail);
                if (Files.size(mail) > 0) {
                    Metadata part = new Metadata();
                    part.set(TikaCoreProperties.CONTENT_TYPE_USER_OVERRIDE, "message/rfc822");
                    try (InputStream bytes = TikaInputStream.get(mail)) {
                        context.get(EmbeddedDocumentExtractor.class).parseEmbedded(bytes, handler, part, false);
                    }
                }
            }
        }
    }

    /** Copies up to the next separator, and tells whether there was one. */
    private static boolean copyMail(InputStream in, Path mail) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(mail))) {
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            for (int b = in.read(); b >= 0; b = in.read()) {
                line.write(b);
                if (b == '\n' || line.size() == LONGEST_LINE) {
                    if (SEPARATOR
                            .matcher(line.toString(StandardCharsets.ISO_8859_1))
                            .matches()) {
                        return true;
                    }
                    line.writeTo(out);
                    line.reset();
                }
            }
            line.writeTo(out);
            return false;
        }
    }
}
