package io.github.lucenemapper.embedding;

import io.github.lucenemapper.schema.VectorModel;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import io.github.lucenemapper.support.SetupException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.util.function.SingletonSupplier;

/**
 * The application's {@link Embedder}, found at its first use, with its failures translated and its answers checked.
 * Threads may share it.
 */
@Internal
public final class CheckedEmbedder {

    static final int MAX_TEXTS = 32;
    static final int MAX_TEXT_LENGTH = 8_000;
    private static final int MAX_DIMENSIONS = 4_096;

    private final SingletonSupplier<Embedder> embedder;
    private final SingletonSupplier<VectorModel> model = SingletonSupplier.of(this::describe);

    /** The supplier gives null if the application has no embedder. */
    public CheckedEmbedder(Supplier<@Nullable Embedder> lookUp) {
        embedder = SingletonSupplier.of(() -> {
            Embedder found = lookUp.get();
            if (found == null) {
                throw new SetupException(
                        "Search by meaning needs an Embedder, and the application has none.",
                        "Add the dependency io.github.lucenemapper:lucene-mapper-spring-boot-starter-semantic, which"
                                + " brings a local English model, or declare an Embedder bean.");
            }
            return found;
        });
    }

    public VectorModel model() {
        return model.obtain();
    }

    private VectorModel describe() {
        Embedder found = embedder.obtain();
        String name = found.model();
        int dimensions = found.dimensions();
        if (name == null || name.isBlank() || dimensions < 1 || dimensions > MAX_DIMENSIONS) {
            throw new SetupException(
                    found.getClass().getName() + " has the model " + Quoted.of(name) + " and " + dimensions
                            + " dimensions.",
                    "Return a name from model(), and a number from 1 to " + MAX_DIMENSIONS + " from dimensions().");
        }
        return new VectorModel(name, dimensions);
    }

    public float[] query(String text) {
        return checked(calling(() -> embedder.obtain().embedQuery(cut(text))), "the search text");
    }

    /** Tells whether the embedder works at all, by giving it a word. */
    public boolean answers() {
        try {
            documents(List.of("probe"));
            return true;
        } catch (EmbeddingFailureException e) {
            return false;
        }
    }

    /** Returns one element for each text, which is still to be {@linkplain #checked checked}. */
    List<float[]> documents(List<String> texts) {
        List<float[]> vectors = calling(() -> embedder.obtain().embedDocuments(texts));
        if (vectors == null || vectors.size() != texts.size()) {
            throw new EmbeddingFailureException(
                    name() + " gave " + (vectors == null ? "no" : vectors.size()) + " vectors for " + texts.size()
                            + " texts. Return one for each text, in order.",
                    null);
        }
        return vectors;
    }

    /** Returns the vector, or refuses it in the name of its subject. */
    float[] checked(float @Nullable [] vector, Object subject) {
        String fault = faultOf(vector);
        if (vector == null || fault != null) {
            throw new InvalidDataAccessApiUsageException(name() + " gave " + subject + " " + fault + ". Return "
                    + model().dimensions() + " finite numbers that are not all zero.");
        }
        return vector;
    }

    @Nullable
    String faultOf(float @Nullable [] vector) {
        if (vector == null) {
            return "no vector";
        }
        if (vector.length != model().dimensions()) {
            return "a vector of " + vector.length + " numbers";
        }
        float squares = 0;
        for (float component : vector) {
            squares += component * component;
        }
        if (!Float.isFinite(squares)) {
            return "a vector with a NaN or an infinite length";
        }
        return squares > 0 ? null : "a vector of zeros";
    }

    /** Returns as much of the text as an embedder is given. */
    static String cut(CharSequence text) {
        if (text.length() <= MAX_TEXT_LENGTH) {
            return text.toString();
        }
        boolean splitsPair = Character.isHighSurrogate(text.charAt(MAX_TEXT_LENGTH - 1));
        return text.subSequence(0, splitsPair ? MAX_TEXT_LENGTH - 1 : MAX_TEXT_LENGTH)
                .toString();
    }

    private <T> T calling(Supplier<T> call) {
        String name = name();
        try {
            return call.get();
        } catch (RuntimeException e) {
            throw new EmbeddingFailureException(name + " failed: " + e, e);
        }
    }

    private String name() {
        return "The Embedder " + Quoted.of(model().name());
    }
}
