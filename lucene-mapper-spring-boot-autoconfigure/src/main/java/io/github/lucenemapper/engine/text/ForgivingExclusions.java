package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.search.text.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Lets an excluded word keep out what it would find as a part of another word, or with other punctuation: {@code -xm4}
 * excludes WH-1000XM4. What is in quotes is taken literally.
 *
 * @param text all that was typed
 */
record ForgivingExclusions(SearchedType type, String text) implements TypedQuery.WordsRule {

    @Override
    public Clause apply(TextNode.Leaf leaf, Supplier<Clause> literal) {
        Clause asTyped = literal.get();
        List<Chunk> words = Chunk.of(leaf, false);
        boolean eachExcludes = words.size() == 1 || (leaf instanceof TextNode.Words typed && !typed.all());
        if (isQuoted(leaf) || !eachExcludes || asTyped instanceof Clause.None) {
            return asTyped;
        }
        TextNode.Words finished = new TextNode.Words(leaf.text(), leaf.offset(), leaf.property(), true, false);
        List<Clause> forms = new ArrayList<>(List.of(asTyped));
        for (FieldGroup group : type.groups(leaf.property())) {
            ForgivingWords read = new ForgivingWords(group, EmptyVocabulary.INSTANCE, finished, words, false);
            words.stream()
                    .filter(word -> !word.compact().isEmpty() && !read.drops(word))
                    .forEach(word -> forms.add(read.otherForms(word)));
        }
        return Clause.any(forms);
    }

    @Override
    public TypedQuery.WordsRule forExclusions() {
        return this;
    }

    private boolean isQuoted(TextNode.Leaf leaf) {
        return leaf.offset() > 0 && "\"“”„".indexOf(text.charAt(leaf.offset() - 1)) >= 0;
    }
}
