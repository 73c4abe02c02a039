package io.github.lucenemapper.files;

import io.github.lucenemapper.files.extract.Extracted;
import io.github.lucenemapper.files.extract.Extractor;
import io.github.lucenemapper.files.extract.UnusableFileException;
import io.github.lucenemapper.files.extract.UnusableFileException.Kind;
import java.util.Objects;
import java.util.regex.Pattern;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/** What came of reading a file. */
sealed interface Outcome {

    Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
    Pattern INNER_BREAK = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})");

    FoundFile source();

    record Read(FoundFile source, IndexedFile file) implements Outcome {

        /** Returns the failure of this file when the index does not take it, as for lack of heap. */
        Failed refused(InvalidDataAccessApiUsageException refusal) {
            return new Failed(
                    source,
                    Kind.EXHAUSTED,
                    "The index refused it: " + refusal.getMostSpecificCause().getMessage());
        }
    }

    record Failed(FoundFile source, Kind kind, String reason) implements Outcome {}

    /** Returns roughly how many characters this holds in memory. */
    default int weight() {
        return 1000 + (this instanceof Read read ? read.file().content().length() : 0);
    }

    static Outcome of(FoundFile source, Extractor extractor) throws InterruptedException {
        Extracted extracted;
        try {
            extracted = extractor.extract(
                    source.realPath(), source.name(), source.folder().charset().orElse(null));
        } catch (UnusableFileException e) {
            return new Failed(source, e.kind(), e.reason());
        }
        return new Read(
                source,
                new IndexedFile(
                        source.id(),
                        source.folder().name(),
                        source.path(),
                        words(source.path()),
                        Objects.requireNonNullElse(extracted.title(), source.name()),
                        extracted.mediaType(),
                        source.size(),
                        source.modified(),
                        extracted.text(),
                        source.stamp(),
                        extracted.omission(),
                        extracted.author(),
                        extracted.date()));
    }

    /** Turns {@code hr/PayScale_2024.pdf} into {@code hr PayScale 2024 pdf Pay Scale}. */
    private static String words(String path) {
        StringBuilder words = new StringBuilder(WORD_BREAK.matcher(path).replaceAll(" "));
        WORD_BREAK.splitAsStream(path).forEach(word -> {
            String parts = INNER_BREAK.matcher(word).replaceAll(" ");
            if (!parts.equals(word)) {
                words.append(' ').append(parts);
            }
        });
        return words.toString().strip();
    }
}
