package io.github.lucenemapper.search.text;

import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.support.Internal;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A typed text with its parsed form. {@code allWords()} and {@code prefix()} are already worked into the tree.
 *
 * @param typos whether the {@link TextNode.Words} that are not excluded also match their misspellings
 * @param interpretation null unless the search is forgiving. Then the root is a group of the parts that spaces set apart
 */
@Internal
public record TextRequest(
        String text, TextNode root, boolean typos, @Nullable Interpretation interpretation, Scoring scoring) {

    public TextRequest(String text, TextNode root, boolean typos, @Nullable Interpretation interpretation) {
        this(text, root, typos, interpretation, Scoring.ALL);
    }

    /** The steps of a search that change how its text is read. */
    public enum Option {
        ALL_WORDS,
        TYPOS,
        PREFIX,
        FORGIVING
    }

    /**
     * Parses any text; there are no syntax errors.
     *
     * @param searched tells whether a name before a colon is a property that this search looks in
     * @throws InvalidQueryException if the text is past the limits
     */
    public static TextRequest parse(String text, Set<Option> options, Predicate<String> searched, SearchLimits limits) {
        limits.checkLength("The search text", text);
        boolean forgiving = options.contains(Option.FORGIVING);
        TextNode root =
                new SearchBoxParser(text, options, limits).parse(new SearchBoxLexer(text, options, searched).lexemes());
        return new TextRequest(text, root, options.contains(Option.TYPOS), forgiving ? Interpretation.LITERAL : null);
    }

    public boolean forgiving() {
        return interpretation != null;
    }

    public TextRequest meaning(Interpretation found) {
        return new TextRequest(text, root, typos, found, scoring);
    }

    public TextRequest scoredBy(Scoring other) {
        return new TextRequest(text, root, typos, interpretation, other);
    }

    public List<String> ignoredWords() {
        return interpretation == null
                ? List.of()
                : List.copyOf(interpretation.ignored().values());
    }
}
