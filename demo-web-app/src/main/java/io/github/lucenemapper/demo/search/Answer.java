package io.github.lucenemapper.demo.search;

import io.github.lucenemapper.demo.book.Book;
import io.github.lucenemapper.demo.book.Books;
import io.github.lucenemapper.demo.review.Review;
import io.github.lucenemapper.search.FacetCount;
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
        Map<String, List<FacetCount>> facets) {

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
                page.facets());
    }
}
