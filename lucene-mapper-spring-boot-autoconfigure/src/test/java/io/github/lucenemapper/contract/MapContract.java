package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.search.Boost;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.PropertyCriteria;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchPage;
import io.github.lucenemapper.testing.EngineContract;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;

/** The entries of an annotated map are properties, and its values are words. The random tests cover each type of value. */
public abstract class MapContract extends EngineContract {

    record Product(
            int id,
            @Keyword @FullText Map<String, String> attributes,
            @Keyword Map<String, BigDecimal> measures) {}

    record Label(
            int id,
            @FullText Map<Locale, String> texts,
            @Keyword(name = "spec", ignoreCase = true) Map<Locale, String> codes) {}

    record Secret(int id, @Keyword(stored = false) Map<String, Integer> levels) {}

    record Kit(int id, @Keyword List<Map<String, UUID>> parts) {}

    record Shelf(int id, Map<String, String> stock) {}

    @Searchable(name = "Shelf")
    record SearchableShelf(int id, @Keyword Map<String, Integer> stock) {}

    private Search<Product> products() {
        template()
                .saveAll(List.of(
                        new Product(
                                1,
                                Map.of("material", "wool", "colour", "dark red"),
                                Map.of("width", new BigDecimal("0.1"))),
                        new Product(
                                2,
                                Map.of("material", "cotton", "lining", "wool"),
                                Map.of("width", new BigDecimal("10"))),
                        new Product(
                                3,
                                Map.of("material", "wool"),
                                Map.of("width", new BigDecimal("9.20"), "depth", BigDecimal.ONE)),
                        new Product(4, Map.of(), null)));
        return template().search(Product.class);
    }

    private static List<Integer> ids(Search<Product> search) {
        return search.list(100).stream().map(Product::id).toList();
    }

    @Test
    void eachEntryFiltersSortsAndCountsAsAProperty() {
        Search<Product> products = products();

        assertThat(ids(products.filter(where("attributes.material").is("wool"))))
                .containsExactly(1, 3);
        assertThat(ids(products.filter(where("attributes.lining").isNull()))).containsExactly(1, 3, 4);
        assertThat(ids(products.filter(where("attributes.unheardOf").is("wool"))))
                .isEmpty();
        assertThat(ids(products.filter(where("attributes").isEmpty()))).containsExactly(4);
        assertThat(ids(products.filter(where("attributes.material").matchesRegex("w.*l|red"))))
                .containsExactly(1, 3);
        assertThat(ids(products.filter(where("measures.width").greaterThan(9)))).containsExactly(2, 3);
        assertThat(ids(products.sort(Sort.by("measures.width")))).containsExactly(1, 3, 2, 4);
        assertThat(ids(products.distinctBy("attributes.material"))).containsExactly(1, 2, 4);

        SearchPage<Product> page = products.facet("attributes.material")
                .facet(Facet.stats("measures.width"))
                .page(PageRequest.of(0, 1));
        assertThat(page.facet("attributes.material")).hasToString("[wool (2), cotton (1)]");
        assertThat(page.stats("measures.width").sum()).isEqualByComparingTo("19.3");
    }

    @Test
    void queriesInLuceneSyntaxNameEntries() {
        Search<Product> products = products();

        assertThat(ids(products.syntax("attributes.material:wool AND measures.width:[1 TO *]")))
                .containsExactly(3);
        assertThat(ids(products.syntax("attributes.material:kool~1"))).containsExactly(1, 3);
        assertThat(ids(products.syntax("attributes.lining:*"))).containsExactly(2);
    }

    @Test
    void theValuesAreWordsAndTheKeysAreNot() {
        Search<Product> products = products();

        assertThat(ids(products.text("wool"))).containsExactlyInAnyOrder(1, 2, 3);
        assertThat(ids(products.text("material"))).isEmpty();
        assertThat(ids(products.text("\"cotton wool\" \"wool cotton\""))).isEmpty();
        assertThat(ids(products.text("coton").forgiving())).containsExactly(2);
        assertThat(products.text("red").highlight("attributes").hits(1).get(0).highlights("attributes"))
                .containsExactly("dark <mark>red</mark>");
    }

    @Test
    void keysMayBeAnySingleValuesAndCaseMayBeIgnoredInValues() {
        Label label = new Label(1, Map.of(Locale.GERMAN, "rote Wolle"), Map.of(Locale.UK, "Sony"));
        template().save(label);
        Search<Label> labels = template().search(Label.class);

        assertThat(labels.text("wolle").filter(where("spec.en-GB").is("SONY")).list(9))
                .containsExactly(label);
        assertThat(labels.facet("codes.en-GB").page(PageRequest.of(0, 1)).facet("codes.en-GB"))
                .hasToString("[Sony (1)]");
    }

    @Test
    void aListOfMapsHasTheValuesOfAll() {
        UUID first = UUID.randomUUID();
        UUID second = UUID.randomUUID();
        template().save(new Kit(1, List.of(Map.of("lid", first), Map.of("lid", second))));

        assertThat(template()
                        .search(Kit.class)
                        .filter(where("parts.lid").is(first).and("parts.lid").is(second))
                        .count())
                .isOne();
    }

    @Test
    void oddKeysAndLongValuesStayApart() {
        String longText = "語".repeat(40_000);
        List<String> keys =
                List.of("", "a", "A", "a.", "a:b", "$date", "*", "\0", "\ud800", "\ud801", longText, longText + "x");
        for (int i = 0; i < keys.size(); i++) {
            Map<String, String> attributes = new HashMap<>(Map.of(keys.get(i), longText + i));
            attributes.put(null, "unnamed");
            template().save(new Product(i, attributes, null));
        }
        Search<Product> products = template().search(Product.class);

        for (int i = 0; i < keys.size(); i++) {
            PropertyCriteria entry = where("attributes." + keys.get(i));
            assertThat(ids(products.filter(entry.isNotNull()))).containsExactly(i);
            assertThat(ids(products.filter(entry.is(longText + i).and(entry.endsWith("語" + i)))))
                    .containsExactly(i);
        }
    }

    @Test
    void aHundredThousandKeysNeedNoFieldsOfTheirOwn() {
        template()
                .saveAll(IntStream.range(0, 100)
                        .mapToObj(id -> new Secret(
                                id,
                                IntStream.range(id * 1_000, (id + 1) * 1_000)
                                        .boxed()
                                        .collect(Collectors.toMap(n -> "key" + n, n -> n))))
                        .toList());
        Search<Secret> secrets = template().search(Secret.class);

        assertThat(secrets.filter(where("levels.key54321").atLeast(54_321)).list(9))
                .containsExactly(new Secret(54, null));
        assertThat(secrets.sort(Sort.by("levels.key99999"))
                        .distinctBy("levels.key7")
                        .list(2))
                .extracting(Secret::id)
                .containsExactly(99, 0);
    }

    @Test
    void annotatingAStoredMapMigratesIt() {
        template().saveAll(List.of(new Shelf(1, Map.of("pens", "10")), new Shelf(2, Map.of("pens", "9"))));

        assertThat(restart()
                        .search(SearchableShelf.class)
                        .sort(Sort.by("stock.pens"))
                        .list(9))
                .extracting(SearchableShelf::id)
                .containsExactly(2, 1);
        assertThat(restart()
                        .search(SearchableShelf.class)
                        .filter(where("stock.pens").is(10))
                        .count())
                .isOne();
    }

    @Test
    void aMistakeInASearchNamesThePropertyAndTheFix() {
        Search<Product> products = products();

        assertRefused(products.filter(where("attributes").is("wool")), "'attributes'", "'attributes.key'");
        assertRefused(
                products.filter(where("attributes.colour").matchesWords("red")),
                "'attributes.colour'",
                "whole map 'attributes'");
        assertRefused(products.filter(where("measures").matchesWords("red")), "Add @FullText to Product.measures");
        assertRefused(
                products.filter(where("measures.width").is("wide")), "'measures.width'", "'wide' is not a number");
        assertRefused(
                products.filter(where("attributes").anyElement(where("a").is(1))),
                "'attributes'",
                "without anyElement");
        assertRefused(products.boost(Boost.high("attributes.material")), "'attributes.material'", "needs numbers");
        assertRefused(
                template().search(Shelf.class).filter(where("stock.pens").is("9")),
                "'stock.pens'",
                "Add @Keyword to Shelf.stock");
        assertRefused(
                template().search(Label.class).sort(Sort.by("texts.de")), "'texts.de'", "Add @Keyword to Label.texts");
    }

    private static void assertRefused(Search<?> search, String... parts) {
        assertThatThrownBy(() -> search.list(1))
                .isInstanceOf(InvalidQueryException.class)
                .hasMessageContainingAll(parts);
    }
}
