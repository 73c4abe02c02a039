package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.not;
import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.FacetCount;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.SearchPage;
import io.github.lucenemapper.testing.EngineContract;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;
import org.springframework.data.geo.Distance;
import org.springframework.data.geo.Metrics;
import org.springframework.data.geo.Point;

/** Conditions that one element of a collection must meet together. */
public abstract class AnyElementContract extends EngineContract {

    record Line(String sku, Integer amount) {}

    record Order(long id, String customer, List<Line> lines) {}

    record Stop(
            @FullText(analyzer = "english") String note,
            Point place,
            @Keyword(name = "no") int number) {}

    record Tour(long id, @SearchField(name = "halts") List<List<Stop>> stops) {}

    record Secret(@SearchField(stored = false) String code, int rank, int size) {}

    record Vault(
            long id,
            List<Secret> secrets,
            Line only,
            List<String> tags,
            @SearchField(stored = false) List<Line> lines) {}

    private static final Criteria FIVE_PENS =
            where("lines").anyElement(where("sku").is("pen").and("amount").is(5));

    private void saveOrders() {
        template()
                .saveAll(List.of(
                        new Order(1, "Ada", List.of(new Line("pen", 1), new Line("ink", 5))),
                        new Order(2, "Ada", List.of(new Line("ink", 1), new Line("pen", 5))),
                        new Order(3, "Bob", Arrays.asList(null, new Line("pen", null))),
                        new Order(4, "Bob", List.of()),
                        new Order(5, "Bob", null),
                        new Order(6, "Bob", Arrays.asList((Line) null))));
    }

    private List<Long> orders(Criteria criteria) {
        return template().search(Order.class).filter(criteria).sort(Sort.by("id")).stream()
                .map(Order::id)
                .toList();
    }

    @Test
    void oneElementMustMeetAllConditionsInAnIndexOfTheFirstFormatToo() {
        index().inFormatOne(Order.class);
        saveOrders();

        assertThat(orders(where("lines.sku").is("pen").and("lines.amount").is(5)))
                .containsExactly(1L, 2L);
        assertThat(orders(FIVE_PENS)).containsExactly(2L);
        assertThat(orders(not(FIVE_PENS))).containsExactly(1L, 3L, 4L, 5L, 6L);
        assertThat(orders(where("lines").anyElement(not(where("sku").is("pen")))))
                .containsExactly(1L, 2L);
        assertThat(orders(where("lines").anyElement(where("amount").isNull()))).containsExactly(3L);
        assertThat(orders(where("lines").anyElement(Criteria.allOf(List.of())))).containsExactly(1L, 2L, 3L);
    }

    @Test
    void totalsFacetsAndDeletionsLeaveOutNearMisses() {
        template()
                .saveAll(LongStream.range(0, 2_400)
                        .mapToObj(id -> new Order(
                                id,
                                id % 2 == 0 ? "Ada" : "Bob",
                                List.of(new Line("pen", id % 3 == 0 ? 5 : 1), new Line("ink", 5))))
                        .toList());

        SearchPage<Order> page = template()
                .search(Order.class)
                .text("ada")
                .filter(FIVE_PENS)
                .facet(Facet.values("customer", 5))
                .page(PageRequest.of(0, 3));

        assertThat(page.getTotalElements()).isEqualTo(400);
        assertThat(page.facet("customer")).containsExactly(new FacetCount("Ada", 400));
        assertThat(orders(FIVE_PENS.and("id").atMost(9).and("customer").is("Bob")))
                .containsExactly(3L, 9L);
        assertThat(template().deleteMatching(FIVE_PENS, Order.class)).isEqualTo(800);
        assertThat(template().search(Order.class).count()).isEqualTo(1_600);
    }

    @Test
    void wordsAndPlacesAreTestedInOneElementOfARenamedListOfLists() {
        Point prague = new Point(14.42, 50.09);
        Point brno = new Point(16.61, 49.19);
        template()
                .saveAll(List.of(
                        new Tour(
                                1, List.of(List.of(new Stop("Old bridges", prague, 1), new Stop("A castle", brno, 2)))),
                        new Tour(2, List.of(List.of(), List.of(new Stop("The old castles", prague, 2))))));
        Criteria nearPrague = where("place").within(prague, new Distance(5, Metrics.KILOMETERS));

        assertThat(tours(where("stops").anyElement(where("note").matchesWords("old castle"))))
                .containsExactly(2L);
        assertThat(tours(where("halts").anyElement(nearPrague.and("no").is(2)))).containsExactly(2L);
        assertThat(tours(where("halts")
                        .anyElement(nearPrague.and(not(where("note").matchesWords("castle"))))))
                .containsExactly(1L);
    }

    private List<Long> tours(Criteria criteria) {
        return template().search(Tour.class).filter(criteria).stream()
                .map(Tour::id)
                .toList();
    }

    @Test
    void mistakesNameThePropertyAndTheFix() {
        template().save(new Vault(1, List.of(new Secret("x", 1, 2)), new Line("pen", 1), List.of(), List.of()));
        Criteria pen = where("sku").is("pen");

        assertRefused(where("only").anyElement(pen), "'only'", "single value", "without anyElement");
        assertRefused(where("tags").anyElement(pen), "'tags'", "on the collection itself");
        assertRefused(where("lines").anyElement(pen), "Vault.lines is not stored", "Remove stored = false");
        assertRefused(where("secrets").anyElement(where("code").is("x")), "Vault.secrets.code is not stored");
        assertRefused(where("secrets").anyElement(where("rnak").is(1)), "Did you mean 'secrets.rank'");
        assertRefused(where("secrets").anyElement(where("secrets.rank").is(1)), "write a path without 'secrets.'");
        assertThat(template()
                        .search(Vault.class)
                        .filter(where("secrets")
                                .anyElement(where("rank").is(1).and("size").is(2)))
                        .count())
                .isOne();
    }

    private void assertRefused(Criteria criteria, String... message) {
        assertThatThrownBy(() -> template().search(Vault.class).filter(criteria).count())
                .isInstanceOf(InvalidQueryException.class)
                .hasMessageContainingAll(message);
    }
}
