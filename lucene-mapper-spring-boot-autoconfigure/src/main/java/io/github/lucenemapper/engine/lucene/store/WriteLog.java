package io.github.lucenemapper.engine.lucene.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.apache.lucene.util.IOUtils;

/** Appends records to the newest log file. Its caller lets in one thread at a time, except for {@link #size}. */
final class WriteLog implements Closeable {

    private static final Log LOG = LogFactory.getLog(WriteLog.class);

    private final LogFiles files;
    private final Disk disk;
    private final AtomicLong size = new AtomicLong();
    private RandomAccessFile file;
    private Path path;
    private long number;
    private long end;
    private long synced;
    private long firstNeeded;
    private boolean hasLeftovers;

    /** Starts a file after any that the folder holds. */
    WriteLog(LogFiles files, Disk disk) throws IOException {
        this.files = files;
        this.disk = disk;
        this.number = files.numbers().stream().reduce(0L, Math::max) + 1;
        this.path = files.file(number);
        this.file = create(path);
    }

    private RandomAccessFile create(Path next) throws IOException {
        RandomAccessFile created = disk.create(next);
        try {
            disk.syncFolder(files.folder());
            return created;
        } catch (IOException e) {
            IOUtils.closeWhileHandlingException(created);
            throw e;
        }
    }

    /** Returns the place of the next record. */
    long end() {
        return end;
    }

    void append(byte[] payload) throws IOException {
        LogFrame frame = new LogFrame(synced, payload);
        frame.write(file, end);
        end += frame.size();
        size.addAndGet(frame.size());
    }

    void sync() throws IOException {
        if (synced < end) {
            disk.sync(path, file);
            synced = end;
        }
    }

    /** Takes back the records from this place on, so that writes reported as failed do not return at a restart. */
    void truncate(long place) throws IOException {
        file.setLength(place);
        disk.sync(path, file);
    }

    /** Makes sure that later records go to a file with no earlier ones, and returns that file's number. */
    long roll() throws IOException {
        if (end > 0) {
            sync();
            Path nextPath = files.file(number + 1);
            RandomAccessFile next = create(nextPath);
            RandomAccessFile previous = file;
            file = next;
            path = nextPath;
            number++;
            end = 0;
            synced = 0;
            previous.close();
        }
        return number;
    }

    /** Returns the bytes that no commit covers yet. */
    long size() {
        return size.get();
    }

    /** Deletes the files that a commit has made needless, which held this many bytes. Appending may go on meanwhile. */
    void trim(long first, long bytes) {
        firstNeeded = first;
        size.addAndGet(-bytes);
        deleteObsolete();
    }

    /** Tries again what {@link #trim} could not do. The two never run at once. */
    void deleteLeftovers() {
        if (hasLeftovers) {
            deleteObsolete();
        }
    }

    /** No replay reads these files, so one that stays costs only its space. */
    private void deleteObsolete() {
        try {
            files.deleteBefore(firstNeeded);
            hasLeftovers = false;
        } catch (IOException | UncheckedIOException e) {
            if (!hasLeftovers) {
                LOG.warn("Cannot delete an obsolete file of the write log, and will try again later: " + e);
            }
            hasLeftovers = true;
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
