package io.github.lucenemapper.jpa;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.jpa.shop.Shop;
import io.github.lucenemapper.sync.Note;
import io.github.lucenemapper.sync.Notes;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import java.util.function.Consumer;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

/** The shop application on some database, with a pool of only two connections. */
final class RunningShop implements AutoCloseable {

    private final ConfigurableApplicationContext context;

    RunningShop(String url, String... properties) {
        this(List.of(), url, properties);
    }

    RunningShop(List<Class<?>> extras, String url, String... properties) {
        context = new SpringApplicationBuilder(Shop.class)
                .sources(extras.toArray(Class<?>[]::new))
                .web(WebApplicationType.NONE)
                .bannerMode(Banner.Mode.OFF)
                .properties(
                        "spring.datasource.url=" + url,
                        "spring.datasource.hikari.maximum-pool-size=2",
                        "spring.jpa.hibernate.ddl-auto=update",
                        "lucene.commit-wait=60s",
                        // A repair in the background would race with a test's own SQL, and hide what a test should
                        // find.
                        "lucene.repair.on-start=never",
                        "logging.level.org.hibernate.orm.jdbc=error",
                        "spring.jpa.properties.hibernate.generate_statistics=true",
                        "spring.jpa.properties.hibernate.jdbc.batch_size=50")
                .properties(properties)
                .run();
    }

    <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    LuceneTemplate lucene() {
        return bean(LuceneTemplate.class);
    }

    JdbcClient jdbc() {
        return bean(JdbcClient.class);
    }

    void commit(Consumer<EntityManager> work) {
        bean(TransactionTemplate.class).executeWithoutResult(status -> work.accept(bean(EntityManager.class)));
    }

    void rollBack(Consumer<EntityManager> work) {
        bean(TransactionTemplate.class).executeWithoutResult(status -> {
            EntityManager entities = bean(EntityManager.class);
            work.accept(entities);
            entities.flush();
            status.setRollbackOnly();
        });
    }

    <T> T persist(T entity) {
        commit(entities -> entities.persist(entity));
        return entity;
    }

    /** Counts in the index alone, so that a stale row is not hidden by the loading of hits. */
    long count(Class<?> type, String text) {
        return lucene().search(type).text(text).allWords().count();
    }

    long statementsOf(Runnable work) {
        Statistics statistics =
                bean(EntityManagerFactory.class).unwrap(SessionFactory.class).getStatistics();
        long before = statistics.getPrepareStatementCount();
        work.run();
        return statistics.getPrepareStatementCount() - before;
    }

    List<Note> notes() {
        return new Notes(bean(MappedIndex.class)).all();
    }

    @Override
    public void close() {
        context.close();
    }
}
