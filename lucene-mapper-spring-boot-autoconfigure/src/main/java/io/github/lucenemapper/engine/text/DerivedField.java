package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.Internal;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * An index field that is computed from a row and that the schema does not list, so that adding one changes no
 * fingerprint. Both engines index it as exact terms, without frequencies or norms.
 *
 * @param name a stored name, unique within the type. What a released name holds never changes.
 * @param terms gives the terms of a row, each of at most 32,766 bytes in UTF-8. Threads share it.
 */
@Internal
public record DerivedField(String name, BiConsumer<Row, Consumer<String>> terms) {}
