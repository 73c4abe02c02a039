package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.support.Internal;

/** One of the lists of terms that the index keeps for a field of words. */
@Internal
public enum Lexicon {
    /** What the analyzer indexes: stems, and no stop words. */
    TERMS,
    /** Whole words, with their spelling folded. None is stemmed or dropped. */
    WORDS,
    /** The {@link WordForms}: joined words and the parts of words. An index of format 1 has none. */
    FORMS,
    /** The {@link ValueKeys} of short values. An index of format 1 has none. */
    KEYS
}
