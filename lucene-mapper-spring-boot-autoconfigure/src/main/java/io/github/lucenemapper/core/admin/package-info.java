/** Rebuilds, exports, imports and statistics of the whole index. */
@NullMarked
package io.github.lucenemapper.core.admin;

import org.jspecify.annotations.NullMarked;
