/** Brings the index up to date with any source of truth, by notes, locks and retries. It knows no JPA. */
@NullMarked
package io.github.lucenemapper.sync;

import org.jspecify.annotations.NullMarked;
