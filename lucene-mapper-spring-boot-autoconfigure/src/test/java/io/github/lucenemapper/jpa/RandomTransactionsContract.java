package io.github.lucenemapper.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.jpa.DatabaseContract.Database;
import io.github.lucenemapper.jpa.Press.Essay;
import io.github.lucenemapper.jpa.Press.Ledger;
import io.github.lucenemapper.jpa.Press.Letter;
import io.github.lucenemapper.jpa.Press.Magazine;
import io.github.lucenemapper.jpa.Press.Publisher;
import io.github.lucenemapper.jpa.Press.Reading;
import io.github.lucenemapper.jpa.Press.Subscriber;
import io.github.lucenemapper.jpa.Press.Writer;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Runs random transactions that overlap, and compares the index with the tables. They take turns on one thread and write
 * only when they end, so that a seed always runs alike. {@code -Dseeds=N} runs more, from {@code -Dseed} on.
 */
abstract class RandomTransactionsContract {

    record Named(String name) {}

    record Body(String body) {}

    record EssayView(long id, String title, Named writer, List<Body> letters) {}

    record LedgerView(long id, int version, String label, Named keeper) {}

    record SubscriberView(String email, String name) {}

    record ReadingView(Reading.Key id, String remark) {}

    private static final int STEPS = 40;

    private final RunningPress press;
    private Random random;
    private boolean removed;

    RandomTransactionsContract(Database database) {
        press = RunningPress.on(database);
    }

    @Test
    void indexEndsEqualToTheTables() {
        long first = Long.getLong("seed", 1);
        long seeds = Long.getLong("seeds", 8);
        long commits = 0;
        for (long seed = first; seed < first + seeds; seed++) {
            random = new Random(seed * 0x9E3779B97F4A7C15L);
            try {
                fill();
                removed = false;
                commits += runTransactions();
                press.awaitRechecks();
                assertThat(index()).as("-Dseed=%d", seed).containsExactlyInAnyOrderElementsOf(tables());
                assertThat(press.problem()).as("-Dseed=%d", seed).isEmpty();
            } finally {
                press.clear();
            }
        }
        assertThat(commits).isGreaterThan(3 * seeds);
    }

    private void fill() {
        press.jdbc.sql("insert into publisher (id) values (0), (1), (2)").update();
        press.jdbc
                .sql("insert into magazine (id, publisher_id) values (0, 0), (1, 1), (2, 1)")
                .update();
        press.jdbc
                .sql("insert into writer (id, name, gone) values (0, 'a', false), (1, 'b', false), (2, 'c', false)")
                .update();
        for (int i = 0; i < 3; i++) {
            press.commit(em -> {
                essay(em);
                letter(em);
                ledger(em);
                subscriber(em);
            });
        }
    }

    private int runTransactions() {
        List<EntityManager> open = new ArrayList<>();
        int commits = 0;
        try {
            for (int step = 0; step < STEPS; step++) {
                if (open.size() < 3) {
                    open.add(begin());
                }
                EntityManager em = open.get(random.nextInt(open.size()));
                try {
                    change(em);
                } catch (PersistenceException refused) {
                    em.getTransaction().setRollbackOnly();
                }
                if (removed || random.nextInt(5) < 2) {
                    removed = false;
                    open.remove(em);
                    commits += end(em) ? 1 : 0;
                }
            }
        } finally {
            open.forEach(this::end);
        }
        return commits;
    }

    private EntityManager begin() {
        EntityManager em = press.factory.createEntityManager();
        em.setFlushMode(jakarta.persistence.FlushModeType.COMMIT);
        em.getTransaction().begin();
        return em;
    }

    private boolean end(EntityManager em) {
        try (em) {
            try {
                em.flush();
                if (random.nextInt(6) > 0 && !em.getTransaction().getRollbackOnly()) {
                    em.getTransaction().commit();
                    return true;
                }
            } catch (PersistenceException | IllegalStateException lostARace) {
                // It met a key, a version or a row that another transaction had changed.
            }
            if (em.getTransaction().isActive()) {
                em.getTransaction().rollback();
            }
            return false;
        }
    }

    private void change(EntityManager em) {
        switch (random.nextInt(14)) {
            case 0, 1, 2, 3 -> essay(em);
            case 4, 5, 6 -> letter(em);
            case 7 -> ledger(em);
            case 8 -> subscriber(em);
            case 9 -> reading(em);
            case 10 -> Optional.ofNullable(any(em, Writer.class)).ifPresent(writer -> writer.name = word());
            case 11, 12 -> {
                Class<?> type =
                        pick(Publisher.class, Magazine.class, Writer.class, Essay.class, Letter.class, Ledger.class);
                Optional.ofNullable(any(em, type)).ifPresent(entity -> remove(em, entity));
            }
            default ->
                press.onReplica(() ->
                        press.lucene.search(pick(Essay.class, Subscriber.class)).list(5));
        }
    }

    private void essay(EntityManager em) {
        long id = random.nextInt(3);
        Essay essay = em.find(Essay.class, id);
        if (essay == null) {
            essay = new Essay();
            essay.id = id;
            essay.writer = any(em, Writer.class);
            essay.magazine = any(em, Magazine.class);
            em.persist(essay);
            return;
        }
        switch (random.nextInt(5)) {
            case 0, 1 -> essay.views++;
            case 2 -> essay.title = word();
            case 3 -> essay.writer = any(em, Writer.class);
            default -> essay.magazine = any(em, Magazine.class);
        }
    }

    private void letter(EntityManager em) {
        long id = random.nextInt(3);
        Letter letter = em.find(Letter.class, id);
        if (letter == null) {
            letter = new Letter();
            letter.id = id;
            letter.body = word();
            letter.essay = any(em, Essay.class);
            letter.sender = any(em, Publisher.class);
            em.persist(letter);
            return;
        }
        switch (random.nextInt(3)) {
            case 0 -> letter.likes++;
            case 1 -> letter.body = word();
            default -> letter.essay = any(em, Essay.class);
        }
    }

    private void ledger(EntityManager em) {
        long id = random.nextInt(2);
        Ledger ledger = em.find(Ledger.class, id);
        if (ledger == null) {
            ledger = new Ledger();
            ledger.id = id;
            ledger.keeper = any(em, Writer.class);
            em.persist(ledger);
        } else if (random.nextBoolean()) {
            ledger.label = word();
        } else {
            em.lock(ledger, LockModeType.OPTIMISTIC_FORCE_INCREMENT);
        }
    }

    private void subscriber(EntityManager em) {
        String email = pick("ann@x.org", "Ann@X.org", "ANN@X.ORG", "bob@x.org", "Bob@x.org");
        Subscriber subscriber = em.find(Subscriber.class, email);
        if (subscriber == null) {
            subscriber = new Subscriber();
            subscriber.email = email;
            em.persist(subscriber);
        } else if (random.nextInt(3) == 0) {
            remove(em, subscriber);
        } else {
            subscriber.name = word();
        }
    }

    private void reading(EntityManager em) {
        Reading reading = new Reading();
        reading.id = new Reading.Key(
                random.nextInt(2),
                Instant.ofEpochSecond(1_700_000_000, pick(999_999_999, random.nextInt(1_000_000_000))));
        reading.remark = word();
        reading.magazine = any(em, Magazine.class);
        em.persist(reading);
    }

    /** It ends the transaction, since persisting the same id again would flush, and so block the others' turns. */
    private void remove(EntityManager em, Object entity) {
        em.remove(entity);
        removed = true;
    }

    private <T> T any(EntityManager em, Class<T> type) {
        return em.find(type, (long) random.nextInt(3));
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String word() {
        return "w" + random.nextInt(10_000);
    }

    private List<String> index() {
        List<String> lines = new ArrayList<>();
        for (EssayView essay : all(Essay.class, EssayView.class)) {
            lines.add(line("essay", essay.id(), essay.title(), name(essay.writer())));
            essay.letters().forEach(letter -> lines.add(line("letter", essay.id(), letter.body())));
        }
        all(Ledger.class, LedgerView.class)
                .forEach(each ->
                        lines.add(line("ledger", each.id(), each.version(), each.label(), name(each.keeper()))));
        all(Subscriber.class, SubscriberView.class)
                .forEach(each -> lines.add(line("subscriber", each.email(), each.name())));
        all(Reading.class, ReadingView.class)
                .forEach(each ->
                        lines.add(line("reading", each.id().meter(), each.id().taken(), each.remark())));
        return lines;
    }

    private List<String> tables() {
        List<String> lines = new ArrayList<>();
        for (String sql : List.of(
                "select 'essay', e.id, e.title, w.name from essay e left join writer w on w.id = e.writer_id and not w.gone",
                "select 'letter', essay_id, body from letter where essay_id is not null",
                "select 'ledger', l.id, l.version, l.label, w.name from ledger l left join writer w on w.id = l.keeper_id and not w.gone",
                "select 'subscriber', email, name from subscriber")) {
            lines.addAll(press.jdbc
                    .sql(sql)
                    .query((row, number) -> {
                        Object[] values = new Object[row.getMetaData().getColumnCount()];
                        for (int i = 0; i < values.length; i++) {
                            values[i] = row.getString(i + 1);
                        }
                        return line(values);
                    })
                    .list());
        }
        press.commit(em -> em.createQuery("select 'reading', id.meter, id.taken, remark from Reading", Object[].class)
                .getResultList()
                .forEach(values -> lines.add(line(values))));
        return lines;
    }

    private <V> List<V> all(Class<?> type, Class<V> view) {
        return press.lucene.search(type).as(view).list(100);
    }

    private static String name(Named named) {
        return named == null ? null : named.name();
    }

    private static String line(Object... values) {
        return Arrays.toString(values);
    }
}
