package io.github.lucenemapper.engine;

import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.support.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One type that a search covers, and what is asked of it.
 *
 * @param filter must match, and does not score
 * @param query from {@code syntax(...)}: must match, and adds to the score
 * @param textFields the fields in which typed text and {@code similarTo} look; with none, those match nothing here
 */
@Internal
public record Target(
        TypeSchema schema, Filter filter, @Nullable Filter query, List<FieldSchema> textFields) {

    public Target withFilter(Filter other) {
        return new Target(schema, other, query, textFields);
    }
}
