package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.analysis.Token;
import io.github.lucenemapper.search.text.TextNode;
import io.github.lucenemapper.search.text.TextRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A typed word that may be a misspelling.
 *
 * @param start where it starts in the whole text
 * @param groups the fields that it is looked for in, of every type
 * @param unfinished whether any word that starts with it makes it right
 */
record TypoCandidate(String typed, int start, List<FieldGroup> groups, boolean unfinished) {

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
                        && typed.unfinished()
                        && token.end() == leaf.text().length();
                if (Typos.correctable(token.term()) > 0) {
                    words.add(new TypoCandidate(
                            leaf.text().substring(token.start(), token.end()),
                            leaf.offset() + token.start(),
                            groups,
                            unfinished));
                }
            }
        });
        return words;
    }

    /** Returns the text with the corrections, which are null where a word stays, if that changes it. */
    public static Optional<String> corrected(
            String text, List<TypoCandidate> words, IntFunction<@Nullable String> corrections) {
        StringBuilder corrected = new StringBuilder(text);
        for (int i = words.size() - 1; i >= 0; i--) {
            TypoCandidate word = words.get(i);
            String correction = corrections.apply(i);
            if (correction != null) {
                corrected.replace(word.start, word.start + word.typed.length(), word.inTypedCase(correction));
            }
        }
        return text.contentEquals(corrected)
                ? Optional.empty()
                : Optional.of(corrected.toString().strip());
    }

    /** Tells whether an analyzer knows it, as a stop word or a synonym, so that no object need have it. */
    public boolean isKnown() {
        return groups.stream()
                .map(group -> group.analyzer().read(typed))
                .anyMatch(slots -> slots.isEmpty()
                        || slots.get(0).stopWord()
                        || slots.get(0).readings().size() > 1);
    }

    private String inTypedCase(String word) {
        int[] letters = word.codePoints().map(Character::toLowerCase).toArray();
        if (Character.isUpperCase(typed.codePointAt(0))) {
            letters[0] = Character.toTitleCase(letters[0]);
        }
        return new String(letters, 0, letters.length);
    }
}
