package io.github.lucenemapper.engine.lucene.query;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.testing.Seeds;
import io.github.lucenemapper.testing.TestIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.KeysetScrollPosition;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;

/** One long list is sorted without any window, so it is the yardstick. */
class SortWindowsTest {

    record Item(
            int id,
            Integer shelf,
            Double price,
            List<Integer> sizes,
            @Keyword String code,
            @FullText String name) {}

    private final Random random = Seeds.random("SortWindowsTest");

    @Test
    void scrollsAndPagesKeepTheOrderOfOneList() {
        try (TestIndex index = TestIndex.inMemory()) {
            for (int size : new int[] {2500, 500}) {
                index.template()
                        .saveAll(Stream.generate(this::anyItem).limit(size).toList());
                index.template().count(Item.class);
            }
            Search<Item> all = index.template().search(Item.class);
            for (String property : List.of("shelf", "price", "sizes", "code")) {
                for (Sort.Order order : List.of(Sort.Order.asc(property), Sort.Order.desc(property))) {
                    Sort sort = Sort.by(random.nextBoolean() ? order.nullsFirst() : order.nullsLast());
                    Search<Item> some = random.nextBoolean()
                            ? all
                            : all.filter(where("shelf").atMost(2));
                    compareScroll(some.sort(sort));
                    Search<Item> text = all.text("red").sort(Sort.by(order.nullsLast()));
                    assertThat(text.page(PageRequest.of(1, 4)).objects())
                            .isEqualTo(text.list(4000).subList(4, 8));
                }
            }
        }
    }

    private static void compareScroll(Search<Item> search) {
        List<Item> expected = search.list(4000);
        Window<SearchHit<Item>> window = search.scroll(ScrollPosition.keyset(), 70);
        List<Item> seen = new ArrayList<>(window.map(SearchHit::content).toList());
        while (window.hasNext()) {
            window = search.scroll(window.positionAt(window.size() - 1), 70);
            if (seen.size() % 210 == 0) {
                ScrollPosition back = ((KeysetScrollPosition) window.positionAt(0)).backward();
                assertThat(search.scroll(back, 10).map(SearchHit::content).toList())
                        .isEqualTo(seen.subList(seen.size() - 10, seen.size()));
            }
            seen.addAll(window.map(SearchHit::content).toList());
        }
        assertThat(seen).isEqualTo(expected);
    }

    private Item anyItem() {
        return new Item(
                random.nextInt(10_000),
                orNull((int) Math.pow(30, random.nextDouble())),
                orNull(random.nextGaussian()),
                orNull(random.ints(1 + random.nextInt(3), -500, 500).boxed().toList()),
                orNull("c" + (int) Math.pow(2000, random.nextDouble())),
                random.nextBoolean() ? "red" : "blue");
    }

    private <T> T orNull(T value) {
        return random.nextInt(20) == 0 ? null : value;
    }
}
