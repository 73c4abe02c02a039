package io.github.lucenemapper.search;

import io.github.lucenemapper.support.Quoted;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.data.domain.Page;

/**
 * One page of hits, with the exact total and the facets of all matches. Jackson writes it as plain JSON, with the
 * members {@code content}, {@code number}, {@code size}, {@code totalElements}, {@code totalPages}, {@code facets} and
 * {@code tookMillis}.
 */
public interface SearchPage<T> extends Page<SearchHit<T>> {

    /** Returns the content of each hit. */
    List<T> objects();

    /** Returns this page with each object converted. Unlike {@link #map}, it keeps scores, highlights and facets. */
    <R> SearchPage<R> mapObjects(Function<? super T, ? extends R> converter);

    /**
     * Returns the counts of a facet, by its property or the {@linkplain Facet#named name} that it was given.
     *
     * @throws InvalidQueryException if the search did not ask for that facet
     */
    List<FacetCount> facet(String name);

    /** Returns the counts of every facet by name, in the order in which they were asked for. */
    Map<String, List<FacetCount>> facets();

    /**
     * Returns the result of {@link Facet#stats}, by its property or the {@linkplain Facet#named name} that it was given. In
     * JSON, a page with statistics has them by name in one more member, {@code stats}.
     *
     * @throws InvalidQueryException if the search did not ask for them
     */
    default FacetStats stats(String name) {
        throw new InvalidQueryException("This page has no statistics " + Quoted.of(name) + ".");
    }

    Duration took();

    /** Returns the text with its misspellings mended, if it has any. The first call does the work. */
    Optional<String> didYouMean();

    /**
     * Returns the words, as typed, that a {@linkplain Search#forgiving() forgiving} search dropped because no object has
     * them together with the others. It is empty when every word counted.
     */
    default List<String> ignoredWords() {
        return List.of();
    }
}
