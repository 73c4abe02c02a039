package io.github.lucenemapper.files.extract;

import java.io.IOException;
import java.io.InputStream;

/** An archive entry or an attachment, held to the limit on a file's size. Closing it leaves the archive open. */
final class EntryStream extends InputStream {

    private final InputStream entry;
    private final long limit;
    private final ParseAbort brake;
    private long count;

    EntryStream(InputStream entry, long limit, ParseAbort brake) {
        this.entry = entry;
        this.limit = limit;
        this.brake = brake;
    }

    @Override
    public int read() throws IOException {
        int b = entry.read();
        advance(b < 0 ? 0 : 1);
        return b;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = entry.read(buffer, offset, length);
        advance(Math.max(read, 0));
        return read;
    }

    private void advance(int bytes) {
        brake.check();
        count += bytes;
        if (count > limit) {
            throw brake.pull(UnusableFileException.overLimit(
                    "A part of it is too large when unpacked", limit, "bytes", "file-size"));
        }
    }
}
