package io.github.lucenemapper.engine;

import io.github.lucenemapper.support.Internal;

/**
 * Which fields the documents of a type have. Each format adds fields to the one before it and changes nothing else, so
 * a type serves in the format that it was indexed in until it is indexed anew.
 */
@Internal
public enum IndexFormat {
    /** The fields that the schema lists. */
    ONE,
    /** Those, and the derived fields. */
    TWO;

    /** The format of new types, rebuilds and migrations. */
    public static final IndexFormat CURRENT = TWO;

    /** Returns the format with this number. A later one has all the fields of the current one, and counts as that. */
    public static IndexFormat of(int number) {
        return number <= 1 ? ONE : TWO;
    }

    /** Returns the number that is stored. */
    public int number() {
        return switch (this) {
            case ONE -> 1;
            case TWO -> 2;
        };
    }

    public boolean hasDerivedFields() {
        return this != ONE;
    }
}
