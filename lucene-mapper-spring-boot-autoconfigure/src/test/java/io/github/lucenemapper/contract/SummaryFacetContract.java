package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.FacetCount;
import io.github.lucenemapper.search.FacetStats;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.SearchPage;
import io.github.lucenemapper.testing.EngineContract;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.PageRequest;
import tools.jackson.databind.json.JsonMapper;

/** Statistics, counts by date, and the search within a facet's values. */
public abstract class SummaryFacetContract extends EngineContract {

    record Amounts(int id, BigDecimal price, Double weight, Float stars, Long views, List<BigDecimal> lines) {}

    record Event(
            int id,
            Instant at,
            LocalDateTime local,
            LocalDate day,
            List<Instant> repeats,
            @SearchField(stored = false) List<Integer> seats,
            @FullText String note) {

        static Event at(int id, String instant) {
            Instant at = Instant.parse(instant);
            LocalDateTime local = LocalDateTime.ofInstant(at, ZoneOffset.UTC);
            return new Event(id, at, local, local.toLocalDate(), List.of(at, at.plusSeconds(1)), null, null);
        }
    }

    record Work(int id, @Keyword List<String> authors) {}

    private SearchPage<?> page(Class<?> type, Facet facet) {
        return template().search(type).facet(facet).page(PageRequest.of(0, 1));
    }

    private String stats(Class<?> type, String property) {
        return page(type, Facet.stats(property)).stats(property).toString();
    }

    private String dates(String property, ChronoUnit unit, String zone) {
        return page(Event.class, Facet.dates(property, unit, ZoneId.of(zone)))
                .facet(property)
                .toString();
    }

    private String authors(String typed, int max) {
        return page(Work.class, Facet.values("authors", max).matching(typed))
                .facet("authors")
                .toString();
    }

    @Test
    void sumsAreExact() {
        BigDecimal tenth = new BigDecimal("0.1");
        template()
                .saveAll(List.of(
                        new Amounts(1, tenth, 0.1, 0.1f, Long.MAX_VALUE, List.of(tenth, tenth)),
                        new Amounts(2, new BigDecimal("0.20"), 0.2, 0.2f, Long.MAX_VALUE - 1, List.of(tenth)),
                        new Amounts(3, null, Double.NaN, Float.NEGATIVE_INFINITY, null, null)));

        for (String property : List.of("price", "weight", "stars")) {
            assertThat(stats(Amounts.class, property)).as(property).isEqualTo("2 values from 0.1 to 0.2, sum 0.3");
        }
        assertThat(stats(Amounts.class, "lines")).isEqualTo("3 values from 0.1 to 0.1, sum 0.3");
        assertThat(stats(Amounts.class, "views"))
                .isEqualTo("2 values from 9223372036854775806 to 9223372036854775807, sum 18446744073709551613");
        assertThat(JsonMapper.shared()
                        .valueToTree(page(Amounts.class, Facet.stats("price")).mapObjects(Object::hashCode))
                        .path("stats")
                        .toString())
                .isEqualTo("{\"price\":{\"count\":2,\"min\":0.1,\"max\":0.2,\"sum\":0.3,\"average\":0.15}}");
    }

    @Test
    void statisticsOfNothingAndWithoutTheirOwnFilter() {
        template().save(new Amounts(1, BigDecimal.TEN, null, null, null, null));

        SearchPage<Amounts> page = template()
                .search(Amounts.class)
                .filter(where("price").atMost(5))
                .facet(Facet.stats("price"))
                .facet(Facet.stats("price").withoutOwnFilter().named("slider"))
                .page(PageRequest.of(0, 1));

        FacetStats none = page.stats("price");
        assertThat(Arrays.asList(none.count(), none.min(), none.max(), none.sum(), none.average()))
                .containsExactly(0L, null, null, BigDecimal.ZERO, null);
        assertThat(page.stats("slider").max()).isEqualTo(BigDecimal.TEN);
    }

    @Test
    void moreValuesThanOneRequestHoldsAreAllSummed() {
        template()
                .saveAll(IntStream.rangeClosed(1, 3_000)
                        .mapToObj(id -> new Amounts(id, BigDecimal.valueOf(id, 2), id / 100.0, null, null, null))
                        .toList());

        assertThat(stats(Amounts.class, "price"))
                .isEqualTo("3000 values from 0.01 to 30, sum 45015")
                .isEqualTo(stats(Amounts.class, "weight"));
        assertThat(page(Amounts.class, Facet.values("id", 2).matching("2999")).facet("id"))
                .hasToString("[2999 (1)]");
    }

    @Test
    void periodsFollowTheZoneAndSelectTheirMatches() {
        // Berlin's clocks went forward on 31 March 2024, a Sunday.
        template()
                .saveAll(List.of(
                        Event.at(1, "1969-12-31T23:30:00Z"),
                        Event.at(2, "2024-03-30T23:00:00Z"),
                        Event.at(3, "2024-03-31T21:59:58Z"),
                        Event.at(4, "2024-03-31T22:00:00Z")));

        assertThat(dates("at", ChronoUnit.DAYS, "Europe/Berlin"))
                .isEqualTo("[1970-01-01 (1), 2024-03-31 (2), 2024-04-01 (1)]")
                .isEqualTo(dates("repeats", ChronoUnit.DAYS, "Europe/Berlin"));
        assertThat(dates("at", ChronoUnit.WEEKS, "Europe/Berlin"))
                .isEqualTo("[1969-12-29 (1), 2024-03-25 (2), 2024-04-01 (1)]");
        assertThat(dates("at", ChronoUnit.YEARS, "-05:00")).isEqualTo("[1969 (1), 2024 (3)]");
        assertThat(dates("local", ChronoUnit.MONTHS, "Europe/Berlin"))
                .isEqualTo("[1969-12 (1), 2024-03 (3)]")
                .isEqualTo(dates("day", ChronoUnit.MONTHS, "Asia/Tokyo"));
        for (String property : List.of("at", "local", "day")) {
            for (FacetCount period : page(
                            Event.class, Facet.dates(property, ChronoUnit.DAYS, ZoneId.of("Europe/Berlin")))
                    .facet(property)) {
                Criteria within =
                        where(property).atLeast(period.from()).and(property).lessThan(period.to());
                assertThat(template().search(Event.class).filter(within).count())
                        .as(property + period)
                        .isEqualTo(period.count());
            }
        }
        assertThat(page(Event.class, Facet.stats("at")).stats("at").min())
                .isEqualTo(Instant.parse("1969-12-31T23:30:00Z"));
        assertThat(stats(Event.class, "day")).isEqualTo("4 values from 1969-12-31 to 2024-03-31");
    }

    @Test
    void theEndsOfTimeFallIntoOpenPeriods() {
        template()
                .saveAll(List.of(
                        new Event(1, Instant.MIN, null, LocalDate.MIN, null, null, null),
                        new Event(2, Instant.MAX, null, LocalDate.MAX, null, null, null)));

        for (String property : List.of("at", "day")) {
            List<FacetCount> weeks = page(
                            Event.class, Facet.dates(property, ChronoUnit.WEEKS, ZoneId.of("Europe/Berlin")))
                    .facet(property);
            assertThat(weeks).hasSize(2);
            assertThat(weeks.get(0).from()).isNull();
            assertThat(weeks.get(1).to()).isNull();
        }
    }

    @Test
    void valuesAreSearchedByTheStartsOfTheirWords() {
        template()
                .saveAll(List.of(
                        new Work(1, List.of("Stephen King", "Émile Zola", "Jo Nesbø")),
                        new Work(2, List.of("Stephen King", "Stephen Hawking", "村上春樹")),
                        new Work(3, List.of("Barbara Kingsolver", "J.K. Rowling", "Jean-Paul Sartre"))));

        assertThat(authors("KING", 9)).isEqualTo("[Stephen King (2), Barbara Kingsolver (1)]");
        assertThat(authors("ki ste", 9)).isEqualTo("[Stephen King (2)]");
        assertThat(authors("emi", 1)).isEqualTo("[Émile Zola (1)]").isEqualTo(authors("ZÖ", 1));
        assertThat(authors("nesbo", 1)).isEqualTo("[Jo Nesbø (1)]");
        assertThat(authors("paul", 1)).isEqualTo("[Jean-Paul Sartre (1)]");
        assertThat(authors("j.k. r", 9)).isEqualTo("[J.K. Rowling (1)]");
        assertThat(authors("春樹", 9)).isEqualTo("[村上春樹 (1)]");
        assertThat(authors(".*", 9)).isEqualTo("[]");
        assertThat(authors(" ", 1)).isEqualTo("[Stephen King (2)]");
    }

    @Test
    void valuesAreSearchedPastSpacesAndPunctuation() {
        template().save(new Work(1, List.of("Levi's", "L’Oréal Paris", "H&M", "Hermes", "RayBan", "The North Face")));
        template().save(new Work(2, List.of("Bäcker's", "L'Été")));

        assertThat(authors("levis", 9)).isEqualTo("[Levi's (1)]").isEqualTo(authors("Levi’s", 9));
        assertThat(authors("loreal", 9)).isEqualTo("[L’Oréal Paris (1)]").isEqualTo(authors("paris lor", 9));
        assertThat(authors("oreal", 9)).isEqualTo("[L’Oréal Paris (1)]");
        assertThat(authors("backers", 9)).isEqualTo("[Bäcker's (1)]");
        assertThat(authors("lete", 9)).isEqualTo("[L'Été (1)]").isEqualTo(authors("l’ét", 9));
        assertThat(authors("hm", 9)).isEqualTo("[H&M (1)]").isEqualTo(authors("h & m", 9));
        assertThat(authors("ray-ban", 9)).isEqualTo("[RayBan (1)]").isEqualTo(authors("ray b", 9));
        assertThat(authors("northf", 9)).isEqualTo("[The North Face (1)]");
        assertThat(authors("evis", 9)).isEqualTo("[]").isEqualTo(authors("levisa", 9));
    }

    @Test
    void mistakesNameThePropertyAndTheFix() {
        assertThatThrownBy(() -> stats(Event.class, "note"))
                .isInstanceOf(InvalidQueryException.class)
                .hasMessageContainingAll("Event's 'note': it holds text", "use Facet.values");
        assertThatThrownBy(() -> stats(Event.class, "seats"))
                .hasMessageContaining("Remove stored = false from Event.seats");
        assertThatThrownBy(() -> dates("id", ChronoUnit.DAYS, "Z")).hasMessageContainingAll("'id'", "Facet.ranges");
        assertThatThrownBy(() -> dates("at", ChronoUnit.HOURS, "Z"))
                .hasMessageContaining("DAYS, WEEKS, MONTHS or YEARS");
        assertThatThrownBy(() -> Facet.stats("at").matching("a")).hasMessageContaining("Facet.values");
        assertThatThrownBy(() -> page(Event.class, Facet.stats("at")).facet("at"))
                .hasMessageContaining("stats(...)");
        assertThatThrownBy(() -> page(Event.class, Facet.values("at")).stats("at"))
                .hasMessageContaining("Facet.stats(...)");
    }
}
