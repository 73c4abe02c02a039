package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.search.Boost;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchPage;
import io.github.lucenemapper.testing.EngineContract;
import io.github.lucenemapper.testing.TestIndex;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.KeysetScrollPosition;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.springframework.data.geo.Distance;
import org.springframework.data.geo.Metrics;
import org.springframework.data.geo.Point;

/** Boosts reorder matches. */
public abstract class BoostContract extends EngineContract {

    private static final Instant NOW = Instant.parse("2024-05-17T12:00:00Z");

    record Ware(
            int id,
            @FullText String name,
            Long sales,
            Double share,
            Float stars,
            BigDecimal price,
            Instant added,
            LocalDate made,
            YearMonth issue,
            List<Point> shops,
            boolean offer) {

        static Ware selling(int id, String name, Long sales) {
            Double share = sales == null ? null : sales / 1e12;
            Float stars = sales == null ? null : -7 + sales / 4f;
            BigDecimal price =
                    sales == null ? null : BigDecimal.valueOf(sales - 15).scaleByPowerOfTen(20);
            return new Ware(id, name, sales, share, stars, price, null, null, null, null, false);
        }

        static Ware aged(int id, int days) {
            Instant added = NOW.minus(Duration.ofDays(days));
            LocalDate made = LocalDate.ofInstant(added, ZoneOffset.UTC);
            return new Ware(id, "lamp", null, null, null, null, added, made, YearMonth.from(made), null, false);
        }

        static Ware sold(int id, boolean offer, Point... shops) {
            return new Ware(id, "lamp", null, null, null, null, null, null, null, List.of(shops), offer);
        }
    }

    private Search<Ware> wares() {
        return template().search(Ware.class);
    }

    private static List<Integer> ids(Search<Ware> search) {
        return search.list(100).stream().map(Ware::id).toList();
    }

    private void restartAt(AtomicReference<Instant> now) {
        TestIndex.Options options = new TestIndex.Options();
        options.clock = () -> Clock.fixed(now.get(), ZoneOffset.UTC);
        restart(options);
    }

    @Test
    void nearTiesAreSettledOnAnyScaleAndAPoorMatchStaysBelow() {
        String filler = " with a shade of linen and a foot of brass for the desk";
        template()
                .saveAll(List.of(
                        Ware.selling(1, "red lamp" + filler, null),
                        Ware.selling(2, "red lamp" + filler, 10L),
                        Ware.selling(3, "red lamp" + filler, 20L),
                        Ware.selling(4, "red lamp" + filler + " top", 5_000L),
                        Ware.selling(5, "one lamp" + filler, 1_000_000_000_000L),
                        Ware.selling(6, "chair", 15L)));
        Search<Ware> plain = wares().text("red lamp");

        assertThat(ids(plain)).containsExactly(1, 2, 3, 4, 5);
        for (String property : List.of("sales", "share", "stars", "price")) {
            assertThat(ids(plain.boost(Boost.high(property)))).as(property).containsExactly(4, 3, 2, 1, 5);
            assertThat(ids(plain.boost(Boost.low(property))))
                    .as(property)
                    .startsWith(2, 3)
                    .endsWith(1, 5);
            assertThat(ids(wares().boost(Boost.high(property)))).as(property).containsExactly(5, 4, 3, 6, 2, 1);
            assertThat(ids(wares().boost(Boost.low(property)))).as(property).containsExactly(2, 6, 3, 4, 5, 1);
        }
        assertThat(plain.boost(Boost.high("sales")).hits(9).get(3).score())
                .isCloseTo(plain.hits(1).get(0).score(), within(1e-4f));
        assertThat(ids(plain.boost(Boost.high("sales").weight(1000))).get(0)).isIn(4, 5);
        assertThat(ids(plain.boost(Boost.high("sales").weight(0)))).containsExactly(1, 2, 3, 4, 5);
        assertThat(ids(plain.boost(Boost.high("sales")).sort(Sort.by("id")))).containsExactly(1, 2, 3, 4, 5);
        assertThat(ids(wares().syntax("-name:red").boost(Boost.low("sales")))).containsExactly(6, 5);
    }

    @Test
    void recentHalvesAtItsHalfLifeByTheClockAndStillOrdersTheOld() {
        restartAt(new AtomicReference<>(NOW));
        template()
                .saveAll(List.of(
                        Ware.aged(1, 40_000),
                        Ware.aged(2, 39_000),
                        Ware.aged(3, 60),
                        Ware.aged(4, 30),
                        Ware.aged(5, -3)));
        Duration month = Duration.ofDays(30);

        List<SearchHit<Ware>> hits = wares().boost(Boost.recent("added", month)).hits(3);

        assertThat(hits).extracting(SearchHit::score).containsExactly(1f, 0.5f, 1 / 3f);
        for (String property : List.of("added", "made", "issue")) {
            assertThat(ids(wares().text("lamp").boost(Boost.recent(property, month))))
                    .as(property)
                    .containsExactly(5, 4, 3, 2, 1);
        }
    }

    @Test
    void aScrollKeepsItsPresentAndItsScaleThroughAUrl() {
        AtomicReference<Instant> now = new AtomicReference<>(NOW);
        restartAt(now);
        template()
                .saveAll(IntStream.range(1, 7).mapToObj(id -> Ware.aged(id, id)).toList());
        Search<Ware> search =
                wares().boost(Boost.recent("added", Duration.ofDays(1))).boost(Boost.high("sales"));
        Window<SearchHit<Ware>> first = search.scroll(ScrollPosition.keyset(), 3);
        Map<String, Object> keys = new HashMap<>();
        ((KeysetScrollPosition) first.positionAt(2)).getKeys().forEach((name, key) -> keys.put(name, key.toString()));

        now.set(NOW.plus(Duration.ofDays(100)));

        assertThat(search.scroll(ScrollPosition.forward(keys), 9))
                .extracting(hit -> hit.content().id())
                .containsExactly(4, 5, 6);
        keys.put("_boosts", "1_0");
        assertThatThrownBy(() -> search.scroll(ScrollPosition.forward(keys), 9))
                .isInstanceOf(InvalidQueryException.class)
                .hasMessageContaining("does not fit this search");
    }

    @Test
    void nearTakesTheNearestPointAndAddsUpWithMatching() {
        Point origin = new Point(0, 0);
        template()
                .saveAll(List.of(
                        Ware.sold(1, false),
                        Ware.sold(2, false, new Point(0, 3)),
                        Ware.sold(3, false, new Point(-50, -50), new Point(1, 0)),
                        Ware.sold(4, true, new Point(90, 0))));
        // One degree of a great circle.
        Search<Ware> near = wares().boost(Boost.near("shops", origin, new Distance(111.195, Metrics.KILOMETERS)));

        assertThat(ids(near)).containsExactly(3, 2, 4, 1);
        assertThat(near.hits(1).get(0).score()).isCloseTo(0.5f, within(1e-3f));
        assertThat(ids(near.boost(Boost.matching(where("offer").is(true))))).containsExactly(4, 3, 2, 1);
        assertThat(ids(near.text("lamp")
                        .boost(Boost.matching(where("offer").is(true)).weight(0.4))))
                .containsExactly(3, 4, 2, 1);
    }

    @Test
    void aTypeInTheFirstFormatNeedsNoReindex() {
        index().inFormatOne(Ware.class);
        template()
                .saveAll(List.of(
                        Ware.selling(1, "lamp", 15L), Ware.selling(2, "lamp", 16L), Ware.selling(3, "lamp", 16L)));

        SearchPage<Ware> page = wares().text("lamp")
                .boost(Boost.high("price"))
                .distinctBy("price")
                .facet(Facet.stats("price"))
                .page(PageRequest.of(0, 9));

        assertThat(page.objects()).extracting(Ware::id).containsExactly(2, 1);
        assertThat(page.stats("price").sum()).isEqualByComparingTo("2e20");
    }

    @Test
    void mistakesNameThePropertyAndTheFix() {
        assertThatThrownBy(() -> ids(wares().boost(Boost.high("name"))))
                .isInstanceOf(InvalidQueryException.class)
                .hasMessageContainingAll("Cannot boost Ware by 'name': it holds text", "Boost.matching");
        assertThatThrownBy(() -> ids(wares().boost(Boost.high("sale")))).hasMessageContaining("Did you mean 'sales'?");
        assertThatThrownBy(() -> ids(wares().boost(Boost.recent("sales", Duration.ofDays(1)))))
                .hasMessageContainingAll("'sales'", "use Boost.high");
        assertThatThrownBy(() ->
                        ids(wares().boost(Boost.near("sales", new Point(0, 0), new Distance(1, Metrics.MILES)))))
                .hasMessageContainingAll("'sales'", "needs a Point");
        assertThatThrownBy(() -> Boost.recent("added", Duration.ZERO)).hasMessageContaining("above zero");
        assertThatThrownBy(() -> Boost.high("sales").weight(-1)).hasMessageContaining("Boost.low");
    }
}
