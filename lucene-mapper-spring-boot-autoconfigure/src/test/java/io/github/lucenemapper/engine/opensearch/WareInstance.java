package io.github.lucenemapper.engine.opensearch;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.autoconfigure.OpenSearchEngineAutoConfiguration;
import io.github.lucenemapper.engine.Engine;
import io.github.lucenemapper.engine.opensearch.layout.IndexSettings;
import io.github.lucenemapper.engine.opensearch.wares.WareShop;
import io.github.lucenemapper.search.SearchLimits;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.hibernate.annotations.DynamicUpdate;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.transaction.support.TransactionTemplate;

/** One instance of an application with one of two versions of an entity, a pool of two connections and a short lease. */
final class WareInstance implements AutoCloseable {

    @MappedSuperclass
    abstract static class Ware {
        @Id
        Long id;

        @FullText
        String title;

        abstract void setBlurb(String blurb);
    }

    /** It updates only changed columns, so a new blurb alone is no change that it would index. */
    @Entity(name = "Ware")
    @DynamicUpdate
    @Searchable(name = "Ware")
    static class First extends Ware {
        String blurb;

        @Override
        void setBlurb(String blurb) {
            this.blurb = blurb;
        }
    }

    @Entity(name = "Ware")
    @DynamicUpdate
    @Searchable(name = "Ware")
    static class Second extends Ware {
        @FullText
        String blurb;

        @Override
        void setBlurb(String blurb) {
            this.blurb = blurb;
        }
    }

    private static final Duration LEASE = Duration.ofSeconds(6);

    final Class<? extends Ware> type;
    private final ConfigurableApplicationContext context;

    /** The prefix names the database too, which lasts as long as any instance has a connection to it. */
    WareInstance(Class<? extends Ware> type, URI cluster, IndexSettings indexes, String... properties) {
        this.type = type;
        this.context = new SpringApplicationBuilder(WareShop.class)
                .web(WebApplicationType.NONE)
                .bannerMode(Banner.Mode.OFF)
                .initializers((GenericApplicationContext beans) -> {
                    beans.registerBean(PersistenceManagedTypes.class, () -> PersistenceManagedTypes.of(type.getName()));
                    beans.registerBean(
                            Engine.class,
                            () -> OpenSearchEngine.open(
                                    TestServer.connection(cluster),
                                    indexes,
                                    Analyzers.builtIn(),
                                    SearchLimits.defaults(),
                                    LEASE));
                })
                .properties(
                        "lucene.engine=opensearch",
                        // A repair at each start would hide the writes that a deployment loses.
                        "lucene.repair.on-start=never",
                        "spring.autoconfigure.exclude=" + OpenSearchEngineAutoConfiguration.class.getName(),
                        "spring.datasource.url=jdbc:h2:mem:" + indexes.prefix(),
                        "spring.datasource.hikari.maximum-pool-size=2",
                        "spring.jpa.hibernate.ddl-auto=update")
                .properties(properties)
                .run();
    }

    LuceneTemplate lucene() {
        return context.getBean(LuceneTemplate.class);
    }

    void commit(Consumer<EntityManager> work) {
        context.getBean(TransactionTemplate.class)
                .executeWithoutResult(status -> work.accept(context.getBean(EntityManager.class)));
    }

    /** Changes a row, which it first inserts if need be. */
    void change(EntityManager entities, long id, Consumer<Ware> change) {
        Ware ware = entities.find(type, id);
        if (ware == null) {
            ware = BeanUtils.instantiateClass(type);
            ware.id = id;
            entities.persist(ware);
        }
        change.accept(ware);
    }

    void change(long id, Consumer<Ware> change) {
        commit(entities -> change(entities, id, change));
    }

    /** Returns what the index holds, with no help from the database. */
    <T> List<T> indexed(Class<T> view) {
        return lucene().search(type).as(view).list(1_000);
    }

    <T> List<T> table(Class<T> view) {
        return context.getBean(JdbcClient.class)
                .sql("select * from ware order by id")
                .query(view)
                .list();
    }

    @Override
    public void close() {
        context.close();
    }
}
