package io.github.lucenemapper.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.autoconfigure.AnalysisAutoConfiguration;
import io.github.lucenemapper.autoconfigure.EmbeddedEngineAutoConfiguration;
import io.github.lucenemapper.autoconfigure.LuceneAutoConfiguration;
import io.github.lucenemapper.autoconfigure.LuceneJpaAutoConfiguration;
import io.github.lucenemapper.search.Criteria;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.context.annotation.Configurations;
import org.springframework.boot.hibernate.autoconfigure.HibernateJpaAutoConfiguration;
import org.springframework.boot.jdbc.DataSourceBuilder;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** The press on some database, whose read-only transactions go to a replica that has not received any row yet. */
final class RunningPress {

    private static final Map<DatabaseContract.Database, RunningPress> RUNNING = new HashMap<>();

    final AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
    final EntityManagerFactory factory;
    final LuceneTemplate lucene;
    final JdbcClient jdbc;

    private RunningPress(DatabaseContract.Database database) {
        String suffix = database == DatabaseContract.Database.H2 ? ";IGNORECASE=TRUE" : "";
        DataSource replica = new DriverManagerDataSource(database.newUrl() + suffix);
        LazyConnectionDataSourceProxy source = new LazyConnectionDataSourceProxy(
                DataSourceBuilder.create().url(database.newUrl() + suffix).build());
        source.setReadOnlyDataSource(replica);
        List<String> names = Press.CLASSES.stream().map(Class::getName).toList();
        context.getEnvironment()
                .getPropertySources()
                .addFirst(new MapPropertySource("test", Map.of("spring.jpa.hibernate.ddl-auto", "update")));
        context.registerBean(DataSource.class, () -> source);
        context.registerBean(PersistenceManagedTypes.class, () -> PersistenceManagedTypes.of(names, List.of()));
        context.register(Configurations.getClasses(AutoConfigurations.of(
                AnalysisAutoConfiguration.class,
                EmbeddedEngineAutoConfiguration.class,
                LuceneAutoConfiguration.class,
                LuceneJpaAutoConfiguration.class,
                HibernateJpaAutoConfiguration.class)));
        context.refresh();
        context.registerShutdownHook();
        factory = context.getBean(EntityManagerFactory.class);
        lucene = context.getBean(LuceneTemplate.class);
        jdbc = JdbcClient.create(source);

        DataSource primary = source.getTargetDataSource();
        source.setTargetDataSource(replica);
        factory.getSchemaManager().create(false);
        source.setTargetDataSource(primary);
    }

    static RunningPress on(DatabaseContract.Database database) {
        return RUNNING.computeIfAbsent(database, RunningPress::new);
    }

    void commit(Consumer<EntityManager> work) {
        factory.runInTransaction(work);
    }

    void onReplica(Runnable work) {
        TransactionTemplate transaction = new TransactionTemplate(context.getBean(PlatformTransactionManager.class));
        transaction.setReadOnly(true);
        transaction.executeWithoutResult(status -> work.run());
    }

    long count(Class<?> type, String property, Object value) {
        return lucene.search(type).filter(Criteria.where(property).is(value)).count();
    }

    Optional<String> problem() {
        return context.getBean(JpaFeeder.class).problem();
    }

    /** Returns once the background has dealt with all that searches have missed so far, by having it remove a marker. */
    void awaitRechecks() {
        Press.Ratio marker = new Press.Ratio();
        marker.id = -1L;
        marker.divisor = 100;
        commit(em -> em.persist(marker));
        jdbc.sql("delete from ratio where id = -1").update();
        assertThat(lucene.search(Press.Ratio.class)
                        .filter(Criteria.where("id").is(-1))
                        .list(1))
                .isEmpty();
        assertThat(count(Press.Ratio.class, "id", -1)).isZero();
    }

    void clear() {
        for (String table : List.of(
                "letter", "essay", "reading", "magazine", "publisher", "ratio", "ledger", "writer", "subscriber")) {
            jdbc.sql("delete from " + table).update();
        }
        lucene.admin().clear();
        await().atMost(Duration.ofMinutes(1))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(5))
                .until(() -> problem().isEmpty());
    }
}
