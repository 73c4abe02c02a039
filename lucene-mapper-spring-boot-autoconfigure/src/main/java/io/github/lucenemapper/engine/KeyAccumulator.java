package io.github.lucenemapper.engine;

import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.support.Internal;
import java.util.List;

/** Works out a facet from the keys of the matches, in whatever order and portions an engine finds them. */
@Internal
public interface KeyAccumulator {

    /** Takes a key that is the only one of so many matches. */
    void add(FieldSchema field, Object key, long matches);

    /** Takes all keys of one match. */
    void addMatch(FieldSchema field, List<Object> keys);

    FacetResult result();
}
