package io.github.lucenemapper.demo.search;

import io.github.lucenemapper.demo.book.Book;
import io.github.lucenemapper.demo.book.Books;
import io.github.lucenemapper.demo.review.Review;
import io.github.lucenemapper.search.FacetCount;
import io.github.lucenemapper.search.FacetStats;
import io.github.lucenemapper.search.SearchPage;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One page of results, as the template shows it and as the JSON endpoint sends it. */
record Answer(
        long total,
        int page,
        int pages,
        long tookMillis,
        @Nullable String didYouMean,
        List<String> ignoredWords,
        List<Result> results,
        Map<String, List<FacetCount>> facets,
        @Nullable Years years) {

    /** When the earliest and the latest of the matching books were first published. */
    record Years(int from, int to) {}

    static Answer of(SearchPage<?> page, Books books) {
        List<String> reviewed = page.objects().stream()
                .filter(Review.class::isInstance)
                .map(review -> ((Review) review).bookId())
                .toList();
        Map<String, String> titles =
                books.findAllById(reviewed).stream().collect(Collectors.toMap(Book::getId, Book::getTitle));
        return new Answer(
                page.getTotalElements(),
                page.getNumber() + 1,
                page.getTotalPages(),
                page.took().toMillis(),
                page.didYouMean().orElse(null),
                page.ignoredWords(),
                page.stream().map(hit -> Result.of(hit, titles)).toList(),
                page.facets(),
                page.facets().containsKey("year") ? years(page.stats("years")) : null);
    }

    private static @Nullable Years years(FacetStats stats) {
        return stats.min() instanceof Number from && stats.max() instanceof Number to
                ? new Years(from.intValue(), to.intValue())
                : null;
    }
}
