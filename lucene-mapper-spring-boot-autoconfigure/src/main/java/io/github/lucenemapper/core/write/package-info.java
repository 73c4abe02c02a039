/** Takes objects and rows to the engine, singly and in bulk. */
@NullMarked
package io.github.lucenemapper.core.write;

import org.jspecify.annotations.NullMarked;
