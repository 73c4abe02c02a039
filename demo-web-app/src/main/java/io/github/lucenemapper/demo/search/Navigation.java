package io.github.lucenemapper.demo.search;

import io.github.lucenemapper.demo.book.Meaning;
import io.github.lucenemapper.search.FacetCount;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The links around a page of results. Each leads to the same search with one thing changed. */
record Navigation(SearchRequest request, Answer answer, List<FacetCount> countsByType) {

    private static final int NEIGHBOURING_PAGES = 2;

    record Link(String label, SearchUrl url, boolean current, long count) {}

    public List<Link> kinds() {
        return Stream.of(Kind.values())
                .map(kind -> new Link(
                        kind.label(),
                        SearchUrl.HOME
                                .with("q", request.q())
                                .with("meaning", request.meaning())
                                .with("kind", kind == Kind.ALL ? null : kind.parameter()),
                        kind == request.searched(),
                        countsByType.stream()
                                .filter(type -> kind == Kind.ALL
                                        || type.value().equals(kind.type().getSimpleName()))
                                .mapToLong(FacetCount::count)
                                .sum()))
                .toList();
    }

    /** Returns the switch for search by meaning, or null where there is none. */
    public @Nullable Link meaning() {
        if (!Meaning.AVAILABLE || !request.searched().hasBooks()) {
            return null;
        }
        boolean on = request.byMeaning();
        return new Link(
                "Search by meaning: " + (on ? "on" : "off"), request.url().with("meaning", on ? null : true), on, 0);
    }

    public List<Link> orders() {
        return Stream.of(Order.values())
                .filter(order -> order.suits(request.searched()))
                .map(order -> new Link(
                        order.label(), request.url().with("sort", order.parameter()), order == request.order(), 0))
                .toList();
    }

    /** Returns the links that set a filter, under their headings. The link of a filter that is set removes it. */
    public Map<String, List<Link>> facets() {
        Map<String, List<Link>> facets = new LinkedHashMap<>();
        facets.put(
                "Author",
                counts("authors")
                        .map(author -> filter(author.value(), "author", author, request.author()))
                        .toList());
        facets.put("First published", counts("year").map(this::years).toList());
        facets.put("Language", languages());
        // A search among the authors that finds none must keep its field.
        facets.entrySet()
                .removeIf(facet -> facet.getValue().isEmpty()
                        && !(facet.getKey().equals("Author") && request.authorSearch() != null));
        return facets;
    }

    /** Returns a link to remove each filter that is set, which may be too rare to appear among the facets. */
    public List<Link> filters() {
        List<Link> links = new ArrayList<>();
        if (request.author() != null) {
            links.add(new Link(request.author(), request.url().with("author", null), true, 0));
        }
        if (request.from() != null || request.to() != null) {
            links.add(new Link(period(request.from(), request.to()), withYears(null, null), true, 0));
        }
        if (request.language() != null) {
            links.add(new Link(
                    request.languageCodes().stream()
                            .map(Navigation::languageName)
                            .distinct()
                            .collect(Collectors.joining(", ")),
                    request.url().with("language", null),
                    true,
                    0));
        }
        return links;
    }

    public List<Link> pages() {
        int current = Math.min(answer.page(), answer.pages());
        int first = Math.max(1, current - NEIGHBOURING_PAGES);
        return IntStream.rangeClosed(first, Math.min(answer.pages(), first + 2 * NEIGHBOURING_PAGES))
                .mapToObj(page -> new Link(String.valueOf(page), page(page), page == answer.page(), 0))
                .toList();
    }

    public SearchUrl page(int page) {
        return request.url().with("page", page == 1 ? null : page);
    }

    public SearchUrl corrected() {
        return request.url().with("q", answer.didYouMean());
    }

    private Stream<FacetCount> counts(String facet) {
        return answer.facets().getOrDefault(facet, List.of()).stream().filter(value -> value.count() > 0);
    }

    private Link filter(String label, String parameter, FacetCount value, @Nullable String chosen) {
        boolean current = value.value().equals(chosen);
        return new Link(label, request.url().with(parameter, current ? null : value.value()), current, value.count());
    }

    /** Returns what the form for a search among the authors must send again. */
    public Map<String, String> keptByAuthorSearch() {
        return request.url().with("authorSearch", null).parameters();
    }

    public @Nullable String authorSearch() {
        return request.authorSearch();
    }

    /** Joins the codes of one language, such as eng, en-US and en-GB. A book has one code, so their counts add up. */
    private List<Link> languages() {
        Map<String, List<FacetCount>> byName = counts("language")
                .collect(Collectors.groupingBy(
                        code -> languageName(code.value()), LinkedHashMap::new, Collectors.toList()));
        return byName.entrySet().stream()
                .map(language -> language(language.getKey(), language.getValue()))
                .sorted(Comparator.comparingLong(Link::count).reversed())
                .limit(SiteSearch.FACET_VALUES)
                .toList();
    }

    private Link language(String name, List<FacetCount> counts) {
        List<String> codes = counts.stream().map(FacetCount::value).toList();
        boolean current = request.languageCodes().containsAll(codes);
        return new Link(
                name,
                request.url().with("language", current ? null : String.join(",", codes)),
                current,
                counts.stream().mapToLong(FacetCount::count).sum());
    }

    private Link years(FacetCount range) {
        Integer from = range.from() == null ? null : Integer.valueOf(range.from());
        Integer to = range.to() == null ? null : Integer.parseInt(range.to()) - 1;
        boolean current = Objects.equals(from, request.from()) && Objects.equals(to, request.to());
        return new Link(
                period(from, to), current ? withYears(null, null) : withYears(from, to), current, range.count());
    }

    private SearchUrl withYears(@Nullable Integer from, @Nullable Integer to) {
        return request.url().with("from", from).with("to", to);
    }

    private static String period(@Nullable Integer from, @Nullable Integer to) {
        if (from == null) {
            return "Up to " + to;
        }
        return to == null ? "Since " + from : from + " to " + to;
    }

    private static String languageName(String code) {
        String name = Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH);
        return name.isEmpty() ? code : name;
    }
}
