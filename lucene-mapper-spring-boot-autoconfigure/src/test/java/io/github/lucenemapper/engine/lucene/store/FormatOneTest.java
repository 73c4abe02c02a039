package io.github.lucenemapper.engine.lucene.store;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.Embedding;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.FacetCount;
import io.github.lucenemapper.testing.Folders;
import io.github.lucenemapper.testing.TestIndex;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;
import org.springframework.data.geo.Distance;
import org.springframework.data.geo.Metrics;
import org.springframework.data.geo.Point;

/**
 * Opens the index that {@link #main} once made, as a killed process left it. Every later version must pass this test
 * with those very files: never make them again.
 */
class FormatOneTest {

    private static final Path FIXTURE = Path.of("src/test/resources/format-1");
    private static final String LONG_TEXT = "the tide came in and went out again. ".repeat(200) + "Driftwood stayed.";
    private static final Port KIEL = port("kiel", "Kiel", 1, "Ferries are leaving for Oslo");
    private static final Port BREST = port("brest", "Brest", 2, LONG_TEXT);
    private static final Port CADIZ = port("cadiz", "Cádiz", 3, "東京 is far, and half a pair \uD83D stays");
    private static final Berth BERTH = new Berth(-7, null, List.of());

    record Master(String name, List<String> languages) {}

    @Searchable(analyzer = "english")
    record Port(
            String id,
            String name,
            @FullText String notes,
            @Keyword(ignoreCase = true) String code,
            boolean open,
            int rank,
            double depth,
            BigDecimal fee,
            Instant seen,
            LocalDate founded,
            LocalDateTime nextTide,
            DayOfWeek marketDay,
            UUID key,
            Point place,
            Master master,
            Map<String, Integer> cranes,
            byte[] seal,
            @Embedding(dimensions = 2) float[] vector) {}

    record Berth(long id, @FullText(stored = false) String remark, List<Integer> lengths) {}

    private TestIndex index;
    private LuceneTemplate template;

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("format-1");
        try (TestIndex first = TestIndex.in(folder)) {
            first.template()
                    .saveAll(List.of(
                            port("kiel", "Outdated", 6, "replaced in the log"),
                            port("gone", "Gone", 5, "deleted in the log"),
                            BREST,
                            new Berth(1, "cleared in the log", null)));
        }
        try (TestIndex second = TestIndex.in(folder)) {
            second.template().saveAll(List.of(KIEL, CADIZ));
            second.template().deleteById("gone", Port.class);
            second.template().deleteAll(Berth.class);
            second.template().save(new Berth(BERTH.id(), "unstored bollard", BERTH.lengths()));
            Files.delete(Folders.copy(folder, FIXTURE).resolve("write.lock"));
        }
    }

    private static Port port(String id, String name, int n, String notes) {
        return new Port(
                id,
                name,
                notes,
                "Code-" + n,
                n % 2 == 1,
                n,
                n + 0.25,
                new BigDecimal(n + ".50"),
                Instant.ofEpochSecond(n, 123_456_789),
                LocalDate.of(-1000 * n, 1, 2),
                LocalDateTime.of(2020, 2, n, 3, 4, 5, 6),
                DayOfWeek.of(n),
                new UUID(n, n),
                new Point(10 * n, 50),
                new Master("Master " + n, List.of("en", "l" + n)),
                Map.of("tall", n),
                new byte[] {0, (byte) -n},
                new float[] {1, n});
    }

    @BeforeEach
    void openACopy(@TempDir Path temp) throws IOException {
        assertThat(Folders.list(FIXTURE, ".wal"))
                .singleElement()
                .satisfies(log -> assertThat(log).isNotEmptyFile());
        index = TestIndex.in(Folders.copy(FIXTURE, temp));
        template = index.template();
    }

    @AfterEach
    void close() {
        index.close();
    }

    @Test
    void committedAndLoggedObjectsReadBackWhole() {
        assertThat(template.search(Object.class).list(10))
                .usingRecursiveFieldByFieldElementComparator()
                .containsExactlyInAnyOrder(KIEL, BREST, CADIZ, BERTH);
        assertThat(template.findById(-7L, Berth.class)).contains(BERTH);
    }

    @Test
    void committedAndLoggedWordsAreFound() {
        assertThat(template.search(Port.class).text("\"tides came\"").list(10))
                .map(Port::id)
                .containsExactly("brest");
        assertThat(template.search(Port.class).text("driftw*").list(10))
                .map(Port::id)
                .containsExactly("brest");
        assertThat(template.search(Port.class).text("ferry").list(10))
                .map(Port::id)
                .containsExactly("kiel");
        assertThat(template.search(Berth.class).text("bollard").list(10)).containsExactly(BERTH);
        assertThat(template.search(Object.class).text("log").count()).isZero();
    }

    @Test
    void everyKindOfCommittedKeyStillMatches() {
        for (Criteria criteria : List.of(
                where("name").is("Brest"),
                where("code").is("CODE-2"),
                where("open").is(false),
                where("rank").between(2, 2),
                where("depth").is(2.25),
                where("fee").is(new BigDecimal("2.5")),
                where("seen").is(BREST.seen()),
                where("founded").is(BREST.founded()),
                where("nextTide").is(BREST.nextTide()),
                where("marketDay").is(DayOfWeek.TUESDAY),
                where("key").is(BREST.key()),
                where("master.languages").is("l2"),
                where("place").within(BREST.place(), new Distance(1, Metrics.KILOMETERS)))) {
            assertThat(template.search(Port.class).filter(criteria).list(10))
                    .as(criteria.toString())
                    .map(Port::id)
                    .containsExactly("brest");
        }
    }

    @Test
    void sortsFacetsAndVectorsSpanOldAndNewSegments() {
        var page = template.search(Port.class).facet("open").page(PageRequest.of(0, 10, Sort.by("fee")));

        assertThat(page.objects()).map(Port::id).containsExactly("kiel", "brest", "cadiz");
        assertThat(page.facet("open")).containsExactly(new FacetCount("true", 2), new FacetCount("false", 1));
        assertThat(template.search(Port.class)
                        .nearest("vector", BREST.vector(), 1)
                        .list(10))
                .map(Port::id)
                .containsExactly("brest");
    }

    @Test
    void itIsOutdatedUntilItIsReindexed() {
        assertThat(template.admin().stats().outdated()).containsExactly("Berth", "Port");

        assertThat(template.admin().reindex(Port.class)).isEqualTo(3);

        assertThat(template.admin().stats().outdated()).containsExactly("Berth");
        committedAndLoggedObjectsReadBackWhole();
        committedAndLoggedWordsAreFound();
        everyKindOfCommittedKeyStillMatches();
        sortsFacetsAndVectorsSpanOldAndNewSegments();
    }

    @Test
    void itTakesWritesAndMerges() {
        template.save(port("brest", "Brest", 4, "rewritten"));
        template.admin().optimize();

        assertThat(template.search(Port.class).sort(Sort.by("rank")).list(10))
                .map(Port::rank)
                .containsExactly(1, 3, 4);
    }
}
