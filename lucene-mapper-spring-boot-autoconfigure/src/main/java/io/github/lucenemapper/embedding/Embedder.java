package io.github.lucenemapper.embedding;

import java.util.List;

/**
 * Turns texts into vectors whose cosine says how alike the texts are in meaning. Declare one as a bean to serve every
 * {@code @FullText(semantic = true)} property. Several threads call it at once.
 */
public interface Embedder {

    /**
     * Names the model, with its version. The name is recorded in the index, and when it changes, every text is embedded
     * again.
     */
    String model();

    /** Returns the length of every vector, from 1 to 4,096. */
    int dimensions();

    /** Returns one vector for each text, in order. It gets up to 32 texts, none blank or over 8,000 characters. */
    List<float[]> embedDocuments(List<String> texts);

    /** Returns the vector of a text that someone searches for. */
    float[] embedQuery(String text);
}
