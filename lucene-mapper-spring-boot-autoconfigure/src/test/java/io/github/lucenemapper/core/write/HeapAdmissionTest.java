package io.github.lucenemapper.core.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.mapping.Mappings;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.HeapBudget;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HeapAdmissionTest {

    record Page(String id, String body) {}

    private static final Mappings MAPPINGS = new Mappings(List.of());
    private static final String PROSE = "the same few words again ".repeat(20_000);
    private static final String CODES =
            IntStream.range(10_000, 90_000).mapToObj(Integer::toString).collect(Collectors.joining(" "));

    private final HeapAdmission embedded = new HeapAdmission(new HeapBudget(10 << 20), true);
    private final List<List<Change>> written = new ArrayList<>();

    private static Row page(String id, String body) {
        return MAPPINGS.model(Page.class).write(new Page(id, body));
    }

    @Test
    void differentWordsCostMoreThanRepeatedOnesUnlessAServerIndexesThem() {
        List<Change> changes = List.of(Change.put(page("prose", PROSE)), Change.put(page("codes", CODES)));
        assertThatThrownBy(() -> embedded.admitChanges(changes, written::add))
                .hasMessageContainingAll("Page 'codes'", "'body'", "the limit is 10 MB", "-Xmx");
        assertThat(written).isEmpty();

        new HeapAdmission(embedded.budget(), false).admitChanges(changes, written::add);
        assertThat(written).containsExactly(changes);
    }

    @Test
    void batchThatDoesNotFitGoesInPartsInItsOrder() {
        Row large = page("1", PROSE);
        Change put = Change.put(large);
        Change delete = Change.delete(large.schema(), "1");
        embedded.admitChanges(List.of(put, delete, put, put, delete), written::add);
        assertThat(written).containsExactly(List.of(put, delete, put), List.of(put, delete));
    }

    @Test
    void differentWordsAreCountedClosely() {
        WordCount words = new WordCount(2L * CODES.length());
        words.add(CODES);
        words.add(CODES);
        assertThat(words.all()).isEqualTo(160_000);
        assertThat(words.different()).isCloseTo(80_000, withinPercentage(2));
    }
}
