package io.github.lucenemapper.engine.lucene.store;

import io.github.lucenemapper.support.Quoted;
import io.github.lucenemapper.support.SetupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Gets the folder of {@code lucene.index-path} ready. */
final class IndexFolder {

    /** In lower case: what file systems, file managers and network storage put into a folder unasked. */
    private static final Set<String> SYSTEM_FILES = Set.of(
            "lost+found",
            "system volume information",
            "$recycle.bin",
            "recycler",
            "thumbs.db",
            "ehthumbs.db",
            "desktop.ini",
            "icon\r",
            "__macosx",
            "network trash folder",
            "temporary items",
            "@eadir",
            "@recycle",
            "#recycle",
            "#snapshot",
            "~snapshot");

    private static final Pattern SEGMENTS = Pattern.compile("segments_[0-9a-z]+");

    private IndexFolder() {}

    /** Creates the folder durably if it is absent, and returns its real path. */
    static Path create(Path folder) {
        try {
            Path absolute = folder.toAbsolutePath().normalize();
            Path existing = absolute;
            while (!Files.exists(existing) && existing.getParent() != null) {
                existing = existing.getParent();
            }
            if (!Files.isDirectory(existing)) {
                throw unwritable(folder, existing + " is a file, not a folder", null);
            }
            if (!existing.equals(absolute)) {
                Files.createDirectories(absolute);
            }
            for (Path made = absolute; !made.equals(existing); made = Objects.requireNonNull(made.getParent())) {
                IOUtils.fsync(made.getParent(), true);
            }
            if (!Files.isWritable(absolute)) {
                throw unwritable(folder, "permission is denied, or the file system is read-only", null);
            }
            return absolute.toRealPath();
        } catch (IOException e) {
            throw unwritable(folder, e.toString(), e);
        }
    }

    private static SetupException unwritable(Path folder, String reason, @Nullable Exception cause) {
        return new SetupException(
                "Cannot write to the index folder " + folder + ": " + reason + ".",
                "Set lucene.index-path to a folder that this process may write to.",
                cause);
    }

    /** Returns the names in a folder, in order, without hidden files and others that a user would not count. */
    static List<String> contents(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.startsWith(".") && !SYSTEM_FILES.contains(name.toLowerCase(Locale.ROOT)))
                    .sorted()
                    .toList();
        }
    }

    /** Lucene deletes files whose names look like its own, so an index starts only in a folder that is empty. */
    static void requireIndexOrEmpty(Path folder) throws IOException {
        List<String> names = contents(folder);
        if (names.stream().anyMatch(SEGMENTS.asMatchPredicate())) {
            names.forEach(name -> requireNoCopyOfSegments(folder, name));
            return;
        }
        for (String name : names) {
            if (!name.equals(IndexWriter.WRITE_LOCK_NAME)
                    && !LogFiles.isLog(name)
                    && !name.matches("pending_segments_[0-9a-z]+")) {
                throw new SetupException(
                        "The folder " + folder + " holds no index, but has other files, such as " + Quoted.of(name)
                                + ". No file was changed.",
                        "Set lucene.index-path to an empty or new folder, such as " + folder.resolve("index")
                                + ". If an index was here, its segments file is lost: restore a backup.");
            }
        }
    }

    /** Lucene takes every name that starts so for a commit, and fails on it. */
    private static void requireNoCopyOfSegments(Path folder, String name) {
        if (name.startsWith(IndexFileNames.SEGMENTS) && !SEGMENTS.matcher(name).matches()) {
            throw new SetupException(
                    "The index at " + folder + " cannot be opened beside the file " + Quoted.of(name)
                            + ", which Lucene would take for one of its own. No file was changed.",
                    "Move it out of the folder.");
        }
    }
}
