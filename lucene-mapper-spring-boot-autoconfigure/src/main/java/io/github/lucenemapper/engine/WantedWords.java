package io.github.lucenemapper.engine;

import java.util.List;

/** Lists the conditions on words that make an object match a filter, which are the ones to highlight. */
final class WantedWords implements Filter.Visitor<List<Filter.OnWords>> {

    private List<Filter.OnWords> of(List<Filter> parts) {
        return parts.stream().flatMap(part -> part.accept(this).stream()).toList();
    }

    @Override
    public List<Filter.OnWords> all(Filter.All filter) {
        return List.of();
    }

    @Override
    public List<Filter.OnWords> none(Filter.None filter) {
        return List.of();
    }

    @Override
    public List<Filter.OnWords> and(Filter.And filter) {
        return of(filter.parts());
    }

    @Override
    public List<Filter.OnWords> or(Filter.Or filter) {
        return of(filter.parts());
    }

    @Override
    public List<Filter.OnWords> not(Filter.Not filter) {
        return List.of();
    }

    @Override
    public List<Filter.OnWords> preferring(Filter.Preferring filter) {
        return of(List.of(filter.required(), filter.preferred()));
    }

    @Override
    public List<Filter.OnWords> boosted(Filter.Boosted filter) {
        return filter.part().accept(this);
    }

    @Override
    public List<Filter.OnWords> exists(Filter.Exists filter) {
        return List.of();
    }

    @Override
    public List<Filter.OnWords> in(Filter.In filter) {
        return List.of();
    }

    @Override
    public List<Filter.OnWords> notIn(Filter.NotIn filter) {
        return List.of();
    }

    @Override
    public List<Filter.OnWords> range(Filter.Range filter) {
        return List.of();
    }

    @Override
    public List<Filter.OnWords> text(Filter.Text filter) {
        return List.of();
    }

    @Override
    public List<Filter.OnWords> fuzzyValue(Filter.FuzzyValue filter) {
        return List.of();
    }

    @Override
    public List<Filter.OnWords> within(Filter.Within filter) {
        return List.of();
    }

    @Override
    public List<Filter.OnWords> anyElement(Filter.AnyElement filter) {
        return filter.condition().accept(this);
    }

    @Override
    public List<Filter.OnWords> nativeQuery(Filter.Native filter) {
        return List.of();
    }

    @Override
    public List<Filter.OnWords> onWords(Filter.OnWords filter) {
        return List.of(filter);
    }
}
