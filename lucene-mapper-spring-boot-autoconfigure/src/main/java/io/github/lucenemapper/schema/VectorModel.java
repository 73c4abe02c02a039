package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Internal;

/** What a schema records of the embedder that makes its vectors. */
@Internal
public record VectorModel(String name, int dimensions) {}
