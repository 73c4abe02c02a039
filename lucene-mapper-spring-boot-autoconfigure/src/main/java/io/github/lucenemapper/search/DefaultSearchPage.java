package io.github.lucenemapper.search;

import com.fasterxml.jackson.annotation.JsonValue;
import io.github.lucenemapper.support.Internal;
import java.time.Duration;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.util.function.SingletonSupplier;

/** The one kind of {@link SearchPage}. It is no {@code PageImpl}, whose JSON Spring Data does not keep stable. */
@Internal
public final class DefaultSearchPage<T> implements SearchPage<T> {

    private final List<SearchHit<T>> hits;
    private final Pageable pageable;
    private final long total;
    private final PageFacets facets;
    private final Duration took;
    private final List<String> ignoredWords;
    private final Supplier<Optional<String>> didYouMean;

    public DefaultSearchPage(
            List<SearchHit<T>> hits,
            Pageable pageable,
            long total,
            PageFacets facets,
            Duration took,
            List<String> ignoredWords,
            Supplier<Optional<String>> didYouMean) {
        this.hits = Collections.unmodifiableList(hits);
        this.pageable = pageable;
        this.total = total;
        this.facets = facets;
        this.took = took;
        this.ignoredWords = ignoredWords;
        this.didYouMean = SingletonSupplier.of(didYouMean)::obtain;
    }

    @Override
    public List<T> objects() {
        return hits.stream().map(SearchHit::content).toList();
    }

    @Override
    public <R> SearchPage<R> mapObjects(Function<? super T, ? extends R> converter) {
        List<SearchHit<R>> converted = hits.stream()
                .map(hit -> hit.<R>withContent(converter.apply(hit.content())))
                .toList();
        return new DefaultSearchPage<>(converted, pageable, total, facets, took, ignoredWords, didYouMean);
    }

    @Override
    public List<FacetCount> facet(String name) {
        return facets.counts(name);
    }

    @Override
    public Map<String, List<FacetCount>> facets() {
        return facets.counts();
    }

    @Override
    public FacetStats stats(String name) {
        return facets.stats(name);
    }

    @Override
    public Duration took() {
        return took;
    }

    @Override
    public List<String> ignoredWords() {
        return ignoredWords;
    }

    @Override
    public Optional<String> didYouMean() {
        return didYouMean.get();
    }

    @Override
    public long getTotalElements() {
        return total;
    }

    @Override
    public int getTotalPages() {
        return pageable.isUnpaged() ? 1 : (int) ((total + getSize() - 1) / getSize());
    }

    @Override
    public int getNumber() {
        return pageable.isPaged() ? pageable.getPageNumber() : 0;
    }

    @Override
    public int getSize() {
        return pageable.isPaged() ? pageable.getPageSize() : hits.size();
    }

    @Override
    public int getNumberOfElements() {
        return hits.size();
    }

    @Override
    public List<SearchHit<T>> getContent() {
        return hits;
    }

    @Override
    public boolean hasContent() {
        return !hits.isEmpty();
    }

    @Override
    public Sort getSort() {
        return pageable.getSort();
    }

    @Override
    public Pageable getPageable() {
        return pageable;
    }

    @Override
    public boolean isFirst() {
        return !hasPrevious();
    }

    @Override
    public boolean isLast() {
        return !hasNext();
    }

    @Override
    public boolean hasNext() {
        return pageable.isPaged() && pageable.getOffset() + pageable.getPageSize() < total;
    }

    @Override
    public boolean hasPrevious() {
        return pageable.hasPrevious();
    }

    @Override
    public Pageable nextPageable() {
        return hasNext() ? pageable.next() : Pageable.unpaged();
    }

    @Override
    public Pageable previousPageable() {
        return hasPrevious() ? pageable.previousOrFirst() : Pageable.unpaged();
    }

    @Override
    public <U> Page<U> map(Function<? super SearchHit<T>, ? extends U> converter) {
        return new PageImpl<>(hits.stream().<U>map(converter).toList(), pageable, total);
    }

    @Override
    public Iterator<SearchHit<T>> iterator() {
        return hits.iterator();
    }

    @JsonValue
    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("content", hits);
        json.put("number", getNumber());
        json.put("size", getSize());
        json.put("totalElements", total);
        json.put("totalPages", getTotalPages());
        json.put("facets", facets.counts());
        if (!facets.stats().isEmpty()) {
            json.put("stats", facets.stats());
        }
        if (!ignoredWords.isEmpty()) {
            json.put("ignoredWords", ignoredWords);
        }
        json.put("tookMillis", took.toMillis());
        return json;
    }

    @Override
    public String toString() {
        return "Page " + (getNumber() + 1) + " of " + getTotalPages() + ", with " + hits.size() + " of " + total
                + " hits";
    }
}
