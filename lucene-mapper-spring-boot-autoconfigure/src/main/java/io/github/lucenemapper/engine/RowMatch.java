package io.github.lucenemapper.engine;

import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row that a search found.
 *
 * @param score NaN unless the plan {@linkplain SearchPlan#scores() scores}
 * @param sortValues one for each of the plan's sort keys
 */
@Internal
public record RowMatch(Row row, float score, List<@Nullable Object> sortValues) {

    public Position position() {
        FieldSchema id = row.schema().idField();
        List<Object> values = new ArrayList<>(1);
        row.schema().forEachValue(id, row, values::add);
        return new Position(sortValues, row.schema().name(), id.key(values.get(0)));
    }
}
