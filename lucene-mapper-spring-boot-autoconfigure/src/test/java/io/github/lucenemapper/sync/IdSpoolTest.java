package io.github.lucenemapper.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IdSpoolTest {

    @Test
    void idsComeBackInOrderFromTheFileAndFromMemory() {
        List<String> ids = IntStream.range(0, 1234).mapToObj(i -> "é\uD800" + i).toList();
        List<String> read = new ArrayList<>();
        try (IdSpool spool = new IdSpool(1000)) {
            ids.forEach(spool::add);
            spool.forEachBatch(read::addAll);
        }
        assertThat(read).isEqualTo(ids);
    }
}
