package io.github.lucenemapper.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.lucenemapper.Drift;
import io.github.lucenemapper.jpa.shop.Country;
import io.github.lucenemapper.jpa.shop.Notice;
import io.github.lucenemapper.search.Criteria;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

abstract class RepairContract extends DatabaseContract {

    RepairContract(Database database) {
        super(database);
    }

    private void sql(String statement, Object... values) {
        shop.jdbc().sql(statement).params(values).update();
    }

    @Test
    void nativeSqlIsCountedExactlyAndOnlyItsRowsAreWritten() {
        Random random = new Random(Long.getLong("seed", 7));
        shop.commit(em -> LongStream.range(0, 600).forEach(id -> em.persist(new Notice(id, "text 0"))));
        Map<Long, String> before = new HashMap<>();
        LongStream.range(0, 600).forEach(id -> before.put(id, "text 0"));
        Map<Long, String> after = new HashMap<>(before);
        for (int i = 0; i < 150; i++) {
            long id = random.nextInt(800);
            sql("delete from notice where id = ?", id);
            after.remove(id);
            if (random.nextInt(3) > 0) {
                after.put(id, "text " + random.nextInt(2));
                sql("insert into notice (hidden, id, text) values (false, ?, ?)", id, after.get(id));
            }
        }
        List<Long> differing = LongStream.range(0, 800)
                .boxed()
                .filter(id -> !Objects.equals(before.get(id), after.get(id)))
                .toList();
        long missing = differing.stream().filter(id -> !before.containsKey(id)).count();
        long extra = differing.stream().filter(id -> !after.containsKey(id)).count();
        List<Long> expected = List.of((long) after.size(), missing, differing.size() - missing - extra, extra, 0L);
        List<Long> written = new CopyOnWriteArrayList<>();
        engine.beforeWrite = changes -> changes.forEach(change -> written.add(Long.valueOf(change.id())));

        assertThat(counts(lucene.admin().verify(Notice.class))).isEqualTo(expected);
        assertThat(written).isEmpty();
        assertThat(counts(lucene.admin().repair(Notice.class))).isEqualTo(expected);
        assertThat(written).containsExactlyInAnyOrderElementsOf(differing);
        assertThat(lucene.admin().verify(Notice.class).isClean()).isTrue();
        assertIndexEqualsTable(shop);
    }

    private static List<Long> counts(Drift drift) {
        return List.of(drift.checked(), drift.missing(), drift.stale(), drift.extra(), drift.unreadable());
    }

    @Test
    void commitsThatRaceWithRepairsWinAndAreNoDrift() {
        ExecutorService threads = Executors.newFixedThreadPool(8);
        CompletableFuture<?> all = CompletableFuture.allOf(IntStream.range(0, 8)
                .mapToObj(thread -> CompletableFuture.runAsync(() -> changeOwnRows(thread), threads))
                .toArray(CompletableFuture[]::new));
        threads.shutdown();
        List<Drift> results = new ArrayList<>();
        do {
            results.add(lucene.admin().repair(Notice.class));
        } while (!all.isDone());
        all.join();
        assertThat(results).allMatch(Drift::isClean);
        assertIndexEqualsTable(shop);
    }

    @Test
    void commitWinsOverARepairThatHasAlreadyReadTheSameRow() {
        shop.commit(em -> LongStream.range(0, 8).forEach(id -> em.persist(new Notice(id, "first"))));
        sql("update notice set text = 'drifted'");
        ExecutorService threads = Executors.newFixedThreadPool(8);
        List<Future<?>> racing = new CopyOnWriteArrayList<>();
        engine.beforeWrite = changes -> {
            if (WatchedEngine.touches(changes, "Notice") && racing.isEmpty()) {
                for (long each = 0; each < 8; each++) {
                    long id = each;
                    Consumer<EntityManager> change = em -> em.find(Notice.class, id).text = "racing";
                    racing.add(threads.submit(id % 2 == 0 ? () -> shop.commit(change) : () -> shop.rollBack(change)));
                }
                threads.shutdown();
                await().until(() -> !shop.notes().isEmpty());
            }
        };

        assertThat(lucene.admin().repair(Notice.class).stale()).isEqualTo(8);

        assertThat(racing).hasSize(8).allSatisfy(each -> assertThat(each).succeedsWithin(Duration.ofMinutes(1)));
        assertIndexEqualsTable(shop);
    }

    private void changeOwnRows(int thread) {
        Random random = new Random(thread);
        for (int i = 0; i < 20; i++) {
            long id = thread * 10L + random.nextInt(3);
            String text = "step " + i;
            Consumer<EntityManager> change = em -> {
                Notice notice = em.find(Notice.class, id);
                if (notice == null) {
                    em.persist(new Notice(id, text));
                } else if (random.nextBoolean()) {
                    em.remove(notice);
                } else {
                    notice.text = text;
                }
            };
            if (random.nextInt(4) == 0) {
                shop.rollBack(change);
            } else {
                shop.commit(change);
            }
        }
    }

    @Test
    void aClassWithNoSourceIsRefusedAndStaysOutOfTheWay() {
        assertThatThrownBy(() -> lucene.refresh(Country.class, List.of(1)))
                .hasMessageContainingAll("Cannot refresh Country", "the class that holds its values");
        assertThat(lucene.admin().stats().objectsByType()).doesNotContainKey("Country");

        record Unused(String id) {}
        assertThat(lucene.count(Unused.class)).isZero();
        assertThat(lucene.admin().verify(Object.class).isClean()).isTrue();
    }

    @Test
    void refreshIndexesNativeSqlOnlyIfItCommits() {
        Consumer<EntityManager> insert = em -> {
            em.createNativeQuery("insert into notice (hidden, id, text) values (false, 1, 'native')")
                    .executeUpdate();
            lucene.refresh(Notice.class, List.of(1));
        };
        shop.rollBack(insert);
        assertThat(lucene.count(Notice.class)).isZero();
        shop.commit(insert);
        assertThat(shop.lucene()
                        .search(Notice.class)
                        .filter(Criteria.where("text").is("native"))
                        .count())
                .isOne();
    }
}
