package io.github.lucenemapper.benchmarks.speed;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** A folder of prepared indexes, each merged into one segment so that no figure depends on the luck of flushes. */
record Indexes(Path folder, boolean kept) implements Closeable {

    static Indexes temporary() throws IOException {
        return new Indexes(Files.createTempDirectory("lucene-mapper-speed"), false);
    }

    static Indexes keptIn(Path folder) throws IOException {
        return new Indexes(Files.createDirectories(folder), true);
    }

    /** Returns the folder of a contestant's index of a collection, and builds it unless an earlier run has. */
    Path prepared(String contestant, String collection, Stream<Synset> records) throws IOException {
        Path index = folder.resolve(collection + "-" + contestant);
        if (!Files.exists(index)) {
            Path unfinished = Files.createTempDirectory(folder, "unfinished");
            try (Contestant open = Contestant.open(contestant, unfinished)) {
                open.upsert(records);
                open.merge();
            }
            Files.move(unfinished, index);
        }
        return index;
    }

    static long bytes(Path index) throws IOException {
        try (Stream<Path> files = Files.walk(index)) {
            return files.filter(Files::isRegularFile)
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }

    @Override
    public void close() throws IOException {
        if (!kept) {
            FileSystemUtils.deleteRecursively(folder);
        }
    }
}
