package io.github.lucenemapper.engine.lucene.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.util.IOUtils;

/** The file operations that the write log's promises rest on. Tests put a disk that fills or loses power in its place. */
interface Disk {

    Disk REAL = new Disk() {};

    /** Creates a file, whose name is durable only after {@link #syncFolder}. */
    default RandomAccessFile create(Path file) throws IOException {
        if (Files.exists(file)) {
            throw new FileAlreadyExistsException(file.toString());
        }
        // Created and opened in one step, or a virus scanner could lock the new file in between.
        return new RandomAccessFile(file.toFile(), "rw");
    }

    default void sync(Path path, RandomAccessFile file) throws IOException {
        file.getChannel().force(false);
    }

    default void syncFolder(Path folder) throws IOException {
        IOUtils.fsync(folder, true);
    }
}
