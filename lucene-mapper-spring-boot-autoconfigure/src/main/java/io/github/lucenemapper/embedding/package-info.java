/** Turns texts into vectors, for search by meaning. */
@NullMarked
package io.github.lucenemapper.embedding;

import org.jspecify.annotations.NullMarked;
