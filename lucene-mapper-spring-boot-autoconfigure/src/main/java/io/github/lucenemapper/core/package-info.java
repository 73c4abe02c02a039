/** Implements the API of the root package on any engine. */
@NullMarked
package io.github.lucenemapper.core;

import org.jspecify.annotations.NullMarked;
