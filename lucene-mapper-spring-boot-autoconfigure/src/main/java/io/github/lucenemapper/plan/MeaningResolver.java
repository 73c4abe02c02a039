package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.Nearest;
import io.github.lucenemapper.engine.ScoreFusion;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.StoredEmbedding;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.text.TextNode;
import io.github.lucenemapper.search.text.TextRequest;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Resolves the step {@code semantic(...)} into the nearest vectors to look for. It serves one execution of a search. */
final class MeaningResolver {

    private final SearchedTypes types;
    private final Function<String, float[]> embedder;

    /** A facet without its own filter plans the search again, and must not embed the text again. */
    private float @Nullable [] embedded;

    MeaningResolver(SearchedTypes types, Function<String, float[]> embedder) {
        this.types = types;
        this.embedder = embedder;
    }

    /**
     * Returns null if meaning has no part in the search.
     *
     * @param typed the text, parsed without the options that make words required
     */
    @Nullable
    Nearest resolve(SearchRequest request, double share, @Nullable TextRequest typed, @Nullable Row similar) {
        check(request, share);
        if (share == 0 || types.models().isEmpty()) {
            return null;
        }
        float[] vector = typed == null ? storedVector(similar) : vectorOf(typed);
        if (vector == null) {
            return null;
        }
        return new Nearest(
                StoredEmbedding.NAME,
                vector,
                ScoreFusion.DEPTH,
                new ScoreFusion(share),
                typed == null ? null : demandsOf(typed));
    }

    private void check(SearchRequest request, double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new InvalidQueryException("semantic(" + share + ") is no share. Pass a number from 0 to 1.");
        }
        if (request.nearest != null) {
            throw new InvalidQueryException("A search takes semantic() or nearest(...), not both. Leave one out.");
        }
        if (request.text != null && request.similarTo != null) {
            throw new InvalidQueryException("semantic() takes a text or similarTo(...), not both. Leave one out.");
        }
        if (!types.models().isEmpty()
                && types.models().stream().allMatch(model -> model.schema().embeddingField() == null)) {
            String names =
                    types.models().stream().map(model -> model.schema().name()).collect(Collectors.joining(", "));
            throw new InvalidQueryException("Cannot search " + names + " by meaning: no property has a vector. Add"
                    + " @FullText(semantic = true) to the properties that say what an object is about.");
        }
    }

    private static float @Nullable [] storedVector(@Nullable Row row) {
        StoredEmbedding stored = row == null || row.schema().embeddingField() == null ? null : StoredEmbedding.in(row);
        return stored == null ? null : stored.vector();
    }

    /** The model reads the words that are wanted, without the operators and what they exclude. */
    private float @Nullable [] vectorOf(TextRequest typed) {
        String wanted =
                typed.root().wanted().stream().map(leaf -> leaf.text().strip()).collect(Collectors.joining(" "));
        if (embedded == null && wanted.codePoints().anyMatch(Character::isLetterOrDigit)) {
            embedded = embedder.apply(wanted);
        }
        return embedded;
    }

    /** Returns what {@code +} and {@code -} demand of every match, or null if they demand nothing. */
    private static @Nullable TextRequest demandsOf(TextRequest typed) {
        if (typed.root() instanceof TextNode.Group group
                && !(group.required().isEmpty() && group.excluded().isEmpty())) {
            return new TextRequest(
                    typed.text(), new TextNode.Group(group.required(), List.of(), group.excluded()), false, null);
        }
        return null;
    }
}
