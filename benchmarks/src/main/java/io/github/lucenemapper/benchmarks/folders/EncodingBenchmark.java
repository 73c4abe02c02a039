package io.github.lucenemapper.benchmarks.folders;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import io.github.lucenemapper.files.encoding.Encodings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.apache.tika.detect.DefaultEncodingDetector;
import org.apache.tika.detect.EncodingDetector;
import org.apache.tika.metadata.Metadata;

/** Saves translated messages in legacy encodings, and counts how often each detector gets the very text back. */
public final class EncodingBenchmark {

    private static final int SAMPLES = 40;
    private static final List<Integer> LENGTHS = List.of(20, 100, 2000);

    /** Pairs of a language and an encoding: the common encodings, and then rarer ones that the manual lists. */
    private static final List<String> GROUPS =
            List.of("""
            de:windows-1252 fr:windows-1252 es:windows-1252 pt_BR:windows-1252 sv:windows-1252 it:windows-1252
            pl:windows-1250 pl:ISO-8859-2 cs:windows-1250 cs:ISO-8859-2 hu:windows-1250 tr:windows-1254
            ru:windows-1251 ru:KOI8-R ru:IBM866 ru:ISO-8859-5 bg:windows-1251 uk:windows-1251 el:windows-1253
            el:ISO-8859-7 he:windows-1255 ar:windows-1256 th:x-windows-874 ja:Shift_JIS ja:EUC-JP ko:EUC-KR
            zh_CN:GB18030 zh_TW:Big5""", "de:IBM850 fr:x-MacRoman pl:IBM852 lt:windows-1257 uk:KOI8-U");

    private interface Detector {
        Optional<Charset> detect(byte[] bytes) throws IOException;
    }

    private static final EncodingDetector TIKA = new DefaultEncodingDetector();
    private static final List<Detector> DETECTORS = List.of(
            bytes -> Encodings.detect(new ByteArrayInputStream(bytes), null, null),
            bytes -> Optional.ofNullable(TIKA.detect(new ByteArrayInputStream(bytes), new Metadata())),
            bytes -> Optional.ofNullable(new CharsetDetector().setText(bytes).detect())
                    .map(CharsetMatch::getName)
                    .filter(Charset::isSupported)
                    .map(Charset::forName));

    private EncodingBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path locales = Path.of(arguments.length > 0 ? arguments[0] : "/usr/share/locale");
        System.out.println("Share of texts decoded exactly, by Lucene Mapper / Tika / ICU, at lengths " + LENGTHS);
        for (String group : GROUPS) {
            int[][] total = new int[LENGTHS.size()][DETECTORS.size()];
            int pairs = 0;
            for (String pair : group.split("\\s+", -1)) {
                Charset charset = Charset.forName(pair.substring(pair.indexOf(':') + 1));
                CharsetEncoder encoder = charset.newEncoder();
                List<String> messages = Translations.of(locales, pair.substring(0, pair.indexOf(':'))).stream()
                        .filter(encoder::canEncode)
                        .toList();
                if (messages.size() < SAMPLES) {
                    System.out.println(pair + " has too few messages");
                    continue;
                }
                print(pair, measure(messages, charset, total), SAMPLES);
                pairs++;
            }
            print("All " + pairs, total, pairs * SAMPLES);
        }
    }

    private static int[][] measure(List<String> messages, Charset charset, int[][] total) throws IOException {
        int[][] right = new int[LENGTHS.size()][DETECTORS.size()];
        Random random = new Random(1);
        for (int length = 0; length < LENGTHS.size(); length++) {
            for (int sample = 0; sample < SAMPLES; sample++) {
                byte[] bytes = text(messages, LENGTHS.get(length), random).getBytes(charset);
                String text = new String(bytes, charset);
                for (int detector = 0; detector < DETECTORS.size(); detector++) {
                    if (DETECTORS
                            .get(detector)
                            .detect(bytes)
                            .filter(found -> text.equals(new String(bytes, found)))
                            .isPresent()) {
                        right[length][detector]++;
                        total[length][detector]++;
                    }
                }
            }
        }
        return right;
    }

    /** Returns so many characters of random messages, not all of them ASCII. */
    private static String text(List<String> messages, int length, Random random) {
        StringBuilder text = new StringBuilder();
        while (text.length() < length || text.chars().limit(length).allMatch(c -> c < 128)) {
            if (text.length() >= length) {
                text.setLength(0);
            }
            text.append(messages.get(random.nextInt(messages.size()))).append('\n');
        }
        return text.substring(0, length);
    }

    private static void print(String name, int[][] right, int samples) {
        System.out.printf(Locale.ROOT, "%-20s", name);
        for (int[] atLength : right) {
            for (int count : atLength) {
                System.out.printf(Locale.ROOT, " %5.1f", 100.0 * count / samples);
            }
            System.out.print("  |");
        }
        System.out.println();
    }
}
