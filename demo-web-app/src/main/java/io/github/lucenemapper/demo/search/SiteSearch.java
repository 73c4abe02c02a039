package io.github.lucenemapper.demo.search;

import static io.github.lucenemapper.search.Criteria.where;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.demo.book.Meaning;
import io.github.lucenemapper.search.Boost;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.FacetCount;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchPage;
import java.util.List;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;

/** Turns a visitor's request into searches. This is the class to read first. */
@Service
class SiteSearch {

    static final int FACET_VALUES = 6;

    /** A language has several codes, which the page adds up, so all are counted. */
    private static final int LANGUAGE_CODES = 200;

    private static final int SUGGESTIONS = 8;

    private final LuceneTemplate lucene;

    SiteSearch(LuceneTemplate lucene) {
        this.lucene = lucene;
    }

    SearchPage<?> page(SearchRequest request) {
        Kind kind = request.searched();
        Search<?> search = matches(request).highlight(kind.highlighted()).facet(Facet.types());
        if (kind.hasBooks()) {
            search = search.facet(Facet.values("authors", FACET_VALUES)
                            .matching(request.authorSearch())
                            .withoutOwnFilter())
                    .facet(Facet.values("language", LANGUAGE_CODES).withoutOwnFilter())
                    .facet(Facet.stats("year").named("years"))
                    .boost(Boost.high("ratingsCount"))
                    .facet(Facet.ranges("year", 1800, 1850, 1900, 1950, 2000).withoutOwnFilter());
        }
        return search.sort(order(request).sort()).page(request.pageable());
    }

    /** Counts what the text alone finds of each type, whichever type the visitor is looking at. */
    List<FacetCount> countsByType(SearchRequest request, SearchPage<?> page) {
        if (request.searched() == Kind.ALL) {
            return page.facet(Facet.TYPES);
        }
        return text(Kind.ALL, request)
                .facet(Facet.types())
                .page(Pageable.ofSize(1))
                .facet(Facet.TYPES);
    }

    List<String> suggestions(SearchRequest request) {
        return request.q() == null ? List.of() : matches(request).suggest(SUGGESTIONS);
    }

    private Search<?> text(Kind kind, SearchRequest request) {
        if (request.byMeaning() && !Meaning.AVAILABLE) {
            throw new InvalidQueryException("This demo was built without search by meaning. Build it with -Psemantic.");
        }
        Search<?> search = lucene.search(kind.type()).text(request.q()).forgiving();
        return request.byMeaning() && kind.hasBooks() ? search.semantic() : search;
    }

    private Search<?> matches(SearchRequest request) {
        Kind kind = request.searched();
        if (!kind.hasBooks() && (request.filtersBooks() || !request.order().suits(kind))) {
            throw new InvalidQueryException("Only books have an author, a language, a year and a rating. With kind="
                    + kind.parameter() + ", leave out the filters, and sort by best or title.");
        }
        Search<?> search = text(kind, request);
        if (request.author() != null) {
            search = search.filter(where("authors").is(request.author()));
        }
        if (request.language() != null) {
            search = search.filter(where("language").in(request.languageCodes()));
        }
        if (request.from() != null) {
            search = search.filter(where("year").atLeast(request.from()));
        }
        if (request.to() != null) {
            search = search.filter(where("year").atMost(request.to()));
        }
        return search;
    }

    /** With no text, every match is as good as any other, so the best known books lead. */
    private static Order order(SearchRequest request) {
        if (request.order() != Order.BEST || request.q() != null) {
            return request.order();
        }
        return request.searched().hasBooks() ? Order.POPULAR : Order.TITLE;
    }
}
