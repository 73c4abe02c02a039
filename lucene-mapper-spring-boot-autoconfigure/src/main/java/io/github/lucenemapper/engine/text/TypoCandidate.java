package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.analysis.Token;
import io.github.lucenemapper.search.text.TextNode;
import io.github.lucenemapper.search.text.TextRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A typed word that may be a misspelling.
 *
 * @param place where it stands in the text of its leaf
 * @param groups the fields that it is looked for in, of every type
 * @param unfinished whether any word that starts with it makes it right
 */
record TypoCandidate(TextNode.Leaf leaf, Stretch place, List<FieldGroup> groups, boolean unfinished) {

    /** Returns the words of a text in order, or none if it is so long that it was pasted, not typed. */
    public static List<TypoCandidate> in(TextRequest request, Analyzers analyzers, List<SearchedType> types) {
        Map<TextNode.Leaf, List<Token>> leaves = new LinkedHashMap<>();
        request.root().wanted().forEach(leaf -> leaves.put(leaf, SurfaceForms.words(analyzers.plain(), leaf.text())));
        List<TypoCandidate> words = new ArrayList<>();
        if (leaves.values().stream().mapToInt(List::size).sum() > Typos.MAX_WORDS) {
            return words;
        }
        leaves.forEach((leaf, tokens) -> {
            List<FieldGroup> groups = types.stream()
                    .flatMap(type -> type.groups(leaf.property()).stream())
                    .toList();
            for (Token token : tokens) {
                boolean unfinished = leaf instanceof TextNode.Words typed
                        && (typed.unfinished()
                                || (request.forgiving()
                                        && request.text()
                                                .substring(leaf.offset() + token.end())
                                                .isBlank()))
                        && token.end() == leaf.text().length();
                if (Typos.correctable(token.term()) > 0) {
                    words.add(new TypoCandidate(
                            leaf, new Stretch(leaf.text(), token.start(), token.end()), groups, unfinished));
                }
            }
        });
        return words;
    }

    String typed() {
        return place.words();
    }

    boolean isWithin(Correction correction) {
        return leaf.offset() + place.start() < correction.end() && leaf.offset() + place.end() > correction.start();
    }

    /** Tells whether nothing follows it in its leaf, so that it may have been cut short. */
    boolean isLast() {
        return leaf.text().substring(place.end()).isBlank();
    }

    /** Tells whether an analyzer knows it, as a stop word or a synonym, so that no object need have it. */
    public boolean isKnown() {
        return groups.stream()
                .map(group -> group.analyzer().read(typed()))
                .anyMatch(slots -> slots.isEmpty()
                        || slots.get(0).stopWord()
                        || slots.get(0).readings().size() > 1);
    }
}
