package io.github.lucenemapper.manual;

import static io.github.lucenemapper.search.Criteria.where;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.repository.SearchRepository;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchPage;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import java.util.List;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The Java code of the recipes page, which {@link RecipesTest} compares with the page and runs. */
final class Recipes {

    private Recipes() {}

    record Product(String id, @FullText String name, String brand, int price) {}

    interface Products extends SearchRepository<Product, String> {}

    @RestController
    static class SearchBox {
        private final Products products;

        SearchBox(Products products) {
            this.products = products;
        }

        @GetMapping("/completions")
        List<String> complete(@RequestParam String q) {
            return products.search().text(q).suggest(8);
        }

        @GetMapping("/search")
        SearchPage<Product> search(@RequestParam String q, Pageable pageable) {
            return products.search().text(q).forgiving().highlight("name").page(pageable);
        }
    }

    @RestController
    static class Catalog {
        private final Products products;

        Catalog(Products products) {
            this.products = products;
        }

        @GetMapping("/products")
        SearchPage<Product> list(@RequestParam MultiValueMap<String, String> query, Pageable pageable) {
            Search<Product> search = products.search()
                    .text(query.getFirst("q"))
                    .forgiving()
                    .facet(Facet.values("brand", 20).withoutOwnFilter())
                    .facet(Facet.ranges("price", 50, 100).withoutOwnFilter());
            if (query.containsKey("brand")) {
                search = search.filter(where("brand").in(query.get("brand")));
            }
            if (query.containsKey("from")) {
                search = search.filter(where("price").atLeast(query.getFirst("from")));
            }
            if (query.containsKey("to")) {
                search = search.filter(where("price").lessThan(query.getFirst("to")));
            }
            return search.page(pageable);
        }

        @ExceptionHandler
        ProblemDetail badQuery(InvalidQueryException e) {
            return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, e.getMessage());
        }
    }

    interface BeforeRename {
        record Customer(String id, String town) {}
    }

    interface AfterRename {
        // Both versions of the class exist here, so the new one must claim the name.
        @Searchable(name = "Customer")
        record Customer(
                String id, @SearchField(formerly = "town") String city) {}
    }

    record Article(
            String id, @FullText String title, @Keyword String section, LocalDate published) {}

    interface Articles extends SearchRepository<Article, String> {
        List<Article> findByTitleContaining(String words); // was findByTitle

        List<Article> findByPublishedLessThanEqual(LocalDate day); // was findByPublishedBefore

        List<Article> findBySectionStartingWith(String start); // was findBySectionLike

        List<Article> findBySectionNotOrSectionIsNull(String section); // was findBySectionNot
    }

    @Entity
    @Searchable
    static class Film {
        @Id
        @GeneratedValue
        Long id;

        @FullText
        @Keyword
        String title;

        @SearchField
        int released;

        @SearchField
        @ManyToOne
        Director director;
    }

    @Entity
    static class Director {
        @Id
        @GeneratedValue
        Long id;

        @FullText
        String name;
    }

    static List<Film> films(LuceneTemplate lucene) {
        List<Film> films = lucene.search(Film.class)
                .text("kurosawa")
                .in("title", "director.name")
                .typos()
                .filter(where("released").atLeast(1950))
                .sort(Sort.by("title"))
                .list(20);
        return films;
    }
}
