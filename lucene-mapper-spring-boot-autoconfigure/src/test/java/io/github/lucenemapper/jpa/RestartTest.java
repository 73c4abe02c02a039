package io.github.lucenemapper.jpa;

import static io.github.lucenemapper.jpa.DatabaseContract.assertIndexEqualsTable;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.engine.Change;
import io.github.lucenemapper.jpa.DatabaseContract.Database;
import io.github.lucenemapper.jpa.shop.Author;
import io.github.lucenemapper.jpa.shop.Book;
import io.github.lucenemapper.jpa.shop.BookTable;
import io.github.lucenemapper.jpa.shop.Notice;
import io.github.lucenemapper.jpa.shop.Shelf;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.TypeSchema;
import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.sync.Note;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(300)
class RestartTest {

    private static final String PAUSED = "committed, and about to write the index";

    @TempDir
    Path folder;

    private String h2() {
        return "jdbc:h2:file:" + folder.resolve("shop") + ";WRITE_DELAY=0";
    }

    private String indexPath() {
        return "lucene.index-path=" + folder.resolve("index");
    }

    /** Commits a transaction, and waits to be killed before its index write. */
    static final class Doomed {

        public static void main(String[] args) {
            RunningShop shop = new RunningShop(List.of(WatchedEngine.class), args[0], args[1]);
            Book book = new Book("Rage");
            book.author = shop.persist(new Author("Bachman"));
            Shelf shelf = new Shelf();
            shelf.place = new Shelf.Place(1, 2);
            shelf.books.add(shop.persist(new Book("Emma")));
            List.of(book, shelf, new Notice(1, "old"), new Notice(2, "doomed")).forEach(shop::persist);

            shop.bean(WatchedEngine.class).beforeWrite = changes -> {
                while (WatchedEngine.touches(changes, "Notice")) {
                    System.out.println(PAUSED);
                    LockSupport.park();
                }
            };
            shop.commit(em -> {
                em.find(Notice.class, 1L).text = "new";
                em.remove(em.find(Notice.class, 2L));
                em.persist(new Notice(3, "added"));
                em.find(Author.class, book.author.id).name = "King";
                em.find(Shelf.class, shelf.place).label = "classics";
            });
        }
    }

    @Test
    void indexFollowsTablesThatAreMadeAnewAtEachStart() {
        String[] settings = {indexPath(), "spring.jpa.hibernate.ddl-auto=create-drop"};
        try (RunningShop shop = new RunningShop("jdbc:h2:mem:first", settings)) {
            shop.persist(new Notice(1, "old"));
            assertThat(shop.lucene().count(Notice.class)).isOne();
        }
        try (RunningShop shop = new RunningShop("jdbc:h2:mem:second", settings)) {
            assertThat(shop.lucene().count(Notice.class)).isZero();
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "MARIADB")
    void killBetweenTheCommitAndTheIndexWriteLosesNothing(Database database) throws IOException {
        String url = database == Database.H2 ? h2() : Postgres.newDatabase();
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder command = new ProcessBuilder(
                java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", Doomed.class.getName(), url, indexPath());
        command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process child = command.redirectErrorStream(true).start();
        try (BufferedReader output = child.inputReader()) {
            StringBuilder before = new StringBuilder();
            assertThat(output.lines()
                            .peek(line -> before.append(line).append('\n'))
                            .anyMatch(PAUSED::equals))
                    .as(before::toString)
                    .isTrue();
        } finally {
            child.destroyForcibly().onExit().join();
        }

        try (RunningShop shop = new RunningShop(url, indexPath())) {
            assertThat(shop.jdbc()
                            .sql("select text from notice order by id")
                            .query(String.class)
                            .list())
                    .containsExactly("new", "added");
            assertIndexEqualsTable(shop);
            assertThat(shop.count(Book.class, "rage king")).isOne();
            assertThat(shop.lucene()
                            .search(Book.class)
                            .filter(Criteria.where("shelves.label").is("classics"))
                            .count())
                    .isOne();
        }
    }

    @Test
    void tableIsLoadedWhenItsTypeIsNewOrItsMappingHasChanged() {
        try (RunningShop shop = new RunningShop(h2())) {
            shop.persist(new Book("Running"));
        }
        try (RunningShop shop = new RunningShop(h2(), indexPath())) {
            assertThat(shop.count(Book.class, "running")).isOne();
            shop.bean(BookTable.class).renameAll("Jumping");
        }
        try (RunningShop shop = new RunningShop(h2(), indexPath())) {
            assertThat(shop.count(Book.class, "running"))
                    .as("a start without a repair reads no table")
                    .isOne();
        }
        try (RunningShop shop = new RunningShop(h2(), indexPath(), "lucene.analyzer=english")) {
            assertThat(shop.count(Book.class, "jumps")).isOne();
        }
    }

    @Test
    void notesThatTheFirstReleaseStoredAreSettled() {
        try (RunningShop shop = new RunningShop(h2(), indexPath())) {
            shop.jdbc()
                    .sql("insert into notice (hidden, id, text) values (false, 1, 'abandoned')")
                    .update();
            MappedIndex index = shop.bean(MappedIndex.class);
            Row note = index.types().model(Note.class).write(new Note("old", Instant.EPOCH, "Notice", List.of("1")));
            String released = "io.github.lucenemapper.jpa.Note";
            index.engine().write(List.of(Change.put(note)));
            index.engine()
                    .register(TypeSchema.fromJson(note.schema().toJson().replace(Note.class.getName(), released)));
            assertThat(index.engine().types()).extracting(TypeSchema::className).contains(released);
        }
        try (RunningShop shop = new RunningShop(h2(), indexPath(), "lucene.on-mapping-change=fail")) {
            assertIndexEqualsTable(shop);
            assertThat(shop.notes()).isEmpty();
        }
    }

    record EarlyAndLateWriter(BookTable books) {

        @PostConstruct
        void early() {
            books.save(new Book("early"));
        }

        @PreDestroy
        void late() {
            books.save(new Book("late"));
        }
    }

    @Test
    void writesOfBeansThatAreStartingOrStoppingAreIndexed() {
        new RunningShop(List.of(EarlyAndLateWriter.class), h2(), indexPath()).close();
        try (RunningShop shop = new RunningShop(List.of(EarlyAndLateWriter.class), h2(), indexPath())) {
            assertThat(shop.count(Book.class, "early")).isEqualTo(2);
            assertThat(shop.count(Book.class, "late")).isOne();
        }
    }

    @Test
    void instancesThatShareAnIndexKeepEachOthersNotesAndTheLastCommitWins() {
        try (RunningShop first = new RunningShop(List.of(WatchedEngine.class), h2(), indexPath(), "test.shared=true")) {
            first.jdbc()
                    .sql("insert into notice (hidden, id, text) values (false, 1, 'abandoned'), (false, 2, 'open')")
                    .update();
            MappedIndex index = first.bean(MappedIndex.class);
            for (Note note : List.of(
                    new Note("old", Instant.now().minus(Duration.ofHours(1)), "Notice", List.of("1")),
                    new Note("recent", Instant.now().minus(Duration.ofMinutes(9)), "Notice", List.of("2")))) {
                index.engine()
                        .write(List.of(
                                Change.put(index.types().model(Note.class).write(note))));
            }

            try (RunningShop second =
                    new RunningShop(List.of(WatchedEngine.class), h2(), indexPath(), "test.shared=true")) {
                assertIndexEqualsTable(second);
                assertThat(second.notes()).extracting(Note::id).containsExactly("recent");

                AtomicBoolean once = new AtomicBoolean(true);
                first.bean(WatchedEngine.class).beforeWrite = changes -> {
                    if (WatchedEngine.touches(changes, "Notice") && once.getAndSet(false)) {
                        SettlingContract.onAnotherThread(() ->
                                        second.commit(em -> em.find(Notice.class, 1L).text = "later"))
                                .join();
                    }
                };
                first.commit(em -> em.find(Notice.class, 1L).text = "earlier");
                assertThat(once).isFalse();
                assertIndexEqualsTable(second);
            }
        }
    }
}
