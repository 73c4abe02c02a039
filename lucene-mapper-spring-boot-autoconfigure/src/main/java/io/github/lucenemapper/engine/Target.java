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
 * @param tenant the objects that exist as far as this search can tell, from which alone it draws words and samples. The
 *     filter includes it.
 */
@Internal
public record Target(
        TypeSchema schema, Filter filter, @Nullable Filter query, List<FieldSchema> textFields, Filter tenant) {

    public Target(TypeSchema schema, Filter filter, @Nullable Filter query, List<FieldSchema> textFields) {
        this(schema, filter, query, textFields, Filter.ALL);
    }

    /** Returns this target within the objects of one tenant. */
    public Target confinedTo(Filter objects) {
        return new Target(schema, Filter.and(List.of(objects, filter)), query, textFields, objects);
    }

    public boolean isConfined() {
        return !(tenant instanceof Filter.All);
    }

    public Target withFilter(Filter other) {
        return new Target(schema, other, query, textFields, tenant);
    }
}
