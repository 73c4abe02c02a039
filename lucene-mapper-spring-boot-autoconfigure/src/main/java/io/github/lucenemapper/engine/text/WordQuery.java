package io.github.lucenemapper.engine.text;

import java.util.List;

/**
 * The query for one slot of a typed text.
 *
 * @param terms the typed term and then its variants; empty where the slot is not one term
 * @param holes the dropped words before it
 * @param plain whether it is finished and has no synonyms
 */
record WordQuery(Clause query, int start, int end, int holes, List<String> terms, boolean plain, boolean stopWord) {

    /** Tells whether the query matches one term and nothing else. */
    boolean isOneTerm() {
        return plain && terms.size() == 1;
    }

    WordQuery withQuery(Clause other) {
        return new WordQuery(other, start, end, holes, terms, plain, stopWord);
    }
}
