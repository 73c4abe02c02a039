package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.support.Internal;

/** One of the lists of terms that the index keeps for a field of words. */
@Internal
public enum Lexicon {
    /** What the analyzer indexes: stems, and no stop words. */
    TERMS,
    /** Whole words, with their spelling folded. None is stemmed or dropped. */
    WORDS
}
