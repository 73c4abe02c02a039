package io.github.lucenemapper.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.jpa.DatabaseContract.Database;
import io.github.lucenemapper.jpa.Press.Subscriber;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** A row that a connection cannot see is not therefore gone. */
class HiddenRowsTest {

    private static void subscribe(EntityManagerFactory factory, String email) {
        Subscriber subscriber = new Subscriber();
        subscriber.email = email;
        factory.runInTransaction(em -> em.persist(subscriber));
    }

    @Test
    void rowLevelSecurityRemovesNothingButADeleteDoes() {
        String url = Postgres.newDatabase();
        JdbcClient owner = JdbcClient.create(new DriverManagerDataSource(url));
        owner.sql("""
                create table subscriber (email varchar(255) primary key, name varchar(255));
                create role clerk login;
                grant all on subscriber to clerk;
                create policy own on subscriber using (email = current_setting('app.user', true))
                """).update();
        JpaSetupTest.withEntities(Subscriber.class)
                .withPropertyValues("spring.datasource.url=" + url.replace("user=postgres", "user=clerk"))
                .run(context -> {
                    EntityManagerFactory factory = context.getBean(EntityManagerFactory.class);
                    LuceneTemplate lucene = context.getBean(LuceneTemplate.class);
                    subscribe(factory, "ann");
                    owner.sql("alter table subscriber enable row level security")
                            .update();

                    assertThat(lucene.search(Subscriber.class).list(5)).isEmpty();
                    assertThat(lucene.count(Subscriber.class)).isOne();

                    factory.runInTransaction(em -> asAnn(em).name = "Ann");
                    assertThat(lucene.count(Subscriber.class)).isOne();

                    factory.runInTransaction(em -> em.remove(asAnn(em)));
                    assertThat(lucene.count(Subscriber.class)).isZero();
                });
    }

    private static Subscriber asAnn(EntityManager em) {
        em.createNativeQuery("select set_config('app.user', 'ann', true)").getSingleResult();
        return em.find(Subscriber.class, "ann");
    }

    @Test
    void routingSourceRemovesNothingAndARebuildReadsThePrimary() {
        AtomicBoolean elsewhere = new AtomicBoolean();
        AbstractRoutingDataSource routing = new AbstractRoutingDataSource() {
            @Override
            protected Object determineCurrentLookupKey() {
                return elsewhere.get() || TransactionSynchronizationManager.isCurrentTransactionReadOnly();
            }
        };
        DataSource replica = new DriverManagerDataSource(Database.H2.newUrl());
        JdbcClient.create(replica)
                .sql("create table subscriber (email varchar, name varchar)")
                .update();
        routing.setTargetDataSources(Map.of(true, replica, false, new DriverManagerDataSource(Database.H2.newUrl())));
        routing.afterPropertiesSet();
        JpaSetupTest.withEntities(Subscriber.class)
                .withBean(DataSource.class, () -> new LazyConnectionDataSourceProxy(routing))
                .run(context -> {
                    LuceneTemplate lucene = context.getBean(LuceneTemplate.class);
                    subscribe(context.getBean(EntityManagerFactory.class), "ann");

                    elsewhere.set(true);
                    assertThat(lucene.search(Subscriber.class).list(5)).isEmpty();
                    elsewhere.set(false);
                    assertThat(lucene.count(Subscriber.class)).isOne();

                    TransactionTemplate readOnly =
                            new TransactionTemplate(context.getBean(PlatformTransactionManager.class));
                    readOnly.setReadOnly(true);
                    readOnly.executeWithoutResult(status -> lucene.admin().rebuild(Subscriber.class));
                    assertThat(lucene.count(Subscriber.class)).isOne();
                });
    }
}
