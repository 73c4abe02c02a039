package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.testing.EngineContract;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.geo.Box;
import org.springframework.data.geo.Distance;
import org.springframework.data.geo.Metrics;
import org.springframework.data.geo.Point;

/** Distances on the earth. From Paris, London is 344 km, Berlin 878 km and Fiji about 16,700 km. */
public abstract class PlacesContract extends EngineContract {

    record City(String id, Point place) {}

    private static final Point PARIS = new Point(2.3522, 48.8566);

    @BeforeEach
    void saveCities() {
        template()
                .saveAll(List.of(
                        new City("Atlantis", null),
                        new City("Berlin", new Point(13.405, 52.52)),
                        new City("Fiji", new Point(179.99, -16.8)),
                        new City("London", new Point(-0.1278, 51.5074)),
                        new City("Paris", PARIS)));
    }

    private List<String> within(Point center, Distance radius) {
        return template().search(City.class).filter(where("place").within(center, radius)).list(9).stream()
                .map(City::id)
                .toList();
    }

    @Test
    void withinTakesKilometresAndMiles() {
        assertThat(within(PARIS, new Distance(340, Metrics.KILOMETERS))).containsExactly("Paris");
        assertThat(within(PARIS, new Distance(347, Metrics.KILOMETERS))).containsExactly("London", "Paris");
        assertThat(within(PARIS, new Distance(550, Metrics.MILES))).containsExactly("Berlin", "London", "Paris");
        assertThat(within(new Point(-179.99, -16.8), new Distance(5, Metrics.KILOMETERS)))
                .containsExactly("Fiji");
    }

    private List<String> cities(Criteria criteria) {
        return template().search(City.class).filter(criteria).list(999).stream()
                .map(City::id)
                .toList();
    }

    private static Criteria inBox(double west, double south, double east, double north) {
        return where("place").within(new Box(new Point(west, south), new Point(east, north)));
    }

    @Test
    void boxRunsEastFromItsFirstCornerAndHoldsItsEdges() {
        assertThat(cities(inBox(-1, 48, 3, 52))).containsExactly("London", "Paris");
        assertThat(cities(inBox(-1, 52, 3, 48))).containsExactly("London", "Paris");
        assertThat(cities(inBox(2.3522, 48.8566, 13.405, 52.52))).containsExactly("Berlin", "Paris");
        assertThat(cities(inBox(170, -20, -170, 60))).containsExactly("Fiji");
        assertThat(cities(inBox(-180, -90, 180, 90))).containsExactly("Berlin", "Fiji", "London", "Paris");
    }

    @Test
    void equalityComparesPlaces() {
        Point berlin = new Point(13.405, 52.52);

        assertThat(cities(where("place").is(PARIS))).containsExactly("Paris");
        assertThat(cities(where("place").is(new Point(2.352201, 48.8566)))).isEmpty();
        assertThat(cities(where("place").in(List.of(PARIS, berlin)))).containsExactly("Berlin", "Paris");
        assertThat(cities(where("place").notIn(List.of(PARIS, berlin)))).containsExactly("Fiji", "London");
        assertThatThrownBy(() -> cities(where("place").is("Paris"))).hasMessageContaining("is not a Point");
    }

    @Test
    void everyPlaceEqualsItselfAlone() {
        List<Point> places = new ArrayList<>();
        for (int x : new int[] {-180, -45, 0, 135, 180}) {
            IntStream.of(-90, -45, 0, 45, 90).forEach(y -> places.add(new Point(x, y)));
        }
        Random random = new Random(Long.getLong("seed", 1));
        IntStream.range(0, 20)
                .forEach(i -> places.add(new Point(random.nextDouble(-180, 180), random.nextDouble(-90, 90))));
        template().saveAll(places.stream().map(place -> new City(place.toString(), place)));

        assertThat(places)
                .allSatisfy(
                        place -> assertThat(cities(where("place").is(place))).containsExactly(place.toString()));
    }

    static final class Summit extends Point {

        private final int height;

        Summit(double x, double y, int height) {
            super(x, y);
            this.height = height;
        }
    }

    record Walk(String id, Summit goal, List<Summit> passed) {}

    @Test
    void subclassOfPointIsAPlaceAndKeepsItsOwnProperties() {
        Summit blanc = new Summit(6.865, 45.833, 4806);
        Summit nevis = new Summit(-5.004, 56.797, 1345);
        template()
                .saveAll(List.of(
                        new Walk("Alps", blanc, List.of()), new Walk("Highlands", nevis, List.of(blanc, nevis))));
        Search<Walk> walks = template().search(Walk.class);

        assertThat(walks.filter(where("goal").within(PARIS, new Distance(600, Metrics.KILOMETERS)))
                        .list(9))
                .extracting(walk -> walk.goal().height)
                .containsExactly(4806);
        assertThat(walks.filter(where("passed")
                                .is(blanc)
                                .and(where("goal.height").is(1345)))
                        .list(9))
                .extracting(Walk::id)
                .containsExactly("Highlands");
        assertThat(walks.sortByDistance("goal", nevis).list(9))
                .extracting(Walk::id)
                .containsExactly("Highlands", "Alps");
        assertThat(walks.filter(where("goal").isNotNull()).count()).isEqualTo(2);
    }

    @Test
    void nearestComesFirstAndNoPlaceLast() {
        Search<City> search = template().search(City.class).sortByDistance("place", PARIS);
        ScrollPosition third = search.scroll(ScrollPosition.keyset(), 3).positionAt(2);

        assertThat(search.list(9))
                .extracting(City::id)
                .containsExactly("Paris", "London", "Berlin", "Fiji", "Atlantis");
        assertThat(search.scroll(third, 9))
                .extracting(hit -> hit.content().id())
                .containsExactly("Fiji", "Atlantis");
    }

    @Test
    void mistakesNameTheFix() {
        assertThatThrownBy(() -> within(PARIS, new Distance(5, Metrics.NEUTRAL)))
                .hasMessageContaining("Metrics.KILOMETERS");
        assertThatThrownBy(() -> within(new Point(35, 139), new Distance(5, Metrics.MILES)))
                .hasMessageContaining("x is the longitude");
        assertThatThrownBy(() -> template()
                        .search(City.class)
                        .sortByDistance("id", PARIS)
                        .list(1))
                .hasMessageContaining("needs a Point");
    }
}
