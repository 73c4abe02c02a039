package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.SearchId;
import io.github.lucenemapper.search.Boost;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchPage;
import io.github.lucenemapper.testing.EngineContract;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Sort;

/** Pinned objects come first, and a distinct search has one hit for each value. */
public abstract class PinAndDistinctContract extends EngineContract {

    record Shoe(
            long id,
            @FullText String name,
            @Keyword @SearchField(stored = false) String model,
            @Keyword String color,
            List<Integer> sizes) {}

    record Named(long id) {}

    record Ticket(UUID id) {}

    record Reading(Instant id) {}

    record Cell(@SearchId Place place) {}

    record Place(int row, String column) {}

    private Search<Shoe> shoes() {
        template()
                .saveAll(List.of(
                        new Shoe(1, "running shoe", "swift", "red", List.of()),
                        new Shoe(2, "running shoe", "swift", "blue", List.of()),
                        new Shoe(3, "old running shoe", "trek", "red", List.of()),
                        new Shoe(4, "very old running shoe", null, "red", List.of()),
                        new Shoe(5, "very old running shoe", null, "blue", List.of()),
                        new Shoe(6, "sandal", "trek", "red", List.of())));
        return template().search(Shoe.class);
    }

    private static List<Long> ids(Search<Shoe> search) {
        return search.as(Named.class).list(10).stream().map(Named::id).toList();
    }

    @Test
    void pinsComeFirstOnceEachWhateverTheTextIfTheyPassTheFilters() {
        Search<Shoe> search =
                shoes().text("running").filter(where("color").is("red")).pin(List.of(6, 99L, 2, "4", 6L));

        SearchPage<Shoe> page = search.facet("model").highlight("name").page(PageRequest.of(0, 3));

        assertThat(ids(search)).containsExactly(6L, 4L, 1L, 3L);
        assertThat(ids(search.sort(Sort.by("id").descending()))).containsExactly(6L, 4L, 3L, 1L);
        assertThat(page.getTotalElements()).isEqualTo(4);
        assertThat(page.facet("model")).hasToString("[trek (2), swift (1)]");
        assertThat(page.getContent().get(0).score()).isZero();
        assertThat(page.getContent().get(1).score()).isPositive();
        assertThat(page.getContent().get(1).highlights("name")).containsExactly("very old <mark>running</mark> shoe");
        assertThat(ids(search.text("nothing"))).containsExactly(6L, 4L);
    }

    @Test
    void everyKindOfIdCanBePinned() {
        List<Object> objects = List.of(
                new Ticket(new UUID(1, 1)),
                new Ticket(new UUID(2, 2)),
                new Reading(Instant.EPOCH),
                new Reading(Instant.ofEpochSecond(5, 7)),
                new Cell(new Place(1, "a")),
                new Cell(new Place(2, "b")));
        template().saveAll(objects);

        assertThat(template()
                        .search(Object.class)
                        .pin(List.of(new UUID(2, 2), new Place(2, "b"), Instant.ofEpochSecond(5, 7)))
                        .list(3))
                .containsExactly(objects.get(1), objects.get(5), objects.get(3));
    }

    @Test
    void distinctCountsGroupsWhileFacetsCountEveryMatch() {
        Search<Shoe> search = shoes().text("running").distinctBy("model");

        SearchPage<Shoe> page = search.facet("color").facet(Facet.types()).page(PageRequest.of(1, 3));

        assertThat(ids(search)).containsExactly(1L, 3L, 4L, 5L);
        assertThat(page.objects()).extracting(Shoe::id).containsExactly(5L);
        assertThat(page.getTotalElements()).isEqualTo(4).isEqualTo(search.count());
        assertThat(page.facets()).hasToString("{color=[red (3), blue (2)], _type=[Shoe (5)]}");
        assertThat(ids(search.boost(Boost.matching(where("color").is("blue")))))
                .startsWith(2L)
                .doesNotContain(1L);
        assertThat(ids(search.pin(List.of(6, 3)))).containsExactly(6L, 1L, 4L, 5L);
    }

    @Test
    void anIdIsPinnedInEachTypeThatHasIt() {
        shoes();
        template().saveAll(List.of(new Named(1), new Named(6)));

        assertThat(template()
                        .search(Object.class)
                        .text("nothing")
                        .pin(List.of(6))
                        .hits(9))
                .extracting(SearchHit::type)
                .containsExactly("Named", "Shoe");
    }

    @Test
    void emptyStringsAreOneGroupAndTheLastDistinctByCounts() {
        Search<Shoe> search = shoes().distinctBy("color").distinctBy("model");
        template()
                .saveAll(List.of(new Shoe(7, "clog", "", "red", List.of()), new Shoe(8, "clog", "", "red", List.of())));

        assertThat(ids(search)).containsExactly(1L, 3L, 4L, 5L, 7L);
    }

    @Test
    void bothCombineWithAForgivingText() {
        Search<Shoe> search = shoes().text("old runing zzzz")
                .forgiving()
                .boost(Boost.high("id"))
                .distinctBy("color");

        SearchPage<Shoe> page = search.pin(List.of(6)).page(PageRequest.of(0, 9));

        assertThat(page.objects()).extracting(Shoe::id).containsExactly(6L, 5L);
        assertThat(page.ignoredWords()).containsExactly("zzzz");
    }

    @Test
    void groupsBeyondOneBatchAreAllFoundInBothDirections() {
        template()
                .saveAll(IntStream.range(0, 5_000)
                        .mapToObj(id -> new Shoe(id, "shoe", "m" + (id < 2_500 ? 0 : id % 2_200), null, List.of()))
                        .toList());
        Search<Shoe> search = template().search(Shoe.class).distinctBy("model");

        assertThat(search.count()).isEqualTo(2_200);
        assertThat(ids(search)).startsWith(0L, 2_500L, 2_501L);
        assertThat(search.page(PageRequest.of(1_099, 2)).objects())
                .extracting(Shoe::id)
                .containsExactly(4_698L, 4_699L);
        assertThat(search.scroll(ScrollPosition.keyset().backward(), 2))
                .extracting(hit -> hit.content().id())
                .containsExactly(4_698L, 4_699L);
    }

    @Test
    void mistakesNameThePropertyAndTheFix() {
        Search<Shoe> shoes = shoes();

        assertThatThrownBy(() -> shoes.distinctBy("sizes").count())
                .hasMessageContainingAll("'sizes'", "Use a property with one value");
        assertThatThrownBy(() -> shoes.distinctBy("name").count()).hasMessageContaining("Add @Keyword to Shoe.name");
        assertThatThrownBy(() -> shoes.pin(List.of("x")).count())
                .isInstanceOf(InvalidQueryException.class)
                .hasMessageContaining("Cannot pin 'x'");
        assertThatThrownBy(() -> shoes.pin(Arrays.asList(1, null))).isInstanceOf(InvalidQueryException.class);
    }
}
