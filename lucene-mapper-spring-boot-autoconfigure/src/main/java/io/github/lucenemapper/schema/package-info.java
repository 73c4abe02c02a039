/** What engines see of a type: its schema, its rows, the keys of their values, and their JSON forms. */
@NullMarked
package io.github.lucenemapper.schema;

import org.jspecify.annotations.NullMarked;
