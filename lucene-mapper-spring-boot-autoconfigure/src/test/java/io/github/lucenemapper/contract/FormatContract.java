package io.github.lucenemapper.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.IndexAdmin;
import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.engine.IndexFormat;
import io.github.lucenemapper.testing.EngineContract;
import io.github.lucenemapper.testing.TestIndex;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** Types in the format of an older release, and reindexing. */
@ExtendWith(OutputCaptureExtension.class)
public abstract class FormatContract extends EngineContract {
    interface Media {}

    record Song(int id, String title) implements Media {}

    record Film(
            int id, String title, @FullText(stored = false) String script) implements Media {}

    static class Before {
        record Label(String name, String city) {}

        @Searchable(name = "Album")
        record Album(int id, String title, String blurb, List<Label> labels) {}
    }

    static class After {
        record Label(String name) {}

        @Searchable(name = "Album")
        record Album(int id, String title, List<Label> labels) {}

        @Searchable(name = "Album")
        record AlbumWithLyrics(
                int id,
                String title,
                List<Label> labels,
                @FullText(stored = false) String lyrics) {}
    }

    private static final Before.Album ALBUM =
            new Before.Album(1, "Blue", "a blurb", List.of(new Before.Label("Reprise", "Burbank")));

    private IndexAdmin admin() {
        return template().admin();
    }

    private IndexFormat format(Class<?> type) {
        return index().engine().format(index().types().model(type).schema());
    }

    private static Stream<Song> songs(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(id -> new Song(id, "old"));
    }

    @Test
    void olderTypeOpensAsItIsAndStaysInItsFormatUntilItIsReindexed(CapturedOutput log) {
        index().inFormatOne(Song.class, Film.class);
        template().saveAll(List.of(new Song(1, "first"), new Film(1, "film", "unstored")));
        TestIndex.Options strict = new TestIndex.Options().declare(Song.class, Film.class);
        strict.migrate = false;

        restart(strict).saveAll(List.of(new Song(2, "second"), ALBUM));

        assertThat(log).contains("An older release of Lucene Mapper indexed Film, Song.");
        assertThat(admin().stats().outdated()).containsExactly("Film", "Song");
        assertThat(format(Song.class)).isEqualTo(IndexFormat.ONE);
        assertThat(format(Before.Album.class)).isEqualTo(IndexFormat.TWO);

        assertThat(admin().reindex(Song.class)).isEqualTo(2);

        assertThat(format(Song.class)).isEqualTo(IndexFormat.TWO);
        assertThat(restart(strict).admin().stats().outdated()).containsExactly("Film");
        assertThat(template().search(Song.class).text("first second").count()).isEqualTo(2);
        assertThat(template().search(Film.class).text("unstored").count()).isOne();
    }

    @Test
    void rebuildsAndMigrationsGiveTheCurrentFormat() {
        index().inFormatOne(Song.class, Before.Album.class);
        template().save(ALBUM);

        admin().rebuild(Song.class, songs(1));
        restart(new TestIndex.Options().declare(After.Album.class));

        assertThat(admin().stats().objectsByType()).containsOnlyKeys("Album", "Song");
        assertThat(admin().stats().outdated()).isEmpty();
    }

    @Test
    void writesMadeDuringAReindexAreKept() {
        index().inFormatOne(Song.class);
        template().saveAll(songs(1500));
        Map<Integer, Song> expected = new HashMap<>();
        songs(1500).forEach(song -> expected.put(song.id(), song));
        LuceneTemplate template = template();

        CompletableFuture<Long> reindex =
                CompletableFuture.supplyAsync(() -> template.admin().reindex(Song.class));
        int step = 0;
        do {
            Song song = new Song(++step * 37 % 1600, "new " + step);
            expected.put(song.id(), template.save(song));
            expected.remove(step * 41 % 1600);
            template.deleteById(step * 41 % 1600, Song.class);
        } while (!reindex.isDone());
        reindex.join();

        assertThat(new HashSet<>(template.search(Song.class).list(2000))).isEqualTo(new HashSet<>(expected.values()));
        assertThat(admin().stats().outdated()).isEmpty();
    }

    @Test
    void reindexKeepsCarriedValues() {
        template().save(ALBUM);
        restart(new TestIndex.Options().declare(After.Album.class));

        admin().reindex(After.Album.class);

        assertThat(admin().stats().orphaned()).containsExactlyInAnyOrder("Album.blurb", "Album.labels.city");
        assertThat(restart().findById(1, Before.Album.class)).contains(ALBUM);
    }

    @Test
    void reindexReadsUnstoredValuesFromTheSourceAndKeepsCarriedValues() {
        template().save(ALBUM);
        After.AlbumWithLyrics album =
                new After.AlbumWithLyrics(1, "Blue", List.of(new After.Label("Reprise")), "river");
        restart(new TestIndex.Options().source(After.AlbumWithLyrics.class, () -> Stream.of(album)));

        assertThat(admin().reindex(After.AlbumWithLyrics.class)).isOne();

        assertThat(template().search(After.AlbumWithLyrics.class).text("river").count())
                .isOne();
        assertThat(restart().findById(1, Before.Album.class)).contains(ALBUM);
    }

    @Test
    void reindexThatWouldLoseUnstoredValuesOrObjectsChangesNothing() {
        index().inFormatOne(Song.class, Film.class);
        Film known = new Film(1, "known", "unstored");
        template().saveAll(List.of(new Song(1, "song"), known, new Film(2, "saved directly", "unstored")));

        assertThatThrownBy(() -> admin().reindex(Media.class)).hasMessageContainingAll("script", "IndexSource<Film>");
        restart(new TestIndex.Options().source(Film.class, () -> Stream.of(known)));
        assertThatThrownBy(() -> admin().reindex(Film.class)).hasMessageContaining("lacks the stored object '2'");

        assertThat(admin().stats().outdated()).containsExactly("Film", "Song");
        assertThat(template().search(Film.class).text("unstored").count()).isEqualTo(2);

        template().deleteById(2, Film.class);
        assertThat(admin().reindex(Media.class)).isEqualTo(2);
        assertThat(admin().stats().outdated()).isEmpty();
    }
}
