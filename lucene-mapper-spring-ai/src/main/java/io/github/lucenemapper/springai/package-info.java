/** Spring AI's {@code VectorStore} on the index, and its {@code EmbeddingModel} as the embedder. */
@NullMarked
package io.github.lucenemapper.springai;

import org.jspecify.annotations.NullMarked;
