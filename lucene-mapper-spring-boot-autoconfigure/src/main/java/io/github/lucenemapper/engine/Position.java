package io.github.lucenemapper.engine;

import io.github.lucenemapper.support.Internal;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The place of one match in the order of a search: a value for each {@link SortKey}, its type, and its id's key. */
@Internal
public record Position(List<@Nullable Object> sortValues, String type, Object idKey) {

    /** Returns the order of the positions of a search with these sort keys. */
    public static Comparator<Position> order(List<SortKey> keys) {
        Comparator<Position> bySortValues =
                (first, second) -> SortKey.compare(keys, first.sortValues, second.sortValues);
        return bySortValues.thenComparing(Position::type).thenComparing(Position::idKey, KeyOrder::compare);
    }
}
