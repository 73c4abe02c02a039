package io.github.lucenemapper.engine.lucene.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * One record of the write log: a marker, the payload's length, how much of the file was on disk when the record was
 * written, a CRC-32C, and the payload. The checksum also covers the record's place in the file, so that a payload that
 * happens to contain a record is never taken for one.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LogFrame(long syncedBefore, byte[] payload) {

    static final int MARKER = 0x4C4D574C;
    static final int HEADER = 20;

    private static final int MAX_COPIED = 1 << 16;

    /** Appends the record. A small one takes one system call; a large one is not copied, which could exhaust the heap. */
    void write(RandomAccessFile file, long offset) throws IOException {
        boolean small = payload.length <= MAX_COPIED;
        ByteBuffer start = ByteBuffer.allocate(small ? size() : HEADER)
                .putInt(MARKER)
                .putInt(payload.length)
                .putLong(syncedBefore)
                .putInt(checksum(offset));
        if (small) {
            file.write(start.put(payload).array());
        } else {
            file.write(start.array());
            file.write(payload);
        }
    }

    /** Returns the record at this place, or null if no whole and sound one is there. */
    static @Nullable LogFrame read(RandomAccessFile file, long offset, long fileSize) throws IOException {
        if (fileSize - offset < HEADER) {
            return null;
        }
        ByteBuffer header = ByteBuffer.allocate(HEADER);
        file.seek(offset);
        file.readFully(header.array());
        int marker = header.getInt();
        int length = header.getInt();
        if (marker != MARKER || length < 0 || length > fileSize - offset - HEADER) {
            return null;
        }
        LogFrame frame = new LogFrame(header.getLong(), new byte[length]);
        file.readFully(frame.payload);
        return header.getInt() == frame.checksum(offset) ? frame : null;
    }

    int size() {
        return HEADER + payload.length;
    }

    private int checksum(long offset) {
        CRC32C crc = new CRC32C();
        crc.update(ByteBuffer.allocate(2 * Long.BYTES)
                .putLong(offset)
                .putLong(syncedBefore)
                .flip());
        crc.update(payload);
        return (int) crc.getValue();
    }
}
