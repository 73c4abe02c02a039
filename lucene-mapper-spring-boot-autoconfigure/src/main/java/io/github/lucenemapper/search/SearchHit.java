package io.github.lucenemapper.search;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** One match: the object, and what the search found out about it. Jackson writes it as plain JSON. */
@JsonPropertyOrder({"content", "score", "type", "highlights", "explanation"})
public final class SearchHit<T> {

    private final T content;
    private final float score;
    private final String type;
    private final Map<String, List<String>> highlights;
    private final List<String> explanation;
    private final BiFunction<String, String, List<String>> highlighter;

    SearchHit(
            T content,
            float score,
            String type,
            Map<String, List<String>> highlights,
            List<String> explanation,
            BiFunction<String, String, List<String>> highlighter) {
        this.highlighter = highlighter;
        this.content = content;
        this.score = score;
        this.type = type;
        this.highlights = highlights;
        this.explanation = explanation;
    }

    @JsonProperty
    public T content() {
        return content;
    }

    /** Returns how well this hit matches beside the others of its search; 0 when the search only filters. */
    @JsonProperty
    public float score() {
        return score;
    }

    /** Returns the name of the object's type in the index, which is its simple class name unless it was given one. */
    @JsonProperty
    public String type() {
        return type;
    }

    /**
     * Returns HTML-escaped fragments of a property with {@code <mark>} around the matches, or the start of its text
     * when nothing in it matches. The list is empty when the property has no text or was not named in {@link
     * Search#highlight}.
     */
    public List<String> highlights(String property) {
        return highlights.getOrDefault(property, List.of());
    }

    /**
     * Returns fragments of a text that the caller supplies, marked as that property would be. This is the way to
     * highlight a property that is not stored; it need not be named in {@link Search#highlight}.
     */
    public List<String> highlights(String property, String text) {
        return highlighter.apply(property, text);
    }

    /** Returns the fragments of every highlighted property. */
    @JsonProperty
    public Map<String, List<String>> highlights() {
        return Collections.unmodifiableMap(highlights);
    }

    /**
     * Returns lines on why this hit has its score, or none unless the search had the step {@link Search#explain()}. They
     * are plain text that repeats typed words, so escape them in a page. Their wording may change in any release.
     */
    @JsonProperty
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public List<String> explanation() {
        return explanation;
    }

    <R> SearchHit<R> withContent(R other) {
        return new SearchHit<>(other, score, type, highlights, explanation, highlighter);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SearchHit<?> that
                && content.equals(that.content)
                && Float.compare(score, that.score) == 0
                && type.equals(that.type)
                && highlights.equals(that.highlights)
                && explanation.equals(that.explanation);
    }

    @Override
    public int hashCode() {
        return Objects.hash(content, score, type, highlights, explanation);
    }

    @Override
    public String toString() {
        return "SearchHit[" + content + ", score " + score + "]";
    }
}
