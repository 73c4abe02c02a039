package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchLimits;
import io.github.lucenemapper.search.SearchPage;
import io.github.lucenemapper.testing.EngineContract;
import io.github.lucenemapper.testing.TestIndex;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.KeysetScrollPosition;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;

/** Order, pages, scrolling, streams and projections. */
public abstract class PagingContract extends EngineContract {

    record Note(int id, String title, Long rank) {}

    record Title(String title) {}

    interface Ranked {
        Long getRank();
    }

    record Misspelt(String titel) {}

    private Search<Note> notes() {
        return template().search(Note.class);
    }

    private void saveNotes(int count) {
        template()
                .saveAll(IntStream.range(0, count)
                        .mapToObj(i -> new Note(i, i % 7 == 0 ? "same same" : "same words", (long) i % 10))
                        .toList());
    }

    @Test
    void pagesOfEqualScoresHoldEachObjectOnce() {
        saveNotes(2_500);
        List<Integer> seen = new ArrayList<>();

        for (int number = 0; number < 250; number++) {
            SearchPage<Note> page = notes().text("same").page(PageRequest.of(number, 10));
            assertThat(page.getTotalElements()).isEqualTo(2_500);
            assertThat(page.hasNext()).isEqualTo(number < 249);
            page.objects().forEach(note -> seen.add(note.id()));
        }

        assertThat(new HashSet<>(seen)).hasSize(2_500);
        assertThat(seen).startsWith(0, 7, 14).endsWith(2_497, 2_498);
    }

    @Test
    void nullsComeLastBothWaysUnlessAskedFirst() {
        template()
                .saveAll(List.of(
                        new Note(0, "", null),
                        new Note(1, "", Long.MAX_VALUE),
                        new Note(2, "", 0L),
                        new Note(3, "", -1L),
                        new Note(4, "", Long.MIN_VALUE)));

        assertThat(notes().sort(Sort.by("rank")).list(9)).extracting(Note::id).containsExactly(4, 3, 2, 1, 0);
        assertThat(notes().sort(Sort.by("rank").descending()).list(9))
                .extracting(Note::id)
                .containsExactly(1, 2, 3, 4, 0);
        assertThat(notes().sort(Sort.by(Sort.Order.desc("rank").nullsFirst())).list(9))
                .extracting(Note::id)
                .containsExactly(0, 1, 2, 3, 4);
    }

    @Test
    void stringsSortByTheirWholeValue() {
        template()
                .saveAll(List.of(
                        new Note(0, "Zebra apple", 0L), new Note(1, "mango", 0L), new Note(2, "Banana split", 0L)));

        assertThat(notes().sort(Sort.by(Sort.Order.asc("title").ignoreCase())).list(9))
                .extracting(Note::title)
                .containsExactly("Banana split", "mango", "Zebra apple");
        assertThat(notes().sort(Sort.by("title")).list(9))
                .extracting(Note::title)
                .containsExactly("Banana split", "Zebra apple", "mango");
    }

    @Test
    void sortedHitsKeepTheirScores() {
        saveNotes(8);

        assertThat(notes().text("same").sort(Sort.by("id").descending()).hits(8))
                .hasSize(8)
                .containsExactlyInAnyOrderElementsOf(notes().text("same").hits(8))
                .allMatch(hit -> hit.score() > 0);
        assertThat(notes().hits(8)).hasSize(8).allMatch(hit -> hit.score() == 0);
    }

    @Test
    void pageablesSortFollowsThatOfTheSearch() {
        saveNotes(30);

        assertThat(notes().sort(Sort.by("rank"))
                        .page(PageRequest.of(0, 4, Sort.by("id").descending()))
                        .objects())
                .extracting(Note::id)
                .containsExactly(20, 10, 0, 21);
    }

    @Test
    void oddSizesAndPagesPastTheEndAreFine() {
        assertThat(notes().text("same").page(PageRequest.of(0, 5)).getTotalPages())
                .isZero();
        saveNotes(3);

        assertThat(notes().list(0)).isEmpty();
        assertThat(notes().list(Integer.MAX_VALUE)).hasSize(3);
        assertThat(notes().page(Pageable.unpaged()).objects()).hasSize(3);
        assertThat(notes().page(PageRequest.of(9, 5)).getTotalElements()).isEqualTo(3);
        assertThat(notes().slice(PageRequest.of(0, 2)).hasNext()).isTrue();
        assertThat(notes().slice(PageRequest.of(0, 3)).hasNext()).isFalse();
        assertThatThrownBy(() -> notes().list(-1)).isInstanceOf(InvalidQueryException.class);
    }

    @Test
    void keysetIsNotShiftedByWritesAndSurvivesAsText() {
        saveNotes(30);
        Search<Note> byRank = notes().sort(Sort.by("rank"));
        KeysetScrollPosition position =
                (KeysetScrollPosition) byRank.scroll(ScrollPosition.keyset(), 4).positionAt(3);
        Map<String, String> asText = new HashMap<>();
        position.getKeys().forEach((key, value) -> asText.put(key, value.toString()));

        template().deleteById(0, Note.class);
        template().deleteById(1, Note.class);

        for (ScrollPosition from :
                List.of(position, ScrollPosition.forward(asText), ScrollPosition.forward(Map.of("rank", 1, "id", 1)))) {
            assertThat(byRank.scroll(from, 3))
                    .extracting(hit -> hit.content().id())
                    .containsExactly(11, 21, 2);
        }
        assertThatThrownBy(() -> notes().sort(Sort.by("title")).scroll(position, 3))
                .isInstanceOf(InvalidQueryException.class)
                .hasMessageContaining("it has no 'title'");
    }

    @Test
    void offsetScrollingGoesOnAfterThePosition() {
        saveNotes(5);

        Window<SearchHit<Note>> first = notes().scroll(ScrollPosition.offset(), 3);
        Window<SearchHit<Note>> second = notes().scroll(first.positionAt(2), 3);

        assertThat(first.hasNext()).isTrue();
        assertThat(second).extracting(hit -> hit.content().id()).containsExactly(3, 4);
        assertThat(second.hasNext()).isFalse();
    }

    @Test
    void streamReadsOneSnapshot() {
        for (Sort sort : List.of(Sort.unsorted(), Sort.by("rank"))) {
            saveNotes(1_500);
            try (Stream<Note> stream = notes().sort(sort).stream()) {
                Iterator<Note> notes = stream.iterator();
                Set<Note> seen = new HashSet<>(Set.of(notes.next()));
                template().deleteAll(Note.class);
                notes.forEachRemaining(seen::add);

                assertThat(seen).hasSize(1_500);
            }
        }
    }

    @Test
    void projectionsAreRecordsOrInterfaces() {
        saveNotes(2);

        assertThat(notes().as(Title.class).sort(Sort.by("rank").descending()).list(9))
                .containsExactly(new Title("same words"), new Title("same same"));
        assertThat(notes().as(Ranked.class).stream().map(Ranked::getRank)).containsExactlyInAnyOrder(0L, 1L);
        assertThatThrownBy(() -> notes().as(Misspelt.class).list(1))
                .isInstanceOf(InvalidQueryException.class)
                .hasMessageContaining("titel");
    }

    @Test
    void nothingReachesPastThePageWindowButStreamsAndKeysets() {
        TestIndex.Options options = new TestIndex.Options();
        options.limits = new SearchLimits(100, 5, 20, Duration.ofSeconds(30));
        restart(options);
        saveNotes(30);
        Window<SearchHit<Note>> first = notes().scroll(ScrollPosition.keyset(), 20);

        assertThat(notes().page(PageRequest.of(1, 10)).objects()).hasSize(10);
        assertThat(notes().slice(PageRequest.of(1, 10)).hasNext()).isTrue();
        assertThat(notes().filter(where("id").lessThan(20)).list(1_000)).hasSize(20);
        assertThat(notes().scroll(first.positionAt(19), 20)).hasSize(10);
        assertThat(notes().stream()).hasSize(30);
        List<Runnable> tooFar = List.of(
                () -> notes().list(21),
                () -> notes().page(PageRequest.of(2, 10)),
                () -> notes().page(PageRequest.of(1, 15)),
                () -> notes().page(PageRequest.of(Integer.MAX_VALUE, Integer.MAX_VALUE)),
                () -> notes().page(Pageable.unpaged()));
        assertThat(tooFar)
                .allSatisfy(end -> assertThatThrownBy(end::run)
                        .isInstanceOf(InvalidQueryException.class)
                        .hasMessageContaining("lucene.limits.page-window"));
    }
}
