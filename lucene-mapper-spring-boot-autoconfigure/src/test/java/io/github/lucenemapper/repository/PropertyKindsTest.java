package io.github.lucenemapper.repository;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchPage;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.data.domain.Pageable;
import org.springframework.data.geo.Box;
import org.springframework.data.geo.Point;
import org.springframework.data.jdbc.core.mapping.AggregateReference;

class PropertyKindsTest {

    enum Stage {
        PLACED,
        PACKED,
        DELIVERED
    }

    record Line(String sku, int amount) {}

    record Order(
            UUID id,
            Stage stage,
            Set<Stage> passed,
            Optional<String> coupon,
            BigDecimal total,
            Instant placedAt,
            boolean gift,
            List<Line> lines,
            @Keyword(name = "code") String reference,
            @FullText(name = "all") String remark) {}

    record Total(BigDecimal total) {}

    interface Orders extends SearchRepository<Order, UUID> {

        List<Order> findByStageGreaterThanOrderByStageDesc(Stage stage);

        List<Order> findByPassedContains(Stage stage);

        List<Order> findByCouponIgnoreCase(String coupon);

        List<Order> findByCouponIsNull();

        List<Order> findByTotalAndGiftTrue(BigDecimal total);

        List<Order> findByPlacedAtAfter(Instant time);

        List<Order> findByLinesSkuContaining(String part);

        List<Order> findByReference(String reference);

        List<SearchHit<Order>> findByRemarkContaining(String words);

        SearchPage<Total> findByGift(boolean gift, Pageable pageable);

        CompletableFuture<List<Order>> findByIdIn(UUID... ids);
    }

    private static final Instant NOON = Instant.parse("2024-05-01T12:00:00Z");

    @Test
    void derivedMethodsReachEveryKindOfProperty() {
        try (ConfigurableApplicationContext context = RepositoryContext.of(Orders.class)) {
            Orders orders = context.getBean(Orders.class);
            Order first = orders.save(new Order(
                    null,
                    Stage.PACKED,
                    Set.of(Stage.PLACED),
                    Optional.of("SPRING"),
                    new BigDecimal("1.50"),
                    NOON,
                    true,
                    List.of(new Line("tea-1", 2)),
                    "A-1",
                    "ring twice"));
            Order second = orders.save(new Order(
                    null,
                    Stage.DELIVERED,
                    Set.of(Stage.PACKED),
                    Optional.empty(),
                    BigDecimal.TEN,
                    NOON.plusNanos(1),
                    false,
                    List.of(new Line("cup-1", 1)),
                    "B-2",
                    "ring once"));

            assertThat(orders.findByStageGreaterThanOrderByStageDesc(Stage.PLACED))
                    .containsExactly(second, first);
            assertThat(orders.findByPassedContains(Stage.PACKED)).containsExactly(second);
            assertThat(orders.findByCouponIgnoreCase("spring")).containsExactly(first);
            assertThat(orders.findByCouponIsNull()).containsExactly(second);
            assertThat(orders.findByTotalAndGiftTrue(new BigDecimal("1.5"))).containsExactly(first);
            assertThat(orders.findByPlacedAtAfter(NOON)).containsExactly(second);
            assertThat(orders.findByLinesSkuContaining("ea-")).containsExactly(first);
            assertThat(orders.findByReference("B-2")).containsExactly(second);
            assertThat(orders.findByRemarkContaining("twice ring"))
                    .map(SearchHit::content)
                    .containsExactly(first);
            assertThat(orders.findByGift(false, Pageable.ofSize(5)).objects())
                    .containsExactly(new Total(BigDecimal.TEN));
            assertThat(orders.findByIdIn(first.id())).isCompletedWithValue(List.of(first));
        }
    }

    static final class Address extends Point {
        Address(double x, double y) {
            super(x, y);
        }
    }

    record Delivery(
            String id,
            Point place,
            Address sender,
            AggregateReference<Order, UUID> order,
            List<AggregateReference<Line, Long>> lines) {}

    interface Deliveries extends SearchRepository<Delivery, String> {

        List<Delivery> findByPlaceNear(Box box);

        List<Delivery> findByPlaceWithin(Box box);

        List<Delivery> findByPlace(Point place);

        List<Delivery> findByPlaceNot(Point place);

        List<Delivery> findBySender(Point sender);

        List<Delivery> findBySenderNear(Address address);

        List<Delivery> findByOrder(AggregateReference<Order, UUID> order);

        List<Delivery> findByOrderIn(List<UUID> orders);

        List<Delivery> findByLinesContains(Long line);
    }

    @Test
    void derivedMethodsReachPlacesAndReferences() {
        try (ConfigurableApplicationContext context = RepositoryContext.of(Deliveries.class)) {
            Deliveries deliveries = context.getBean(Deliveries.class);
            UUID order = new UUID(1, 2);
            Delivery edge = deliveries.save(new Delivery(
                    "1",
                    new Point(1, 1),
                    new Address(50, 50),
                    AggregateReference.to(order),
                    List.of(AggregateReference.to(7L))));
            Delivery middle = deliveries.save(new Delivery("2", new Point(5, 5), new Address(20, 20), null, List.of()));
            Delivery outside =
                    deliveries.save(new Delivery("3", new Point(11, 5), new Address(30, 30), null, List.of()));
            Box box = new Box(new Point(0, 0), new Point(10, 10));

            assertThat(deliveries.findByPlaceNear(box)).containsExactly(middle, edge);
            assertThat(deliveries.findByPlaceWithin(box)).containsExactly(edge, middle);
            assertThat(deliveries.findByPlace(new Point(5, 5))).containsExactly(middle);
            assertThat(deliveries.findByPlaceNot(new Point(5, 5))).containsExactly(edge, outside);
            assertThat(deliveries.findBySender(new Point(30, 30))).containsExactly(outside);
            assertThat(deliveries.findBySenderNear(new Address(0, 0))).containsExactly(middle, outside, edge);
            assertThat(deliveries.findByOrder(AggregateReference.to(order))).containsExactly(edge);
            assertThat(deliveries.findByOrderIn(List.of(order))).containsExactly(edge);
            assertThat(deliveries.findByLinesContains(7L)).containsExactly(edge);
        }
    }
}
