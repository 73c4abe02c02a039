package io.github.lucenemapper.engine.lucene.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;

/** The numbered files of the write log in one folder. */
record LogFiles(Path folder) {

    private static final Pattern NAME = Pattern.compile("writes-(\\d{1,18})\\.wal");

    static boolean isLog(String fileName) {
        return NAME.matcher(fileName).matches();
    }

    Path file(long number) {
        return folder.resolve("writes-" + number + ".wal");
    }

    /** Returns the numbers of the files that exist, rising. */
    List<Long> numbers() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> NAME.matcher(file.getFileName().toString()))
                    .filter(Matcher::matches)
                    .map(name -> Long.valueOf(name.group(1)))
                    .sorted()
                    .toList();
        }
    }

    boolean hasContentAfter(long number) throws IOException {
        for (long later : numbers()) {
            if (later > number && Files.size(file(later)) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Deletes all that it can before it reports a failure. */
    void deleteBefore(long number) throws IOException {
        IOUtils.deleteFilesIfExist(numbers().stream()
                .filter(earlier -> earlier < number)
                .map(this::file)
                .toList());
    }
}
