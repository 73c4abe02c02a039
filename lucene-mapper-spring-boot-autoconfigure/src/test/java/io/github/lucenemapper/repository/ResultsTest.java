package io.github.lucenemapper.repository;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchPage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.dao.IncorrectResultSizeDataAccessException;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.springframework.data.util.Streamable;

class ResultsTest {

    record Song(int id, String genre, int year, @FullText String lyrics) {}

    record Year(int year) {}

    interface Genre {
        String getGenre();
    }

    interface Songs extends SearchRepository<Song, Integer> {

        @Nullable
        Song getByIdLessThan(int id);

        Optional<Song> findByIdLessThan(int id);

        Song findFirstByGenreOrderByIdDesc(String genre);

        Set<Song> findTop3ByGenre(String genre, Sort sort);

        Song[] findByGenreOrderById(String genre, Limit limit);

        Streamable<Song> findByIdIn(List<Integer> ids);

        Stream<Song> streamByGenreOrderById(String genre);

        List<Song> readByGenre(String genre, @Nullable Pageable pageable);

        Slice<Song> queryByGenre(String genre, Pageable pageable);

        Page<Song> findTop5ByGenre(String genre, Pageable pageable);

        Window<Song> findFirst400ByGenreOrderByYear(String genre, ScrollPosition position);

        Window<Song> searchByGenre(String genre, Pageable pageable);

        @SearchQuery("lyrics:?0")
        Page<Song> sung(String words, Pageable pageable);

        @Highlight("lyrics")
        @SearchQuery("lyrics:?0")
        List<SearchHit<Song>> hitsOf(String words);

        @Highlight("genre")
        @SearchQuery("genre:?0")
        List<SearchHit<Song>> hitsOfGenre(String genre, Limit limit);

        @Highlight("lyrics")
        SearchPage<Song> findByLyricsContaining(String words, Pageable pageable);

        List<Year> findYearsByIdLessThanOrderById(int id);

        Optional<Genre> findGenreById(int id);

        <R> List<R> findByIdLessThanOrderById(int id, Class<R> view);

        Page<Year> findDistinctByGenreOrderByYear(String genre, Pageable pageable);

        List<Genre> findDistinctByOrderByGenre();

        int countByGenre(String genre);

        Boolean existsByGenre(String genre);
    }

    private static final Sort BY_ID = Sort.by("id");
    private static ConfigurableApplicationContext context;
    private static Songs songs;

    @BeforeAll
    static void start() {
        context = RepositoryContext.of(Songs.class);
        songs = context.getBean(Songs.class);
        songs.saveAll(IntStream.range(0, 2_500).mapToObj(ResultsTest::song).toList());
    }

    @AfterAll
    static void close() {
        context.close();
    }

    private static Song song(int id) {
        return new Song(id, id % 2 == 0 ? "folk" : "jazz", 1960 + id % 3, id == 7 ? "la <la> moon" : "la la");
    }

    @Test
    void singleResultIsAbsentOrAlone() {
        assertThat(songs.getByIdLessThan(0)).isNull();
        assertThat(songs.findByIdLessThan(0)).isEmpty();
        assertThat(songs.findByIdLessThan(1)).contains(song(0));
        assertThatExceptionOfType(IncorrectResultSizeDataAccessException.class)
                .isThrownBy(() -> songs.findByIdLessThan(5))
                .satisfies(e -> assertThat(e.getActualSize()).isEqualTo(5));
    }

    @Test
    void firstTopAndLimitCutTheMatches() {
        assertThat(songs.findFirstByGenreOrderByIdDesc("folk")).isEqualTo(song(2_498));
        assertThat(songs.findTop3ByGenre("jazz", BY_ID)).containsExactly(song(1), song(3), song(5));
        assertThat(songs.findByGenreOrderById("folk", Limit.of(2))).containsExactly(song(0), song(2));
        assertThat(songs.findByGenreOrderById("folk", Limit.of(0))).isEmpty();
        assertThat(songs.findByGenreOrderById("folk", Limit.unlimited())).hasSize(1_250);
        assertThat(songs.findByGenreOrderById("folk", Limit.of(Integer.MAX_VALUE)))
                .hasSize(1_250);
    }

    @Test
    void streamsAndStreamablesHoldEveryMatch() {
        try (Stream<Song> folk = songs.streamByGenreOrderById("folk")) {
            assertThat(folk.map(Song::id).toList()).hasSize(1_250).isSorted();
        }
        assertThat(songs.findByIdIn(List.of(4, 9))).containsExactlyInAnyOrder(song(4), song(9));
    }

    @Test
    void pagesOfEqualScoresHoldEachObjectOnce() {
        List<Integer> seen = new ArrayList<>();
        for (int number = 0; number < 250; number++) {
            Page<Song> page = songs.sung("la", PageRequest.of(number, 10));
            assertThat(page.getTotalElements()).isEqualTo(2_500);
            page.forEach(song -> seen.add(song.id()));
        }

        assertThat(seen).hasSize(2_500).doesNotHaveDuplicates();
    }

    @Test
    void exactValueThatTheQueryMatchesIsMarked() {
        assertThat(songs.hitsOfGenre("jazz", Limit.of(1)))
                .singleElement()
                .satisfies(hit -> assertThat(hit.highlights("genre")).containsExactly("<mark>jazz</mark>"));
    }

    @Test
    void listsAndSlicesTakeAPage() {
        assertThat(songs.readByGenre("folk", PageRequest.of(1, 2, BY_ID))).containsExactly(song(4), song(6));
        assertThat(songs.readByGenre("folk", null)).hasSize(1_250);
        assertThat(songs.queryByGenre("folk", PageRequest.of(3, 250, BY_ID)).hasNext())
                .isTrue();
        assertThat(songs.queryByGenre("folk", PageRequest.of(4, 250, BY_ID)).hasNext())
                .isFalse();
    }

    @Test
    void pagesAreTakenFromWithinTheTop() {
        Page<Song> last = songs.findTop5ByGenre("folk", PageRequest.of(1, 3, BY_ID));

        assertThat(last).containsExactly(song(6), song(8));
        assertThat(last.getTotalElements()).isEqualTo(5);
        assertThat(songs.findTop5ByGenre("folk", PageRequest.of(0, 3, BY_ID)).getTotalElements())
                .isEqualTo(5);
        assertThat(songs.findTop5ByGenre("folk", PageRequest.of(2, 3, BY_ID))).isEmpty();
    }

    @Test
    void windowsReachEveryMatchByKeyAndByOffset() {
        for (ScrollPosition start : List.of(ScrollPosition.keyset(), ScrollPosition.offset())) {
            Window<Song> window = songs.findFirst400ByGenreOrderByYear("jazz", start);
            List<Song> seen = new ArrayList<>(window.getContent());
            assertThat(seen).hasSize(400);
            while (window.hasNext()) {
                window = songs.findFirst400ByGenreOrderByYear("jazz", window.positionAt(window.size() - 1));
                seen.addAll(window.getContent());
            }
            assertThat(seen)
                    .hasSize(1_250)
                    .doesNotHaveDuplicates()
                    .isSortedAccordingTo(Comparator.comparing(Song::year));
        }
        assertThat(songs.searchByGenre("folk", PageRequest.of(1, 2, BY_ID))).containsExactly(song(4), song(6));
    }

    @Test
    void hitsCarryHighlights() {
        String fragment = "la &lt;la&gt; <mark>moon</mark>";

        assertThat(songs.hitsOf("moon")).singleElement().satisfies(hit -> {
            assertThat(hit.content()).isEqualTo(song(7));
            assertThat(hit.score()).isPositive();
            assertThat(hit.highlights("lyrics")).containsExactly(fragment);
        });
        assertThat(songs.hitsOf("la")).hasSize(2_500);
        assertThat(songs.findByLyricsContaining("moon", PageRequest.of(0, 5)))
                .singleElement()
                .satisfies(hit -> assertThat(hit.highlights("lyrics")).containsExactly(fragment));
    }

    @Test
    void derivedHitsComeBestFirst() {
        SearchPage<Song> last = songs.findByLyricsContaining("la", PageRequest.of(2_499, 1));

        assertThat(last.objects()).as("the longest lyrics").containsExactly(song(7));
    }

    @Test
    void projectionsAreRecordsInterfacesOrChosenByTheCaller() {
        assertThat(songs.findYearsByIdLessThanOrderById(2)).containsExactly(new Year(1960), new Year(1961));
        assertThat(songs.findGenreById(1).map(Genre::getGenre)).contains("jazz");
        assertThat(songs.findByIdLessThanOrderById(1, Year.class)).containsExactly(new Year(1960));
        assertThat(songs.findByIdLessThanOrderById(1, Song.class)).containsExactly(song(0));
    }

    @Test
    void distinctProjectionsCountOnce() {
        Page<Year> years = songs.findDistinctByGenreOrderByYear("folk", PageRequest.of(0, 2));

        assertThat(years).containsExactly(new Year(1960), new Year(1961));
        assertThat(years.getTotalElements()).isEqualTo(3);
        assertThat(songs.findDistinctByOrderByGenre()).map(Genre::getGenre).containsExactly("folk", "jazz");
    }

    @Test
    void countsAndExistenceTakeEitherClass() {
        assertThat(songs.countByGenre("folk")).isEqualTo(1_250);
        assertThat(songs.existsByGenre("jazz")).isTrue();
        assertThat(songs.existsByGenre("punk")).isFalse();
    }
}
