package io.github.lucenemapper.search.text;

import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.support.Internal;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A typed text with its parsed form. {@code allWords()} and {@code prefix()} are already worked into the tree.
 *
 * @param typos whether the {@link TextNode.Words} that are not excluded also match their misspellings
 */
@Internal
public record TextRequest(String text, TextNode root, boolean typos) {

    /** The steps of a search that change how its text is read. */
    public enum Option {
        ALL_WORDS,
        TYPOS,
        PREFIX
    }

    /**
     * Parses any text; there are no syntax errors.
     *
     * @param searched tells whether a name before a colon is a property that this search looks in
     * @throws InvalidQueryException if the text is past the limits
     */
    public static TextRequest parse(String text, Set<Option> options, Predicate<String> searched, SearchLimits limits) {
        limits.checkLength("The search text", text);
        TextNode root = new SearchBoxParser(text, options, limits).parse(new SearchBoxLexer(text, searched).lexemes());
        return new TextRequest(text, root, options.contains(Option.TYPOS));
    }
}
