package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Internal;

/** What a field of the index is for. The names are part of the storage format. */
@Internal
public enum FieldRole {
    /** Whole values, as keys to filter, sort and facet by. */
    EXACT,
    /** Analyzed text. */
    WORDS,
    /** Places, each a list of longitude and latitude. */
    POINT,
    /** One {@code float[]}. */
    VECTOR,
    /**
     * For collections, nested objects, bytes and JSON, an exact boolean: true when there is content, false when the
     * value is empty, and no value for null.
     */
    PRESENCE,
    /** The keys of a {@link Collation}, only to sort by. */
    COLLATED,
    /**
     * The keys of all values of a map, as {@link KeyTerms}. Searches never name it: to them each {@linkplain
     * FieldSchema#entry entry} is an {@link #EXACT} field.
     */
    ENTRIES;

    /** Tells whether the keys of such a field are indexed, each with a doc value. */
    public boolean hasKeys() {
        return this != WORDS && this != POINT && this != VECTOR;
    }
}
