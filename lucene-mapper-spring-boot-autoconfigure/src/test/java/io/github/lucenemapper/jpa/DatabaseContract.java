package io.github.lucenemapper.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.engine.opensearch.TestServer;
import io.github.lucenemapper.jpa.shop.Notice;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;

/** What the tests on a database share: one running shop for each kind of database, emptied after every test. */
abstract class DatabaseContract {

    enum Database {
        H2,
        POSTGRES,
        MARIADB,
        /** H2, with the index on OpenSearch. */
        OPENSEARCH;

        /** Returns the URL of an empty database of this kind. */
        String newUrl() {
            return switch (this) {
                case POSTGRES -> Postgres.newDatabase();
                case MARIADB -> MariaDb.newDatabase();
                case H2, OPENSEARCH -> "jdbc:h2:mem:" + UUID.randomUUID() + ";LOCK_TIMEOUT=30000;DB_CLOSE_DELAY=-1";
            };
        }
    }

    record NoticeView(Long id, String text) {}

    private static final Map<Database, RunningShop> SHOPS = new HashMap<>();

    private static final List<String> TABLES = List.of(
            "shelf_books",
            "shelf",
            "review",
            "book_tags",
            "book",
            "article",
            "author",
            "country",
            "desk_lamp",
            "lamp",
            "chair",
            "product",
            "edition",
            "stock",
            "notice");

    final RunningShop shop;
    final LuceneTemplate lucene;
    final WatchedEngine engine;

    DatabaseContract(Database database) {
        shop = SHOPS.computeIfAbsent(
                database,
                kind -> new RunningShop(
                        List.of(WatchedEngine.class),
                        kind.newUrl(),
                        kind == Database.OPENSEARCH ? new TestServer().properties() : new String[0]));
        lucene = shop.lucene();
        engine = shop.bean(WatchedEngine.class);
    }

    static void assertIndexEqualsTable(RunningShop shop) {
        Map<Long, String> table = shop.jdbc().sql("select id, text from notice").query(NoticeView.class).list().stream()
                .collect(Collectors.toMap(NoticeView::id, NoticeView::text));
        Map<Long, String> index = shop.lucene().search(Notice.class).as(NoticeView.class).list(10_000).stream()
                .collect(Collectors.toMap(NoticeView::id, NoticeView::text));
        assertThat(index).isEqualTo(table);
    }

    @AfterEach
    void leavesNothingUnsettled() {
        engine.beforeWrite = changes -> {};
        try {
            await().pollDelay(Duration.ZERO).untilAsserted(() -> {
                assertThat(shop.bean(JpaFeeder.class).problem()).isEmpty();
                assertThat(shop.notes()).isEmpty();
            });
        } finally {
            TABLES.forEach(table -> shop.jdbc().sql("delete from " + table).update());
            lucene.admin().clear();
        }
    }
}
