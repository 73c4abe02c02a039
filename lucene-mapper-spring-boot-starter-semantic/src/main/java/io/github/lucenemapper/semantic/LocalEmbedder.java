package io.github.lucenemapper.semantic;

import ai.onnxruntime.OrtException;
import io.github.lucenemapper.embedding.Embedder;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.SetupException;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/** Embeds English on this machine's processors. The model is loaded for the first text. */
@Internal
public final class LocalEmbedder implements Embedder, AutoCloseable {

    /** Closing waits for the texts in progress, since freeing the model under them would crash the JVM. */
    private final ReadWriteLock use = new ReentrantReadWriteLock();

    private @Nullable MiniLmModel loaded;
    private boolean closed;

    /** Creates an embedder, which its owner closes. */
    public LocalEmbedder() {}

    @Override
    public String model() {
        return "all-minilm-l6-v2-q";
    }

    @Override
    public int dimensions() {
        return MiniLmModel.DIMENSIONS;
    }

    @Override
    public List<float[]> embedDocuments(List<String> texts) {
        return texts.stream().map(this::embedQuery).toList();
    }

    @Override
    public float[] embedQuery(String text) {
        use.readLock().lock();
        try {
            return load().embed(text);
        } catch (OrtException e) {
            throw new IllegalStateException("ONNX Runtime failed: " + e.getMessage(), e);
        } finally {
            use.readLock().unlock();
        }
    }

    private synchronized MiniLmModel load() {
        if (closed) {
            throw new IllegalStateException("The local model is closed.");
        }
        if (loaded == null) {
            try {
                loaded = new MiniLmModel();
            } catch (IOException | OrtException | LinkageError e) {
                throw new SetupException(
                        "The local model cannot be loaded: " + e,
                        "ONNX Runtime needs Linux with glibc, macOS or Windows, and a temporary folder from which code"
                                + " may run. Elsewhere, declare an Embedder bean of your own.",
                        e);
            }
        }
        return loaded;
    }

    @Override
    public void close() {
        use.writeLock().lock();
        try {
            if (!closed && loaded != null) {
                loaded.close();
            }
        } catch (OrtException e) {
            throw new IllegalStateException("ONNX Runtime failed: " + e.getMessage(), e);
        } finally {
            closed = true;
            use.writeLock().unlock();
        }
    }
}
