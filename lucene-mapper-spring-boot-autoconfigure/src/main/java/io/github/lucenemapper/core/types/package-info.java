/** Knows an application's mapped classes and their sources, and migrates a type whose class has changed. */
@NullMarked
package io.github.lucenemapper.core.types;

import org.jspecify.annotations.NullMarked;
