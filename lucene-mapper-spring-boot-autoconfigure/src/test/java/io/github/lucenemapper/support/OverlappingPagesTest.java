package io.github.lucenemapper.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.repository.PagingAndSortingRepository;

class OverlappingPagesTest {

    record Item(int id) {}

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 900})
    void deletesBetweenPagesHideNoOtherObject(int deletedPerPage) throws NoSuchFieldException {
        List<Item> table =
                new ArrayList<>(IntStream.range(0, 5000).mapToObj(Item::new).toList());
        var repository = new PagingAndSortingRepository<Item, Integer>() {
            @Override
            public Iterable<Item> findAll(Sort sort) {
                throw new AssertionError("The table is never read whole");
            }

            @Override
            public Page<Item> findAll(Pageable page) {
                List<Item> content = table.stream()
                        .skip(page.getOffset())
                        .limit(page.getPageSize())
                        .toList();
                table.subList(0, Math.min(deletedPerPage, table.size() - 2000)).clear();
                return new PageImpl<>(content);
            }
        };

        List<Item> read = StreamSupport.stream(
                        new OverlappingPages<>(repository, Item.class.getDeclaredField("id")), false)
                .toList();

        assertThat(new HashSet<>(read).containsAll(table)).isTrue();
        assertThat(read).doesNotHaveDuplicates();
    }
}
