package io.github.lucenemapper.core.search;

import io.github.lucenemapper.engine.Nearest;
import io.github.lucenemapper.plan.Ordering;
import io.github.lucenemapper.plan.SearchRequest;
import io.github.lucenemapper.search.Boost;
import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.HighlightOptions;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchInternals;
import io.github.lucenemapper.search.SearchPage;
import io.github.lucenemapper.search.text.TextRequest;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.KeysetScrollPosition;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.springframework.data.geo.Point;

/** Gathers the steps of a search; each end hands them to a new {@link SearchRun}. */
final class DefaultSearch<T> implements Search<T> {

    private final SearchFactory searches;
    private final Class<?> type;
    private final SearchRequest request;
    private final HitOptions<T> presentation;

    DefaultSearch(SearchFactory searches, Class<?> type, SearchRequest request, HitOptions<T> presentation) {
        this.searches = searches;
        this.type = type;
        this.request = request;
        this.presentation = presentation;
    }

    @Override
    public Search<T> text(@Nullable String text) {
        return with(request.text(text));
    }

    @Override
    public Search<T> in(String... properties) {
        return with(request.in(List.of(properties)));
    }

    @Override
    public Search<T> allWords() {
        return with(request.option(TextRequest.Option.ALL_WORDS));
    }

    @Override
    public Search<T> typos() {
        return with(request.option(TextRequest.Option.TYPOS));
    }

    @Override
    public Search<T> forgiving() {
        return with(request.option(TextRequest.Option.FORGIVING));
    }

    @Override
    public Search<T> prefix() {
        return with(request.option(TextRequest.Option.PREFIX));
    }

    @Override
    public Search<T> syntax(String query) {
        return with(request.syntax(given(query, "query"), null));
    }

    @Override
    public Search<T> syntax(String query, Map<String, ? extends @Nullable Object> parameters) {
        return with(request.syntax(given(query, "query"), given(parameters, "map of parameters")));
    }

    @Override
    public Search<T> filter(Criteria criteria) {
        return with(request.filter(SearchInternals.node(given(criteria, "filter"))));
    }

    @Override
    public Search<T> similarTo(Object id) {
        return with(request.similarTo(given(id, "id for similarTo")));
    }

    @Override
    public Search<T> nearest(String property, float[] vector, int k) {
        return with(request.nearest(Nearest.fusedByRank(
                given(property, "property"), given(vector, "vector").clone(), k)));
    }

    @Override
    public Search<T> semantic(double share) {
        return with(request.semantic(share));
    }

    @Override
    public Search<T> sort(Sort sort) {
        return with(request.sort(given(sort, "sort")));
    }

    @Override
    public Search<T> sortByDistance(String property, Point from) {
        return with(
                request.thenBy(List.of(new Ordering.ByDistance(given(property, "property"), given(from, "point")))));
    }

    @Override
    public Search<T> boost(Boost boost) {
        return with(request.boost(given(boost, "boost")));
    }

    @Override
    public Search<T> pin(List<?> ids) {
        List<Object> pinned = new ArrayList<>();
        given(ids, "list of pins").forEach(id -> pinned.add(given(id, "pinned id")));
        return with(request.pin(pinned));
    }

    @Override
    public Search<T> distinctBy(String property) {
        return with(request.distinctBy(given(property, "distinct property")));
    }

    @Override
    public Search<T> highlight(String... properties) {
        return with(presentation.highlighting(List.of(properties), null));
    }

    @Override
    public Search<T> highlight(HighlightOptions options, String... properties) {
        return with(presentation.highlighting(List.of(properties), given(options, "highlight options")));
    }

    @Override
    public Search<T> explain() {
        return with(presentation.explaining());
    }

    @Override
    public Search<T> facet(String property) {
        return facet(Facet.values(property));
    }

    @Override
    public Search<T> facet(Facet facet) {
        String name = given(facet, "facet").name();
        if (request.facets().stream().anyMatch(other -> other.name().equals(name))) {
            throw new InvalidQueryException("This search has a facet " + Quoted.of(name)
                    + " already. Give one of the two another name with named(...).");
        }
        return with(request.facets(
                Stream.concat(request.facets().stream(), Stream.of(facet)).toList()));
    }

    @Override
    public <R> Search<R> as(Class<R> projection) {
        return with(presentation.as(given(projection, "projection"), type));
    }

    @Override
    public SearchPage<T> page(Pageable pageable) {
        return run(request.sort(given(pageable, "pageable").getSort())).page(pageable);
    }

    @Override
    public Slice<SearchHit<T>> slice(Pageable pageable) {
        return run(request.sort(given(pageable, "pageable").getSort())).slice(pageable);
    }

    @Override
    public List<T> list(int max) {
        return run(request).list(max);
    }

    @Override
    public List<SearchHit<T>> hits(int max) {
        return run(request).hits(max);
    }

    @Override
    public long count() {
        return run(request).count();
    }

    @Override
    public Stream<T> stream() {
        return run(request).stream();
    }

    @Override
    public Window<SearchHit<T>> scroll(ScrollPosition position, int size) {
        Map<String, ?> keyset =
                given(position, "scroll position") instanceof KeysetScrollPosition keys ? keys.getKeys() : Map.of();
        return new SearchRun<>(searches, type, request, presentation, keyset).scroll(position, size);
    }

    @Override
    public List<String> suggest(int max) {
        return run(request).suggest(max);
    }

    private SearchRun<T> run(SearchRequest whole) {
        return new SearchRun<>(searches, type, whole, presentation, Map.of());
    }

    private Search<T> with(SearchRequest other) {
        return new DefaultSearch<>(searches, type, other, presentation);
    }

    private <R> Search<R> with(HitOptions<R> other) {
        return new DefaultSearch<>(searches, type, request, other);
    }

    private static <V> V given(@Nullable V value, String what) {
        if (value == null) {
            throw new InvalidQueryException("The " + what + " of a search is null. Pass one, or leave the step out.");
        }
        return value;
    }
}
