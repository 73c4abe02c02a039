package io.github.lucenemapper.engine.lucene.store;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;

/**
 * Waits for a file that another program holds for a moment, as virus scanners and backup tools do on Windows. It
 * repeats only what the file system refused to begin, so a failed write or fsync, which is a plain
 * {@link IOException}, is never repeated. Lucene itself tries a failed deletion again later.
 */
final class RetryingDirectory extends FilterDirectory {
    private interface FileAccess<T> {
        T run() throws IOException;
    }

    /** The pauses double up to this, and so add up to about four seconds. */
    private static final long LAST_PAUSE_MILLIS = 2048;

    RetryingDirectory(Directory directory) {
        super(directory);
    }

    @Override
    public void rename(String source, String target) throws IOException {
        retrying(() -> {
            in.rename(source, target);
            return true;
        });
    }

    @Override
    public void sync(Collection<String> names) throws IOException {
        retrying(() -> {
            in.sync(names);
            return true;
        });
    }

    @Override
    public IndexInput openInput(String name, IOContext context) throws IOException {
        return retrying(() -> in.openInput(name, context));
    }

    private static <T> T retrying(FileAccess<T> access) throws IOException {
        for (long pause = 1; ; pause *= 2) {
            try {
                return access.run();
            } catch (NoSuchFileException | FileAlreadyExistsException lasting) {
                throw lasting;
            } catch (FileSystemException locked) {
                if (pause > LAST_PAUSE_MILLIS) {
                    throw locked;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
            }
        }
    }
}
