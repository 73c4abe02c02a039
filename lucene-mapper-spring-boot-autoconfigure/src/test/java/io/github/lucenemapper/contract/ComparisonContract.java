package io.github.lucenemapper.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.Drift;
import io.github.lucenemapper.IndexAdmin;
import io.github.lucenemapper.IndexSource;
import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.mapping.Everything;
import io.github.lucenemapper.mapping.RandomValues;
import io.github.lucenemapper.testing.EngineContract;
import io.github.lucenemapper.testing.Seeds;
import io.github.lucenemapper.testing.TestIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

abstract class ComparisonContract extends EngineContract {

    record Memo(String id, @FullText(stored = false) String body) {}

    record Route(String id, List<String> stops, Set<String> tags) {}

    sealed interface Pet {}

    record Cat(long id, String name) implements Pet {}

    record Dog(long id, String name) implements Pet {}

    private <T> LuceneTemplate startWith(Class<T> type, IndexSource<T> source) {
        return restart(new TestIndex.Options().source(type, source));
    }

    @Test
    void noSupportedValueLooksStaleOnceItIsRepaired() {
        RandomValues values = new RandomValues(Seeds.random("no false drift")).withHalfSurrogates();
        Map<Long, Everything> table = new HashMap<>();
        Stream.generate(() -> values.of(Everything.class)).limit(100).forEach(each -> table.put(each.id(), each));
        IndexAdmin admin =
                startWith(Everything.class, () -> table.values().stream()).admin();

        assertThat(admin.repair(Everything.class).repaired()).isEqualTo(table.size());

        assertThat(admin.verify(Everything.class)).matches(Drift::isClean);
    }

    @Test
    void unstoredChangesAreSeenAndRacingWritesWin() {
        AtomicReference<Stream<Memo>> next = new AtomicReference<>();
        LuceneTemplate lucene = startWith(Memo.class, next::get);
        lucene.saveAll(Stream.of("a", "b", "c", "d", "e").map(id -> new Memo(id, "old")));
        next.set(Stream.of(new Memo("a", "new"), new Memo("b", "old"), new Memo("d", "old"), new Memo("e", "old"))
                .peek(memo -> {
                    lucene.saveAll(List.of(new Memo("b", "racing"), new Memo("f", "racing")));
                    lucene.deleteById("e", Memo.class);
                }));

        Drift drift = lucene.admin().repair(Memo.class);

        assertThat(drift.staleIds()).containsExactly("a");
        assertThat(drift.extraIds()).containsExactly("c");
        assertThat(drift.missing()).isZero();
        assertThat(lucene.search(Memo.class).text("new racing").list(9))
                .extracting(Memo::id)
                .containsOnly("a", "b", "f");
        assertThat(lucene.count(Memo.class)).isEqualTo(4);
    }

    @Test
    void sourceThatFailsMidwayDeletesNothing() {
        LuceneTemplate lucene = startWith(
                Cat.class,
                () -> LongStream.range(0, 700).mapToObj(id -> {
                    if (id == 600) {
                        throw new IllegalStateException("down");
                    }
                    return new Cat(id, "cat");
                }));
        lucene.save(new Cat(-1, "extra"));

        assertThatThrownBy(() -> lucene.admin().repair(Cat.class)).hasMessage("down");

        assertThat(lucene.existsById(-1, Cat.class)).isTrue();
    }

    @Test
    void objectThatCannotBeIndexedIsCountedAndItsOldCopyStays() {
        TestIndex.Options options = new TestIndex.Options()
                .source(Cat.class, () -> Stream.of(new Cat(1, "x".repeat(5000)), new Cat(2, "Tom")));
        options.objectSize = 1000;
        LuceneTemplate lucene = restart(options);
        lucene.save(new Cat(1, "Kitty"));

        assertThat(lucene.admin().repair(Cat.class).unreadableIds()).containsExactly("1");

        assertThat(lucene.search(Cat.class).list(9)).containsOnly(new Cat(1, "Kitty"), new Cat(2, "Tom"));
    }

    @Test
    void exportsHoldNoDigestAndWhatTheyLackIsRepaired() throws IOException {
        LuceneTemplate lucene = startWith(Memo.class, () -> Stream.of(new Memo("a", "kept")));
        lucene.admin().rebuild(Memo.class);
        assertThat(lucene.admin().verify(Memo.class)).matches(Drift::isClean);
        Path file = folder.resolve("export.jsonl");
        lucene.admin().exportStoredValuesTo(file);
        assertThat(Files.readString(file)).doesNotContain("digest");
        lucene.admin().importFrom(file);

        assertThat(lucene.admin().repair(Memo.class).staleIds()).containsExactly("a");

        assertThat(lucene.search(Memo.class).text("kept").count()).isOne();
    }

    @Test
    void rowWithoutADigestIsComparedByItsStoredValues() {
        LuceneTemplate lucene = startWith(Memo.class, () -> Stream.of(new Memo("a", "new")));
        index().inFormatOne(Memo.class);
        index().engine()
                .write(List.of(Change.put(index().types().model(Memo.class).write(new Memo("a", "old")))));

        assertThat(lucene.admin().verify(Memo.class)).matches(Drift::isClean);
    }

    @Test
    void orderCountsInAListButNotInASet() {
        List<String> forth = List.of("x", "y");
        List<String> back = List.of("y", "x");
        LuceneTemplate lucene = startWith(
                Route.class,
                () -> Stream.of(
                        new Route("list", back, new LinkedHashSet<>(forth)),
                        new Route("set", forth, new LinkedHashSet<>(back))));
        lucene.saveAll(Stream.of("list", "set").map(id -> new Route(id, forth, new LinkedHashSet<>(forth))));

        assertThat(lucene.admin().verify(Route.class).staleIds()).containsExactly("list");
    }

    @Test
    void subtypesThatTheIndexHasNotMetAreRefreshedAndRepaired() {
        Map<Long, Pet> table = new ConcurrentHashMap<>(Map.of(1L, new Cat(1, "Tom"), 2L, new Dog(2, "Rex")));
        LuceneTemplate lucene = startWith(
                Pet.class,
                IndexSource.<Pet, Long>of(
                        () -> table.values().stream(),
                        ids -> ids.stream()
                                .map(table::get)
                                .filter(Objects::nonNull)
                                .toList()));

        lucene.refresh(Pet.class, List.of(1L));
        assertThat(lucene.search(Pet.class).list(9)).containsExactly(new Cat(1, "Tom"));
        assertThat(lucene.admin().repair(Pet.class).missingIds()).containsExactly("2");
        table.put(1L, new Dog(1, "Tom"));
        lucene.refresh(Pet.class, List.of(1L));

        assertThat(lucene.search(Pet.class).list(9)).containsExactlyInAnyOrderElementsOf(table.values());
    }

    @Test
    void typeWithoutTheNeededSourceIsRefused() {
        LuceneTemplate lucene = startWith(Cat.class, Stream::empty);

        assertThatThrownBy(() -> lucene.admin().repair(Dog.class)).hasMessageContaining("Declare an IndexSource<Dog>");
        assertThatThrownBy(() -> lucene.refresh(Cat.class, List.of(1))).hasMessageContaining("IndexSource.of");
    }
}
