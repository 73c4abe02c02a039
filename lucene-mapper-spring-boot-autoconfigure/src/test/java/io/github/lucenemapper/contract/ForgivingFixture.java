package io.github.lucenemapper.contract;

import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchPage;
import java.util.List;
import java.util.function.Function;
import org.assertj.core.api.SoftAssertions;
import org.springframework.data.domain.PageRequest;

/** Short ways to run forgiving searches. */
public abstract class ForgivingFixture extends TextFixture {

    final Search<Note> forgiving(String typed) {
        return text(typed).forgiving();
    }

    final SearchPage<Note> page(Search<Note> search) {
        return search.page(PageRequest.of(0, 50));
    }

    /** Takes lines of what is typed and all that it finds, with bars between them. */
    static void assertEach(Function<String, List<String>> search, String table) {
        SoftAssertions.assertSoftly(softly -> table.lines()
                .map(line -> List.of(line.split(" *\\| *")))
                .forEach(row -> softly.assertThat(search.apply(row.get(0)))
                        .as(row.get(0))
                        .isEqualTo(row.subList(1, row.size()))));
    }
}
