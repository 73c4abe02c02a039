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
    }

    /**
     * Words in any order, with their punctuation. It may turn out to hold no word; then it is left out of its group.
     *
     * @param all whether each word is needed, or any
     * @param unfinished whether the last word also stands for the words that start with it
     */
    record Words(String text, int offset, @Nullable String property, boolean all, boolean unfinished) implements Leaf {}

    /** Words in this order. */
    record Phrase(String text, int offset, @Nullable String property) implements Leaf {}

    /**
     * Matches what has every required part and no excluded one. Without required parts it needs one of the optional
     * ones, if there are any. With no part at all it matches nothing.
     */
    record Group(List<TextNode> required, List<TextNode> optional, List<TextNode> excluded) implements TextNode {}

    /** Returns the parts that a match may hold, in the order typed: all but the excluded ones. */
    default List<Leaf> wanted() {
        if (this instanceof Group group) {
            return Stream.concat(group.required().stream(), group.optional().stream())
                    .flatMap(part -> part.wanted().stream())
                    .sorted(Comparator.comparingInt(Leaf::offset))
                    .toList();
        }
        return List.of((Leaf) this);
    }
}
