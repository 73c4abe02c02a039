package io.github.lucenemapper.files;

import java.nio.file.Path;
import java.time.Instant;

/**
 * A file as the walk saw it.
 *
 * @param path relative to the folder, with {@code /}
 * @param stamp differs whenever reading the file again could give another result. Its first word is the revision of
 *     the extraction
 */
record FoundFile(Folder folder, String path, Path realPath, long size, Instant modified, String stamp) {

    String id() {
        return IndexedFile.idOf(folder.name(), path);
    }

    /** Tells whether the file is as it was at another stamp, though an earlier release may have read it then. */
    boolean isUnchangedSince(String earlier) {
        return stamp.substring(stamp.indexOf(' ')).equals(earlier.substring(earlier.indexOf(' ')));
    }

    String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
