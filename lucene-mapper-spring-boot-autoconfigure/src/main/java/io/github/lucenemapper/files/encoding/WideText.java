package io.github.lucenemapper.files.encoding;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Recognises UTF-16 and UTF-32 that have no byte-order mark, in any script, and tells them from binary data. */
final class WideText {

    static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    static final Charset UTF_32BE = Charset.forName("UTF-32BE");

    private static final double RARITY = 5;
    private static final double MOST_PER_CHARACTER = 10.5;

    private WideText() {}

    /** Returns the wide encoding that explains the control bytes among these, if there are any and one does. */
    static Optional<Charset> evident(byte[] head) {
        if (controls(head, head.length) == 0) {
            return Optional.empty();
        }
        double narrow = 0;
        for (byte b : head) {
            narrow += isControl(b) ? 20 : b < 0 ? 4 : Language.ASCII;
        }
        Decoding wide = likeliest(head);
        return wide.plausible() && wide.cost() < narrow ? Optional.of(wide.charset()) : Optional.empty();
    }

    /** Tells whether there are more control bytes than stray ones; zeros that pad the end do not count. */
    static boolean isBinary(byte[] head) {
        int length = head.length;
        while (length > 0 && head[length - 1] == 0) {
            length--;
        }
        return controls(head, length) > 2 + length / 25;
    }

    static Decoding likeliest(byte[] head) {
        return Stream.of(UTF_16LE, UTF_16BE, UTF_32LE, UTF_32BE)
                .map(charset -> read(head, charset))
                .min(Comparator.comparingDouble(Decoding::cost))
                .orElseThrow();
    }

    private static Decoding read(byte[] head, Charset charset) {
        int[] text = new String(head, charset).codePoints().toArray();
        double cost = 0;
        int page = -1;
        for (int c : text) {
            if (c < 0x80) {
                cost += isControl(c) ? 40 : Language.ASCII;
            } else {
                cost += cost(c, page);
                page = c >> 7;
            }
        }
        return new Decoding(charset, cost + RARITY, cost <= MOST_PER_CHARACTER * text.length);
    }

    // An alphabet stays within one small page of Unicode, and ideographs within the few thousand that are in use.
    private static double cost(int c, int previousPage) {
        int type = Character.getType(c);
        if (c == 0xFFFD || type == Character.UNASSIGNED || type == Character.PRIVATE_USE) {
            return 40;
        }
        return c >= 0x3000 && c <= 0xFFFF ? Ideographs.leastCost((char) c) : c >> 7 == previousPage ? 4 : 11;
    }

    private static int controls(byte[] bytes, int length) {
        int count = 0;
        for (int i = 0; i < length; i++) {
            count += isControl(bytes[i]) ? 1 : 0;
        }
        return count;
    }

    // Bell, backspace, the white space and escape are at home in logs and manual pages.
    private static boolean isControl(int c) {
        return c >= 0 && c < ' ' && (c < 0x07 || c > '\r') && c != 0x1B;
    }
}
