package io.github.lucenemapper.demo.search;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.constraints.Min;
import java.util.List;
import org.hibernate.validator.constraints.Range;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.PageRequest;

/** The whole state of a search, as the parameters of its URL give it. Pages count from 1; years are inclusive. */
record SearchRequest(
        @Nullable String q,
        @Nullable Kind kind,
        @Nullable Boolean meaning,
        @Nullable String author,
        @Nullable String authorSearch,
        @Nullable String language,
        @Nullable Integer from,
        @Nullable Integer to,
        @Nullable Order sort,

        @Min(value = 1, message = "Pages count from 1.") @Nullable
        Integer page,

        @Range(min = 1, max = 100, message = "Ask for {min} to {max} results.") @Nullable
        Integer size) {

    private static final int DEFAULT_SIZE = 10;

    boolean byMeaning() {
        return Boolean.TRUE.equals(meaning);
    }

    boolean filtersBooks() {
        return author != null || language != null || from != null || to != null;
    }

    List<String> languageCodes() {
        return language == null ? List.of() : List.of(language.split(",", -1));
    }

    Kind searched() {
        Kind asked = requireNonNullElse(kind, Kind.ALL);
        return asked == Kind.ALL && filtersBooks() ? Kind.BOOKS : asked;
    }

    Order order() {
        return requireNonNullElse(sort, Order.BEST);
    }

    PageRequest pageable() {
        return PageRequest.of(requireNonNullElse(page, 1) - 1, requireNonNullElse(size, DEFAULT_SIZE));
    }

    /** Returns the address of this search. */
    SearchUrl url() {
        return SearchUrl.HOME
                .with("q", q)
                .with("kind", kind == null ? null : kind.parameter())
                .with("meaning", byMeaning() ? true : null)
                .with("author", author)
                .with("authorSearch", authorSearch)
                .with("language", language)
                .with("from", from)
                .with("to", to)
                .with("sort", sort == null ? null : sort.parameter())
                .with("size", size);
    }
}
