/** The one way by which rows are read from an engine, or deleted from it. */
@NullMarked
package io.github.lucenemapper.core.gateway;

import org.jspecify.annotations.NullMarked;
