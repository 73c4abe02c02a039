/** An English embedding model that runs in the application, with no network. */
@NullMarked
package io.github.lucenemapper.semantic;

import org.jspecify.annotations.NullMarked;
