package io.github.lucenemapper.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.lucenemapper.jpa.shop.Notice;
import io.github.lucenemapper.search.Criteria;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepairAtStartTest {

    @TempDir
    Path folder;

    @Test
    void inMemoryDatabaseEqualsTheIndexWhenTheApplicationIsReady() {
        String url = "jdbc:h2:mem:renamed;DB_CLOSE_DELAY=-1";
        try (RunningShop shop = new RunningShop(url, "lucene.index-path=" + folder)) {
            shop.persist(new Notice(1, "renamed"));
            shop.jdbc().sql("update notice set text = 'seeded'").update();
        }
        try (RunningShop shop = new RunningShop(url, "lucene.index-path=" + folder)) {
            assertThat(shop.lucene()
                            .search(Notice.class)
                            .filter(Criteria.where("text").is("seeded"))
                            .count())
                    .isOne();
        }
    }

    @Test
    void oldBackupsAndExportsAreRepairedButAnEmptyTableDeletesNothing() {
        String url = "jdbc:h2:file:" + folder.resolve("shop");
        try (RunningShop shop = new RunningShop(url, "lucene.index-path=" + folder.resolve("index"))) {
            shop.persist(new Notice(1, "old"));
            shop.lucene().admin().backup(folder.resolve("backup"));
            shop.lucene().admin().exportTo(folder.resolve("export"));
            shop.commit(em -> em.find(Notice.class, 1L).text = "new");
            shop.lucene().admin().importFrom(folder.resolve("export"));
            assertThat(shop.lucene()
                            .search(Notice.class)
                            .filter(Criteria.where("text").is("new"))
                            .count())
                    .isOne();
        }
        try (RunningShop shop =
                new RunningShop(url, "lucene.index-path=" + folder.resolve("backup"), "lucene.repair.interval=200ms")) {
            assertThat(shop.lucene()
                            .search(Notice.class)
                            .filter(Criteria.where("text").is("new"))
                            .count())
                    .isOne();
            shop.jdbc().sql("delete from notice").update();
            await().until(() ->
                    shop.lucene().admin().stats().drift().get("Notice").extra() == 1);
            assertThat(shop.lucene().count(Notice.class)).isOne();
            shop.lucene().admin().repair(Notice.class);
            assertThat(shop.lucene().count(Notice.class)).isZero();
        }
    }
}
