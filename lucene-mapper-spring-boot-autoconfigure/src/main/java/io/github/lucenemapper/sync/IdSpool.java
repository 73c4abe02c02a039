package io.github.lucenemapper.sync;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataAccessResourceFailureException;

/** A list of ids that moves to a temporary file when it grows large. For one thread at a time, and it must be closed. */
final class IdSpool implements AutoCloseable {

    private static final int MEMORY_BYTES = 4 << 20;

    private final int memoryBytes;
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private final DataOutputStream out = new DataOutputStream(buffer);
    private @Nullable Path file;
    private long size;

    IdSpool() {
        this(MEMORY_BYTES);
    }

    IdSpool(int memoryBytes) {
        this.memoryBytes = memoryBytes;
    }

    void add(String id) {
        try {
            out.writeUTF(id);
            size++;
            if (buffer.size() >= memoryBytes) {
                spill();
            }
        } catch (IOException e) {
            throw failed(e);
        }
    }

    private void spill() throws IOException {
        if (file == null) {
            file = Files.createTempFile("lucene-mapper-ids", null);
        }
        try (OutputStream end = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
            buffer.writeTo(end);
        }
        buffer.reset();
    }

    /** Gives the ids in their order, {@link Batches#SIZE} at a time. */
    void forEachBatch(Consumer<List<String>> action) {
        try (InputStream spilled = file == null ? InputStream.nullInputStream() : Files.newInputStream(file);
                DataInputStream in = new DataInputStream(new BufferedInputStream(
                        new SequenceInputStream(spilled, new ByteArrayInputStream(buffer.toByteArray()))))) {
            for (long left = size; left > 0; left -= Batches.SIZE) {
                List<String> batch = new ArrayList<>();
                while (batch.size() < Math.min(left, Batches.SIZE)) {
                    batch.add(in.readUTF());
                }
                action.accept(batch);
            }
        } catch (IOException e) {
            throw failed(e);
        }
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw failed(e);
        }
    }

    private static DataAccessException failed(IOException cause) {
        return new DataAccessResourceFailureException(
                "Cannot keep the ids of a comparison in a temporary file: " + cause
                        + ". Set java.io.tmpdir to a folder that this process may write to.",
                cause);
    }
}
