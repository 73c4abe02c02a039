package io.github.lucenemapper.benchmarks.folders;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads the translated messages of gettext's compiled catalogs. */
final class Translations {

    private static final int MAGIC = 0x950412de;

    private Translations() {}

    /** Returns the different messages of a language that are not all ASCII, each on one line. */
    static List<String> of(Path locales, String language) throws IOException {
        Path folder = locales.resolve(language).resolve("LC_MESSAGES");
        Set<String> messages = new TreeSet<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                // The "iso" catalogs are lists of names, mostly foreign ones.
                for (Path file : files.filter(f -> f.getFileName().toString().matches("(?!iso).*\\.mo"))
                        .toList()) {
                    read(Files.readAllBytes(file), messages);
                }
            }
        }
        return List.copyOf(messages);
    }

    private static void read(byte[] catalog, Set<String> messages) {
        ByteBuffer bytes = ByteBuffer.wrap(catalog);
        bytes.order(bytes.getInt(0) == MAGIC ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int table = bytes.getInt(16);
        // The first entry is the catalog's header.
        for (int i = 1; i < bytes.getInt(8); i++) {
            String message = new String(catalog, bytes.getInt(table + 8 * i + 4), bytes.getInt(table + 8 * i), UTF_8);
            if (message.chars().anyMatch(c -> c > 127) && !message.contains("\uFFFD")) {
                messages.add(message.replaceAll("[\\p{Cntrl} ]+", " ").strip());
            }
        }
    }
}
