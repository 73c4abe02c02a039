package io.github.lucenemapper.embedding;

import io.github.lucenemapper.support.Internal;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;

/** The embedder failed. The index itself is in order, and nothing of the batch was written. */
@Internal
public final class EmbeddingFailureException extends DataAccessResourceFailureException {

    private static final long serialVersionUID = 1L;

    EmbeddingFailureException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
