package io.github.lucenemapper.sync;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.testing.TestIndex;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class RepairTurnTest {

    @Test
    void oneInstanceRepairsInEachInterval() {
        try (TestIndex index = TestIndex.inMemory()) {
            Notes notes = new Notes(index.mapped());
            RepairTurn first = new RepairTurn(notes, "Book", Duration.ofHours(1));
            RepairTurn second = new RepairTurn(notes, "Book", Duration.ofHours(1));
            RepairTurn eager = new RepairTurn(notes, "Book", Duration.ZERO);

            assertThat(first.take()).isTrue();
            assertThat(eager.take()).as("while the first runs").isFalse();
            assertThat(new RepairTurn(notes, "Author", Duration.ofHours(1)).take())
                    .isTrue();
            first.finish();
            assertThat(second.take()).as("within the interval").isFalse();
            assertThat(eager.take()).as("after the interval").isTrue();
        }
    }
}
