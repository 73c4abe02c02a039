package io.github.lucenemapper.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.lucenemapper.jpa.DatabaseContract.NoticeView;
import io.github.lucenemapper.jpa.shop.Notice;
import io.github.lucenemapper.jpa.shop.Product;
import io.github.lucenemapper.search.Criteria;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepairAtStartTest {

    @TempDir
    Path folder;

    @Test
    void inMemoryDatabaseEqualsTheIndexWhenTheApplicationIsReady() throws IOException {
        Path data = Files.writeString(
                folder.resolve("data.sql"), "insert into notice (hidden, id, text) values (false, 1, 'seeded')");
        String[] settings = {
            "lucene.index-path=" + folder.resolve("index"),
            "lucene.repair.on-start=auto",
            "spring.sql.init.data-locations=" + data.toUri(),
            "spring.jpa.defer-datasource-initialization=true"
        };
        try (RunningShop shop = new RunningShop("jdbc:h2:mem:seeded", settings)) {
            shop.commit(em -> em.find(Notice.class, 1L).text = "renamed");
            shop.persist(new Notice(2, "added"));
        }
        try (RunningShop shop = new RunningShop("jdbc:h2:mem:seeded", settings)) {
            assertThat(shop.lucene().search(Notice.class).as(NoticeView.class).list(9))
                    .containsExactly(new NoticeView(1L, "seeded"));
        }
    }

    @Test
    void aSubclassWithNoRowsLeftIsNoEmptyTable() {
        try (RunningShop shop =
                new RunningShop("jdbc:h2:file:" + folder.resolve("shop"), "lucene.repair.interval=200ms")) {
            shop.persist(new Product.Lamp());
            long chair = shop.persist(new Product.Chair()).id;

            shop.jdbc().sql("delete from chair").update();
            shop.jdbc().sql("delete from product where id = ?").param(chair).update();

            await().until(() -> shop.lucene().count(Product.Chair.class) == 0);
            assertThat(shop.lucene().count(Product.class)).isOne();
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
        try (RunningShop shop = new RunningShop(
                url,
                "lucene.index-path=" + folder.resolve("backup"),
                "lucene.repair.on-start=auto",
                "lucene.repair.interval=200ms")) {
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
