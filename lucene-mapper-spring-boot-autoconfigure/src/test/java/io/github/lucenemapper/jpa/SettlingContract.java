package io.github.lucenemapper.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.lucenemapper.jpa.DatabaseContract.Database;
import io.github.lucenemapper.jpa.shop.Author;
import io.github.lucenemapper.jpa.shop.Book;
import io.github.lucenemapper.jpa.shop.Notice;
import io.github.lucenemapper.sync.Note;
import io.github.lucenemapper.testing.Seeds;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.DataIntegrityViolationException;

/** The index ends up equal to the tables, whatever races and failures come between. */
@Timeout(120)
abstract class SettlingContract extends DatabaseContract {

    private final Database database;

    SettlingContract(Database database) {
        super(database);
        this.database = database;
    }

    static CompletableFuture<Void> onAnotherThread(Runnable work) {
        return CompletableFuture.runAsync(work, task -> new Thread(task).start());
    }

    @Test
    void slowIndexWriteOfAnEarlierCommitDoesNotWin() {
        shop.persist(new Notice(1, "start"));
        AtomicBoolean first = new AtomicBoolean(true);
        List<CompletableFuture<Void>> later = new ArrayList<>();
        engine.beforeWrite = changes -> {
            if (WatchedEngine.touches(changes, "Notice") && first.getAndSet(false)) {
                later.add(onAnotherThread(() -> shop.commit(em -> em.find(Notice.class, 1L).text = "later")));
                // If nothing holds the later write back, it finishes within this time.
                later.get(0).copy().completeOnTimeout(null, 1, TimeUnit.SECONDS).join();
            }
        };
        shop.commit(em -> em.find(Notice.class, 1L).text = "earlier");
        later.get(0).join();

        assertThat(shop.jdbc()
                        .sql("select text from notice")
                        .query(String.class)
                        .single())
                .isEqualTo("later");
        assertIndexEqualsTable(shop);
    }

    @Test
    void bookAddedWhileItsAuthorIsRenamedGetsTheNewName() {
        Assumptions.assumeTrue(
                database != Database.MARIADB, "There the foreign key makes the insert wait for the rename");
        Author author = shop.persist(new Author("Bachman"));
        AtomicBoolean first = new AtomicBoolean(true);
        engine.beforeWrite = changes -> {
            if (first.getAndSet(false)) {
                Book book = new Book("Rage");
                book.author = author;
                onAnotherThread(() -> shop.persist(book)).join();
            }
        };
        shop.commit(em -> em.find(Author.class, author.id).name = "King");
        assertThat(shop.count(Book.class, "rage king")).isOne();
    }

    @Test
    void eightThreadsOfCommitsAndRollbacksLeaveTheIndexEqualToTheTable() {
        Random seeds = Seeds.random("eightThreads");
        AtomicInteger commits = new AtomicInteger();
        engine.beforeWrite = changes -> LockSupport.parkNanos(System.nanoTime() % 3_000_000);
        for (int round = 0; round < 10; round++) {
            List<CompletableFuture<Void>> threads = new ArrayList<>();
            for (int i = 0; i < 8; i++) {
                Random random = new Random(seeds.nextLong());
                threads.add(onAnotherThread(() -> {
                    for (int step = 0; step < 8; step++) {
                        commits.addAndGet(randomTransaction(random) ? 1 : 0);
                    }
                }));
            }
            threads.forEach(CompletableFuture::join);
            assertIndexEqualsTable(shop);
        }
        assertThat(commits).hasValueGreaterThan(200);
    }

    private boolean randomTransaction(Random random) {
        long id = random.nextInt(4);
        String text = "t" + random.nextInt();
        boolean removes = random.nextInt(5) == 0;
        Consumer<EntityManager> work = em -> {
            Notice notice = em.find(Notice.class, id);
            if (notice == null) {
                em.persist(new Notice(id, text));
            } else if (removes) {
                em.remove(notice);
            } else {
                notice.text = text;
            }
        };
        try {
            if (random.nextInt(4) == 0) {
                shop.rollBack(work);
                return false;
            }
            shop.commit(work);
            return true;
        } catch (DataAccessException | PersistenceException lostARace) {
            return false;
        }
    }

    @Test
    void commitSucceedsWhileTheIndexIsDownAndIsIndexedLater() {
        engine.beforeWrite = changes -> {
            throw new DataAccessResourceFailureException("No space left on device");
        };
        shop.persist(new Notice(1, "sale"));
        assertThat(lucene.count(Notice.class)).isZero();
        assertThat(shop.bean(JpaFeeder.class).problem().orElseThrow())
                .contains("1 changed row(s) of Notice", "No space left");

        engine.beforeWrite = changes -> {};
        await().until(() -> lucene.count(Notice.class) == 1);
    }

    @Test
    void rowThatCannotBeIndexedHoldsNoOtherBack() {
        System.setProperty("notice.unreadable", "n3");
        try {
            shop.commit(em -> {
                for (int i = 0; i < 10; i++) {
                    em.persist(new Notice(i, "n" + i));
                }
            });
            assertThat(lucene.count(Notice.class)).isEqualTo(9);
            assertThat(shop.bean(JpaFeeder.class).problem().orElseThrow()).contains("1 changed row(s) of Notice");
            assertThat(shop.notes()).flatExtracting(Note::ids).containsExactly("3");
        } finally {
            System.clearProperty("notice.unreadable");
        }
        await().until(() -> lucene.count(Notice.class) == 10);
    }

    @Test
    void rowThatTheIndexRefusesIsNoOutage() {
        engine.beforeWrite = changes -> {
            if (changes.stream().anyMatch(change -> change.id().equals("3"))) {
                throw new DataIntegrityViolationException("mapper_parsing_exception");
            }
        };
        shop.commit(em -> {
            for (int i = 0; i < 10; i++) {
                em.persist(new Notice(i, "n" + i));
            }
        });
        assertThat(lucene.count(Notice.class)).isEqualTo(9);
        shop.persist(new Notice(10, "next"));
        assertThat(lucene.count(Notice.class)).isEqualTo(10);
        assertThat(shop.bean(JpaFeeder.class).problem().orElseThrow())
                .contains("1 changed row(s) of Notice", "mapper_parsing");
    }

    @Test
    void typeThatTheIndexCannotWriteHoldsNoOtherBack() {
        engine.beforeWrite = changes -> {
            if (WatchedEngine.touches(changes, "Notice")) {
                throw new DataAccessResourceFailureException("index_closed_exception");
            }
        };
        shop.commit(em -> {
            em.persist(new Notice(1, "sale"));
            em.persist(new Book("Dune"));
        });
        await().until(() -> lucene.count(Book.class) == 1);
        await().untilAsserted(() ->
                assertThat(shop.bean(JpaFeeder.class).problem().orElse("")).contains("1 changed row(s) of Notice"));
    }
}
