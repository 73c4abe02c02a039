package io.github.lucenemapper.repository;

import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.IncorrectResultSizeDataAccessException;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.Window;
import org.springframework.data.support.PageableExecutionUtils;

/**
 * The matches of a search, cut at a limit, in the containers that Spring Data methods return. A page is taken from
 * within the limit.
 *
 * @param <T> what the search finds
 * @param <E> what the containers hold: the same, or its hits
 */
final class RepositoryResults<T, E> {

    private final Search<T> search;
    private final Limit limit;
    private final Function<SearchHit<T>, E> element;
    private final Function<Search<T>, Stream<E>> everything;
    private final boolean distinct;

    private RepositoryResults(
            Search<T> search,
            Limit limit,
            Function<SearchHit<T>, E> element,
            Function<Search<T>, Stream<E>> everything,
            boolean distinct) {
        this.search = search;
        this.limit = limit;
        this.element = element;
        this.everything = everything;
        this.distinct = distinct;
    }

    static <T> RepositoryResults<T, T> objects(Search<T> search, Limit limit) {
        return new RepositoryResults<>(search, limit, SearchHit::content, Search::stream, false);
    }

    /** Equal projections count once. The index cannot tell which those are, so it is read from the first match on. */
    static <T> RepositoryResults<T, T> distinct(Search<T> search, Limit limit) {
        return new RepositoryResults<>(
                search, limit, SearchHit::content, all -> all.stream().distinct(), true);
    }

    static <T> RepositoryResults<T, SearchHit<T>> hits(Search<T> search, Limit limit) {
        return new RepositoryResults<>(search, limit, hit -> hit, all -> all.page(Pageable.unpaged()).stream(), false);
    }

    @Nullable
    E one(Pageable pageable) {
        List<E> found = list(PageRequest.of(0, 2, pageable.getSort()));
        if (found.size() > 1) {
            throw new IncorrectResultSizeDataAccessException(1, (int) Math.min(count(), Integer.MAX_VALUE));
        }
        return found.isEmpty() ? null : found.get(0);
    }

    List<E> list(Pageable pageable) {
        try (Stream<E> elements = stream(pageable)) {
            return elements.collect(Collectors.toCollection(ArrayList::new));
        }
    }

    Stream<E> stream(Pageable pageable) {
        Search<T> sorted = search.sort(pageable.getSort());
        if (pageable.isUnpaged() && limit.isUnlimited()) {
            return everything.apply(sorted);
        }
        long from = pageable.isPaged() ? pageable.getOffset() : 0;
        long size = Math.min(pageable.isPaged() ? pageable.getPageSize() : Long.MAX_VALUE, end() - from);
        if (size <= 0) {
            return Stream.empty();
        }
        return distinct
                ? everything.apply(sorted).skip(from).limit(size)
                : sorted.slice(new OffsetPageRequest(from, (int) size)).stream().map(element);
    }

    Page<E> page(Pageable pageable) {
        if (isPagedByIndex(pageable)) {
            return search.page(pageable).map(element);
        }
        return PageableExecutionUtils.getPage(list(pageable), pageable, this::count);
    }

    Slice<E> slice(Pageable pageable) {
        return isPagedByIndex(pageable) ? search.slice(pageable).map(element) : page(pageable);
    }

    /** Here the limit is the size of the window, as it is in the other Spring Data modules. */
    Window<E> window(ScrollPosition position, Pageable pageable) {
        long size = Math.min(pageable.isPaged() ? pageable.getPageSize() : Integer.MAX_VALUE, end());
        if (size == 0) {
            return Window.from(List.of(), index -> position);
        }
        return search.sort(pageable.getSort()).scroll(position, (int) size).map(element);
    }

    private boolean isPagedByIndex(Pageable pageable) {
        return pageable.isPaged() && limit.isUnlimited() && !distinct;
    }

    private long count() {
        if (!distinct) {
            return Math.min(search.count(), end());
        }
        try (Stream<E> elements = everything.apply(search)) {
            return elements.limit(end()).count();
        }
    }

    private long end() {
        return limit.isLimited() ? limit.max() : Long.MAX_VALUE;
    }
}
