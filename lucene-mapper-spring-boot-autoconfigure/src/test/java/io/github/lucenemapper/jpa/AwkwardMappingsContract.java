package io.github.lucenemapper.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.jpa.DatabaseContract.Database;
import io.github.lucenemapper.jpa.Press.Essay;
import io.github.lucenemapper.jpa.Press.Ledger;
import io.github.lucenemapper.jpa.Press.Letter;
import io.github.lucenemapper.jpa.Press.Magazine;
import io.github.lucenemapper.jpa.Press.Publisher;
import io.github.lucenemapper.jpa.Press.Ratio;
import io.github.lucenemapper.jpa.Press.Reading;
import io.github.lucenemapper.jpa.Press.Subscriber;
import io.github.lucenemapper.jpa.Press.Writer;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The index holds what the primary database does, where Hibernate's session believes something else. */
abstract class AwkwardMappingsContract {

    private final Database database;
    private final RunningPress press;
    private final LuceneTemplate lucene;

    AwkwardMappingsContract(Database database) {
        this.database = database;
        press = RunningPress.on(database);
        lucene = press.lucene;
    }

    @AfterEach
    void clear() {
        press.clear();
    }

    private void essay(long id, String title, Consumer<Essay> more) {
        Essay essay = new Essay();
        essay.id = id;
        essay.title = title;
        more.accept(essay);
        press.commit(em -> em.persist(essay));
    }

    private Writer writer(String name) {
        Writer writer = new Writer();
        writer.id = 1L;
        writer.name = name;
        press.commit(em -> em.persist(writer));
        return writer;
    }

    private void sql(String... statements) {
        List.of(statements).forEach(sql -> press.jdbc.sql(sql).update());
    }

    /** Runs a transaction between another's load and its commit, which the database may then refuse. */
    private <T> void overlap(Class<T> type, Consumer<EntityManager> between, BiConsumer<EntityManager, T> late) {
        try {
            press.commit(em -> {
                T loaded = em.find(type, 1L);
                press.commit(between);
                late.accept(em, loaded);
            });
        } catch (PersistenceException e) {
            // From 11.6 on, MariaDB refuses to write over a change that is newer than the snapshot.
            assertThat(e).hasStackTraceContaining("Record has changed since last read");
        }
    }

    @Test
    void updateThatWritesBackAnOldValueIsIndexed() {
        essay(1, "dune", essay -> {});
        overlap(Essay.class, em -> em.find(Essay.class, 1L).title = "arrakis", (em, essay) -> essay.views++);

        String title =
                press.jdbc.sql("select title from essay").query(String.class).single();
        assertThat(press.count(Essay.class, "title", title)).isOne();
    }

    @Test
    void childThatWasMovedMeanwhileLeavesItsNewOwner() {
        essay(1, "first", essay -> {});
        essay(2, "second", essay -> {});
        sql("insert into letter (id, body, likes, essay_id) values (1, 'bravo', 0, 1)");
        overlap(Letter.class, em -> em.find(Letter.class, 1L).essay = em.find(Essay.class, 2L), EntityManager::remove);

        long letters =
                press.jdbc.sql("select count(*) from letter").query(Long.class).single();
        assertThat(press.count(Essay.class, "letters.body", "bravo")).isEqualTo(letters);
    }

    @Test
    void searchOnAReplicaThatLagsRemovesNothing() {
        essay(1, "dune", essay -> {});
        press.onReplica(() -> assertThat(lucene.search(Essay.class).list(5)).isEmpty());
        press.awaitRechecks();
        assertThat(lucene.count(Essay.class)).isOne();
    }

    @Test
    void softDeletedAssociationCountsAsNull() {
        Writer writer = writer("Bachman");
        essay(1, "Rage", essay -> essay.writer = writer);
        sql("insert into ledger (id, version, keeper_id) values (1, 0, 1)");
        lucene.admin().rebuild(Ledger.class);

        press.commit(em -> em.remove(em.find(Writer.class, 1L)));
        assertThat(press.count(Essay.class, "writer.name", "Bachman")).isZero();
        assertThat(press.count(Ledger.class, "keeper.name", "Bachman")).isZero();

        press.commit(em -> em.find(Essay.class, 1L).title = "Thinner");
        assertThat(press.count(Essay.class, "title", "Thinner")).isOne();
        assertThat(lucene.admin().rebuild(Essay.class)).isOne();
        assertThat(lucene.admin().rebuild(Ledger.class)).isOne();
        assertThat(press.problem()).isEmpty();
    }

    @Test
    void rowIsIndexedUnderTheSpellingThatTheTableHas() {
        String spelling = database == Database.POSTGRES ? "ann@x.org" : "Ann@X.org";
        Subscriber ann = new Subscriber();
        ann.email = "ann@x.org";
        press.commit(em -> em.persist(ann));

        press.commit(em -> em.find(Subscriber.class, spelling).name = "Ann");
        assertThat(lucene.count(Subscriber.class)).isOne();
        assertThat(press.count(Subscriber.class, "name", "Ann")).isOne();
        assertThat(press.count(Subscriber.class, "email", "ann@x.org")).isOne();

        press.commit(em -> em.remove(em.find(Subscriber.class, spelling)));
        assertThat(lucene.count(Subscriber.class)).isZero();
    }

    @Test
    void rowIsIndexedUnderTheTimeThatTheTableHas() {
        Reading reading = new Reading();
        reading.id = new Reading.Key(7, Instant.parse("2024-03-04T10:15:30.123456789Z"));
        press.commit(em -> em.persist(reading));

        Reading.Key stored = press.factory.callInTransaction(em ->
                em.createQuery("select id from Reading", Reading.Key.class).getSingleResult());
        assertThat(stored).isNotEqualTo(reading.id);
        assertThat(lucene.count(Reading.class)).isOne();
        assertThat(lucene.existsById(stored, Reading.class)).isTrue();
    }

    @Test
    void rowsThatTheDatabaseDeletesByCascadeLeave() {
        sql(
                "insert into publisher (id) values (1), (2)",
                "insert into magazine (id, publisher_id) values (1, 1), (2, 2)");
        press.commit(em -> {
            for (long id = 1; id <= 2; id++) {
                Essay essay = new Essay();
                essay.id = id;
                essay.magazine = em.find(Magazine.class, id);
                em.persist(essay);
                Reading reading = new Reading();
                reading.id = new Reading.Key((int) id, Instant.parse("2024-03-04T10:15:30Z"));
                reading.magazine = essay.magazine;
                em.persist(reading);
                Letter letter = new Letter();
                letter.id = id;
                letter.body = "bravo";
                letter.essay = essay;
                letter.sender = em.find(Publisher.class, 1L);
                em.persist(letter);
            }
        });
        assertThat(press.count(Essay.class, "letters.body", "bravo")).isEqualTo(2);

        press.commit(em -> em.remove(em.find(Publisher.class, 1L)));
        assertThat(lucene.count(Essay.class)).isOne();
        assertThat(lucene.count(Reading.class)).isOne();
        assertThat(press.count(Essay.class, "letters.body", "bravo")).isZero();
    }

    @Test
    void rowThatCannotBeSelectedHoldsNoOtherBack() {
        sql("insert into ledger (id, version) values (-1, 0)");
        press.commit(em -> {
            for (long id = 0; id < 10; id++) {
                Ratio ratio = new Ratio();
                ratio.id = id;
                ratio.divisor = id == 3 ? 0 : 5;
                em.persist(ratio);
            }
            Subscriber ann = new Subscriber();
            ann.email = "ann@x.org";
            em.persist(ann);
        });
        assertThat(lucene.count(Ratio.class)).isEqualTo(9);
        assertThat(lucene.count(Subscriber.class)).isOne();
        assertThat(press.problem().orElseThrow()).contains("1 changed row(s) of Ratio");

        sql("update ratio set divisor = 5");
        await().atMost(Duration.ofMinutes(1)).until(() -> lucene.count(Ratio.class) == 10);
    }

    @Test
    void rebuildSkipsABadRowAndReportsIt() {
        sql(
                "insert into ledger (id, version) values (-1, 0)",
                "insert into ratio (id, divisor) values (1, 5), (2, 0), (3, 5)");
        assertThat(lucene.admin().rebuild(Ratio.class)).isEqualTo(2);
        assertThat(press.problem().orElseThrow()).contains("1 changed row(s) of Ratio");

        sql("update ratio set divisor = 5");
        await().atMost(Duration.ofMinutes(1)).until(() -> lucene.count(Ratio.class) == 3);
    }

    @Test
    void versionThatALockRaisesIsIndexed() {
        sql("insert into ledger (id, version) values (1, 0)");
        int version = 0;
        for (LockModeType mode :
                List.of(LockModeType.OPTIMISTIC_FORCE_INCREMENT, LockModeType.PESSIMISTIC_FORCE_INCREMENT)) {
            for (Consumer<EntityManager> lock : List.<Consumer<EntityManager>>of(
                    em -> em.find(Ledger.class, 1L, mode),
                    em -> em.lock(em.find(Ledger.class, 1L), mode),
                    em -> em.lock(em.getReference(Ledger.class, 1L), mode),
                    em -> em.find(Ledger.class, em.find(Ledger.class, 1L).id, mode),
                    em -> em.refresh(em.find(Ledger.class, 1L), mode),
                    em -> em.createQuery("from Ledger", Ledger.class)
                            .setLockMode(mode)
                            .getResultList())) {
                press.commit(lock);
                version = press.jdbc
                        .sql("select version from ledger")
                        .query(Integer.class)
                        .single();
                assertThat(press.count(Ledger.class, "version", version))
                        .as("version %d", version)
                        .isOne();
            }
        }
        assertThat(version).isGreaterThan(8);
    }
}
