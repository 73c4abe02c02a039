package io.github.lucenemapper.engine;

import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import org.jspecify.annotations.Nullable;

/** The saving or the deletion of one row. */
@Internal
public record Change(TypeSchema schema, String id, @Nullable Row row) {

    public static Change put(Row row) {
        return new Change(row.schema(), row.id(), row);
    }

    public static Change delete(TypeSchema schema, String id) {
        return new Change(schema, id, null);
    }
}
