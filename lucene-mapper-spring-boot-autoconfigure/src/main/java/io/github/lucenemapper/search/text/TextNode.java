package io.github.lucenemapper.search.text;

import io.github.lucenemapper.support.Internal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a person typed, parsed. No engine's syntax is left in it: every text is data, for an analyzer to read. */
@Internal
public sealed interface TextNode {

    /** A part that holds text. */
    sealed interface Leaf extends TextNode {

        String text();

        /** Returns where its text starts in the whole. */
        int offset();

        /** Returns the one property to look in, as it was typed, or null for all that are searched. */
        @Nullable
        String property();

        @Override
        default List<Leaf> wanted() {
            return List.of(this);
        }
    }

    /**
     * Words in any order, with their punctuation. It may turn out to hold no word; then it is left out of its group.
     *
     * @param all whether each word is needed, or any
     * @param unfinished whether the last word also stands for the words that start with it
     */
    record Words(String text, int offset, @Nullable String property, boolean all, boolean unfinished) implements Leaf {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.words(this);
        }
    }

    /** Words in this order. */
    record Phrase(String text, int offset, @Nullable String property) implements Leaf {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.phrase(this);
        }
    }

    /**
     * Matches what has every required part and no excluded one. Without required parts it needs one of the optional
     * ones, if there are any. With no part at all it matches nothing.
     */
    record Group(List<TextNode> required, List<TextNode> optional, List<TextNode> excluded) implements TextNode {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.group(this);
        }

        @Override
        public List<Leaf> wanted() {
            return Stream.concat(required.stream(), optional.stream())
                    .flatMap(part -> part.wanted().stream())
                    .sorted(Comparator.comparingInt(Leaf::offset))
                    .toList();
        }
    }

    /** Returns the parts that a match may hold, in the order typed: all but the excluded ones. */
    List<Leaf> wanted();

    <R> R accept(Visitor<R> visitor);

    /** Has a method for each kind of node, so that a new kind does not compile until all its readers know it. */
    interface Visitor<R> {

        R words(Words words);

        R phrase(Phrase phrase);

        R group(Group group);
    }
}
