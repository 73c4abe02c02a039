package io.github.lucenemapper.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import io.github.lucenemapper.jpa.shop.Notice;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** An index that never answers must not take the database's connections with it. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StalledIndexTest {

    @Test
    void commitsGoOnAndTheirRowsFollow() {
        String url = DatabaseContract.Database.H2.newUrl();
        try (RunningShop shop =
                new RunningShop(List.of(WatchedEngine.class), url, "test.shared=true", "lucene.commit-wait=900ms")) {
            WatchedEngine engine = shop.bean(WatchedEngine.class);
            for (String stalledType : List.of("$unsettled", "Notice")) {
                CompletableFuture<Void> recovery = new CompletableFuture<>();
                AtomicInteger stalled = new AtomicInteger();
                engine.beforeWrite = changes -> {
                    if (WatchedEngine.touches(changes, stalledType) && !recovery.isDone()) {
                        stalled.incrementAndGet();
                        recovery.join();
                    }
                };
                try {
                    for (int i = 0; i < 10; i++) {
                        Notice notice = new Notice(i % 3, stalledType + i);
                        shop.commit(em -> em.merge(notice));
                    }
                    assertThat(stalled)
                            .as("only the first commit asks the index")
                            .hasValueLessThanOrEqualTo(1);
                    assertThat(shop.bean(HikariDataSource.class)
                                    .getHikariPoolMXBean()
                                    .getActiveConnections())
                            .isZero();
                    assertThat(shop.bean(JpaFeeder.class).problem().orElseThrow())
                            .contains("3 changed row(s) of Notice", "lucene.commit-wait");
                } finally {
                    recovery.complete(null);
                }
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> shop.bean(JpaFeeder.class).problem().isEmpty());
                await().untilAsserted(() -> {
                    DatabaseContract.assertIndexEqualsTable(shop);
                    assertThat(shop.notes()).isEmpty();
                });
            }
        }
    }
}
