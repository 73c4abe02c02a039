/** Runs searches and look-ups by id, and turns the rows that they find into hits. */
@NullMarked
package io.github.lucenemapper.core.search;

import org.jspecify.annotations.NullMarked;
