/** Turns what a caller asked for into a plan: it resolves names, converts values, and words the errors. */
@NullMarked
package io.github.lucenemapper.plan;

import org.jspecify.annotations.NullMarked;
