package io.github.lucenemapper.benchmarks.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks that the benchmarks run and their contestants agree, on a tiny input. It times nothing. */
class SpeedBenchmarkTest {

    @TempDir
    Path data;

    @BeforeEach
    void writeATinyCorpus() throws IOException {
        List<String> words = List.of("river", "stone", "quiet", "lantern", "harbour", "winter", "copper");
        for (String kind : List.of("noun", "verb", "adj", "adv")) {
            Files.write(
                    data.resolve("data." + kind),
                    IntStream.range(0, 30)
                            .mapToObj(i -> "%08d %02d n 01 old_%s 0 000 | a %s beside some %s by the sea"
                                    .formatted(i, i, words.get(i % 7), words.get(i % 5), words.get(6 - i % 3)))
                            .toList());
        }
        Files.writeString(data.resolve("one-page.html"), "<p>A <b>page</b> of words</p>");
    }

    @Test
    void everyContestantDoesEveryWork() throws Exception {
        assertThat(SpeedBenchmark.run(data, data, "-f", "0", "-wi", "0", "-i", "1", "-r", "1ms", "-v", "silent"))
                .contains("| mixed |", "| WordNet |", "| manual |")
                .doesNotContain("not run");
    }

    @Test
    void contestantsAgreeOnEveryShapeOfSearch() throws IOException {
        List<String> tables = new ArrayList<>();

        SearchBenchmark.run(tables::add, data, data, "--collection=tenfold", "--seconds=0");

        assertThat(tables)
                .singleElement()
                .asString()
                .contains("1,200 records", "| Geometric mean |")
                .contains(Stream.of(Shape.values())
                        .filter(Shape::hasPeers)
                        .map(shape -> "| " + shape.title + " |")
                        .toList());
    }

    @Test
    void shapesWithoutPeersRunForThisLibraryAlone() throws IOException {
        List<String> tables = new ArrayList<>();

        SearchBenchmark.run(tables::add, data, data, "--collection=wordnet", "--contestant=mapper", "--seconds=0");

        assertThat(tables.get(0)).contains(Shape.BOOSTED.title, Shape.DISTINCT_PAGE.title, Shape.STATS_PAGE.title);
    }

    @Test
    void everyTenantFindsItsObjects() throws IOException {
        assertThat(TenantBenchmark.run(data, 120, 10, Duration.ZERO)).contains("| 10 tenants | 120 |", "| Forgiving");
    }

    @Test
    void scaleRunGetsBackAllThatItSaved() throws IOException {
        assertThat(ScaleBenchmark.run(data, Duration.ZERO)).contains("| objects | 120.00 | 1,200.00 |", "p99");
    }
}
