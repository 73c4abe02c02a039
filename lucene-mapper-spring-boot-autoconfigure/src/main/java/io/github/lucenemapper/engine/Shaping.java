package io.github.lucenemapper.engine;

import io.github.lucenemapper.support.Internal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a search does with its matches, beyond finding and sorting them. An engine applies the parts in the order in
 * which they stand here.
 *
 * @param only by type name, what a match must also meet. Unlike a target's filter, it does not change which vectors are
 *     the nearest.
 * @param besides by type name, what matches too, whatever the words. It adds nothing to a score.
 * @param distinct keeps only the first match, in the plan's order, of each key of a field; matches without a key all
 *     stay. The total counts what is kept, and facets count every match.
 */
@Internal
public record Shaping(
        Map<String, Filter> only,
        Map<String, Filter> besides,
        BoostSet boosts,
        @Nullable Distinct distinct) {

    public static final Shaping NONE = new Shaping(Map.of(), Map.of(), BoostSet.NONE, null);

    /** Names an exact field with one value at most. Some targets may lack it; all that have it agree on its keys. */
    public record Distinct(String field, boolean numericKeys) {

        /** Returns the sort key whose value is a match's key. */
        public SortKey.Field asSortKey() {
            return new SortKey.Field(field, numericKeys, false, false, false, null);
        }
    }

    public Shaping withBesides(Map<String, Filter> other) {
        return new Shaping(only, other, boosts, distinct);
    }

    public Shaping withBoosts(BoostSet other) {
        return new Shaping(only, besides, other, distinct);
    }
}
