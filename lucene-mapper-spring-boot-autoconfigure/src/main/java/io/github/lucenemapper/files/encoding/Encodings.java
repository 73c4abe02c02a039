package io.github.lucenemapper.files.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.lucenemapper.support.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the encoding of text. Evidence counts in this order: a byte-order mark, bytes that can only be Unicode, the
 * user's setting, and last the most likely reading, with a head start for what the file declares. Declarations come
 * last because they go stale when an editor saves a page in another encoding.
 */
@Internal
public final class Encodings {

    private static final int HEAD = 4096;

    // UTF-32LE comes before UTF-16LE, whose mark begins its own.
    private static final List<Charset> MARKED =
            List.of(UTF_8, WideText.UTF_32LE, WideText.UTF_32BE, UTF_16LE, UTF_16BE, Charset.forName("GB18030"));

    private Encodings() {}

    /**
     * Reads the stream, to its end if need be, and leaves it open. A byte-order mark decodes to U+FEFF in the result.
     *
     * @param declared the label that the file or its container gives, which may be nonsense
     * @param configured the user's setting
     * @return nothing when the bytes are not text in any known encoding
     */
    public static Optional<Charset> detect(InputStream in, @Nullable String declared, @Nullable Charset configured)
            throws IOException {
        byte[] head = in.readNBytes(HEAD);
        Optional<Charset> unicode = evident(head);
        if (unicode.isPresent()) {
            return unicode;
        }
        if (configured != null && !readsAscii(configured)) {
            return Optional.of(configured);
        }
        boolean binary = WideText.isBinary(head);
        ByteSurvey survey = ByteSurvey.of(head, binary ? InputStream.nullInputStream() : in);
        if (survey.escapes() != null) {
            return Optional.of(survey.escapes());
        }
        if (binary) {
            return Optional.empty();
        }
        if (survey.isUtf8()) {
            return Optional.of(UTF_8);
        }
        if (configured != null) {
            return Optional.of(configured);
        }
        byte[] sample = survey.sample();
        Decoding legacy = CodePages.likeliest(sample, survey.asciiLetters(), named(declared));
        // A few words of Chinese or Japanese in UTF-16 can do without a single control byte.
        Decoding wide = WideText.likeliest(head);
        double legacyCost = legacy.cost() + Language.ASCII * (head.length - sample.length);
        Decoding best = head.length < HEAD && wide.plausible() && wide.cost() < legacyCost ? wide : legacy;
        return best.plausible() ? Optional.of(best.charset()) : Optional.empty();
    }

    /** Opens text in the encoding that was detected. Closing the reader closes the stream. */
    public static Reader reader(InputStream in, Charset charset) {
        return charset.equals(UTF_8) ? new MixedUtf8Reader(in) : new InputStreamReader(in, charset);
    }

    /** Returns the form of Unicode that the start of a file shows, by a byte-order mark or by wide characters. */
    public static Optional<Charset> evident(byte[] head) {
        String start = new String(head, 0, Math.min(head.length, 4), ISO_8859_1);
        return MARKED.stream()
                .filter(charset -> start.startsWith(new String("\uFEFF".getBytes(charset), ISO_8859_1)))
                .findFirst()
                .or(() -> WideText.evident(head));
    }

    /** Resolves a label as browsers do: to the superset that files with this label are really written in. */
    private static @Nullable Charset named(@Nullable String label) {
        if (label == null) {
            return null;
        }
        try {
            Charset charset = Charset.forName(
                    switch (Charset.forName(label.strip()).name().toLowerCase(Locale.ROOT)) {
                        case "us-ascii" -> "UTF-8";
                        case "iso-8859-1" -> "windows-1252";
                        case "iso-8859-9" -> "windows-1254";
                        case "gb2312", "gbk" -> "GB18030";
                        case "shift_jis" -> "windows-31j";
                        case "euc-kr" -> "x-windows-949";
                        case "big5" -> "x-windows-950";
                        case "tis-620" -> "x-windows-874";
                        default -> label.strip();
                    });
            return readsAscii(charset) && !charset.equals(UTF_8) ? charset : null;
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    private static boolean readsAscii(Charset charset) {
        return new String("<a z>".getBytes(ISO_8859_1), charset).equals("<a z>");
    }
}
