package io.github.lucenemapper.engine.text;

import java.util.Collection;
import java.util.Map;

/** Stands in for an index where only what a clause matches counts, and not how it scores. */
enum EmptyVocabulary implements Vocabulary {
    INSTANCE;

    @Override
    public long documents() {
        return 1;
    }

    @Override
    public long frequency(FieldGroup group, String term) {
        return 0;
    }

    @Override
    public long ownFrequency(FieldGroup group, String term) {
        return 0;
    }

    @Override
    public Map<String, Integer> within(FieldGroup group, Lexicon lexicon, int edits, String word) {
        return Map.of();
    }

    @Override
    public Map<String, Integer> frequencies(FieldGroup group, Collection<String> words) {
        return Map.of();
    }

    @Override
    public Map<String, Integer> startingNear(FieldGroup group, String prefix) {
        return Map.of();
    }

    @Override
    public Map<String, Integer> startingWith(FieldGroup group, String prefix) {
        return Map.of();
    }
}
