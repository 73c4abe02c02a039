package io.github.lucenemapper.engine.lucene.query;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A document, by its number in the whole index, with what it was ordered by. */
record RankedDoc(int doc, List<@Nullable Object> sortValues) {}
