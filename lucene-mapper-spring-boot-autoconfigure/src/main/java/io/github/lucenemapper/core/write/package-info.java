/** The one pipeline by which rows reach an engine, singly and in bulk. */
@NullMarked
package io.github.lucenemapper.core.write;

import org.jspecify.annotations.NullMarked;
