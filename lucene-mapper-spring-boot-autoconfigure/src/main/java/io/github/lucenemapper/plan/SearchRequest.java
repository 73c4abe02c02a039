package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.Nearest;
import io.github.lucenemapper.search.Boost;
import io.github.lucenemapper.search.CriteriaNode;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.text.TextRequest;
import io.github.lucenemapper.support.Internal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Sort;

/** The steps of a search, with names and values as the caller gave them. A step changes only the copy that it returns. */
@Internal
public final class SearchRequest {

    public static final SearchRequest EVERYTHING = new SearchRequest();

    @Nullable
    String text;

    List<String> in = List.of();
    Set<TextRequest.Option> options = Set.of();

    @Nullable
    String syntax;

    @Nullable
    Map<String, @Nullable Object> parameters;

    List<CriteriaNode> filters = List.of();

    @Nullable
    Object similarTo;

    @Nullable
    Nearest nearest;

    /** The share of meaning, if the step {@code semantic} was taken. */
    @Nullable
    Double semantic;

    List<Ordering> order = List.of();
    List<Facet> facets = List.of();
    List<Boost> boosts = List.of();
    List<Object> pins = List.of();

    @Nullable
    String distinctBy;

    private SearchRequest() {}

    public SearchRequest text(@Nullable String typed) {
        return with(copy -> copy.text = typed == null || typed.isBlank() ? null : typed);
    }

    public SearchRequest in(List<String> properties) {
        return with(copy -> copy.in = properties);
    }

    public SearchRequest option(TextRequest.Option option) {
        Set<TextRequest.Option> more = EnumSet.of(option);
        more.addAll(options);
        return with(copy -> copy.options = more);
    }

    public SearchRequest syntax(String query, @Nullable Map<String, ? extends @Nullable Object> values) {
        return with(copy -> {
            copy.syntax = query;
            copy.parameters = values == null ? null : new HashMap<>(values);
        });
    }

    public SearchRequest filter(CriteriaNode condition) {
        List<CriteriaNode> parts = condition instanceof CriteriaNode.AllOf all ? all.parts() : List.of(condition);
        return with(copy -> copy.filters = plus(filters, parts));
    }

    /** Returns this very request if none of its filters concerns that property alone. */
    public SearchRequest withoutFiltersOn(String property) {
        List<CriteriaNode> kept = filters.stream()
                .filter(filter -> !CriteriaResolver.isOnlyAbout(filter, property))
                .toList();
        return kept.size() == filters.size() ? this : with(copy -> copy.filters = kept);
    }

    public SearchRequest similarTo(Object id) {
        return with(copy -> copy.similarTo = id);
    }

    public @Nullable Object similarTo() {
        return similarTo;
    }

    public SearchRequest nearest(Nearest neighbours) {
        return with(copy -> copy.nearest = neighbours);
    }

    public SearchRequest semantic(double share) {
        return with(copy -> copy.semantic = share);
    }

    public SearchRequest sort(Sort sort) {
        return sort.isUnsorted()
                ? this
                : thenBy(sort.stream().<Ordering>map(Ordering.ByProperty::new).toList());
    }

    public SearchRequest thenBy(List<Ordering> more) {
        return with(copy -> copy.order = plus(order, more));
    }

    public SearchRequest boost(Boost boost) {
        return with(copy -> copy.boosts = plus(boosts, List.of(boost)));
    }

    public SearchRequest pin(List<Object> ids) {
        return with(copy -> copy.pins = plus(pins, ids));
    }

    public SearchRequest distinctBy(String property) {
        return with(copy -> copy.distinctBy = property);
    }

    public SearchRequest facets(List<Facet> all) {
        return with(copy -> copy.facets = all);
    }

    public List<Facet> facets() {
        return facets;
    }

    private SearchRequest with(Consumer<SearchRequest> change) {
        SearchRequest copy = new SearchRequest();
        copy.text = text;
        copy.in = in;
        copy.options = options;
        copy.syntax = syntax;
        copy.parameters = parameters;
        copy.filters = filters;
        copy.similarTo = similarTo;
        copy.nearest = nearest;
        copy.semantic = semantic;
        copy.order = order;
        copy.facets = facets;
        copy.boosts = boosts;
        copy.pins = pins;
        copy.distinctBy = distinctBy;
        change.accept(copy);
        return copy;
    }

    private static <E> List<E> plus(List<E> first, List<E> second) {
        List<E> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
