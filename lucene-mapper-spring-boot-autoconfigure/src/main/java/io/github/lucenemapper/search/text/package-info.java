/** Parses what people type into a search box. */
@NullMarked
package io.github.lucenemapper.search.text;

import org.jspecify.annotations.NullMarked;
