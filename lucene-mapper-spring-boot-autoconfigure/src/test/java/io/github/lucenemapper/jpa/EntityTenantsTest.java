package io.github.lucenemapper.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.CurrentTenant;
import io.github.lucenemapper.Drift;
import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.SearchIgnore;
import io.github.lucenemapper.annotation.SearchTenant;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.search.Search;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.annotations.TenantId;
import org.hibernate.context.spi.CurrentTenantIdentifierResolver;
import org.hibernate.context.spi.TenantSchemaMapper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.hibernate.autoconfigure.HibernatePropertiesCustomizer;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.data.domain.Sort;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Entities whose tenants Hibernate keeps apart. */
class EntityTenantsTest {

    private static final ThreadLocal<String> TENANT = new ThreadLocal<>();

    @Entity(name = "Client")
    static class Client {
        @Id
        Long id;

        @TenantId
        String tenant;

        @FullText
        String name;
    }

    @Entity(name = "Invoice")
    @Searchable
    static class Invoice {
        @Id
        Long id;

        @TenantId
        String tenant;

        @FullText
        String text;

        @ManyToOne
        @SearchField
        Client client;
    }

    @Entity(name = "Currency")
    @Searchable
    static class Currency {
        @Id
        String code;
    }

    static final class Resolver implements CurrentTenantIdentifierResolver<String> {
        @Override
        public String resolveCurrentTenantIdentifier() {
            return TENANT.get();
        }

        @Override
        public boolean validateExistingCurrentSessions() {
            return false;
        }

        @Override
        public boolean isRoot(String tenant) {
            return "root".equals(tenant);
        }
    }

    private record Application(ApplicationContext context) {

        LuceneTemplate lucene() {
            return context.getBean(LuceneTemplate.class);
        }

        void commit(String tenant, Consumer<EntityManager> work) {
            EntityManager shared =
                    SharedEntityManagerCreator.createSharedEntityManager(context.getBean(EntityManagerFactory.class));
            TENANT.set(tenant);
            try {
                new TransactionTemplate(context.getBean(PlatformTransactionManager.class))
                        .executeWithoutResult(status -> work.accept(shared));
            } finally {
                TENANT.remove();
            }
        }

        void fill() {
            commit("acme", em -> em.persist(invoice(1, "red anvil")));
            commit("globex", em -> em.persist(invoice(2, "red laser")));
        }

        void sql(String statement) {
            new JdbcTemplate(context.getBean(DataSource.class)).update(statement);
        }

        List<String> texts(String tenant) {
            return lucene().forTenant(tenant).search(Invoice.class).as(Text.class).list(9).stream()
                    .map(Text::text)
                    .toList();
        }
    }

    record Text(String text) {}

    @TempDir
    Path folder;

    private static Invoice invoice(long id, String text) {
        Invoice invoice = new Invoice();
        invoice.id = id;
        invoice.text = text;
        return invoice;
    }

    private static ApplicationContextRunner unit(Map<String, Object> settings, Class<?>... entities) {
        return JpaSetupTest.withEntities(entities)
                .withBean(HibernatePropertiesCustomizer.class, () -> properties -> properties.putAll(settings));
    }

    private void run(Consumer<Application> test) {
        unit(
                        Map.of("hibernate.tenant_identifier_resolver", new Resolver()),
                        Invoice.class,
                        Client.class,
                        Currency.class)
                .withBean(WatchedEngine.class)
                .withPropertyValues(
                        "spring.datasource.url=jdbc:h2:file:" + folder.resolve("db"),
                        "spring.jpa.hibernate.ddl-auto=update",
                        "lucene.repair.on-start=never",
                        "lucene.index-path=" + folder.resolve("index"))
                .run(context -> test.accept(new Application(context)));
    }

    @AfterEach
    void signOut() {
        TENANT.remove();
    }

    @Test
    void theResolverNamesTheTenantOfASearch() {
        run(app -> {
            app.fill();
            Currency euro = new Currency();
            euro.code = "EUR";
            app.commit("acme", em -> em.persist(euro));
            LuceneTemplate lucene = app.lucene();

            assertThat(lucene.findById("EUR", Currency.class)).isPresent();
            assertThatThrownBy(() -> lucene.count(Invoice.class)).hasMessageContaining("no current tenant");
            TENANT.set("root");
            assertThatThrownBy(() -> lucene.count(Invoice.class)).hasMessageContaining("acrossTenants()");
            TENANT.set("globex");
            assertThat(lucene.search(Invoice.class).text("red").list(9))
                    .extracting(found -> found.text)
                    .containsExactly("red laser");
            assertThat(lucene.findById(1, Invoice.class)).isEmpty();
            assertThat(lucene.existsById(1, Invoice.class)).isFalse();
            assertThat(lucene.count(Object.class)).isEqualTo(2);
        });
    }

    @Test
    void hitsAreLoadedAsTheirTenantWhoseverTransactionIsOpen() {
        run(app -> {
            app.fill();
            Search<Invoice> all =
                    app.lucene().acrossTenants().search(Invoice.class).sort(Sort.by("id"));
            assertThat(all.list(9)).extracting(found -> found.tenant).containsExactly("acme", "globex");

            app.commit("acme", em -> {
                assertThat(all.list(9)).extracting(em::contains).containsExactly(true, false);
                assertThat(app.lucene().forTenant("globex").findById(2, Invoice.class))
                        .isPresent();
            });
            app.commit(
                    "root",
                    em -> assertThat(all.list(9)).extracting(em::contains).containsExactly(true, true));
            assertThat(all.count()).isEqualTo(2);
        });
    }

    @Test
    void changesToAnAssociationAndDeletesAreFollowed() {
        run(app -> {
            app.fill();
            app.commit("globex", em -> {
                Client client = new Client();
                client.id = 1L;
                client.name = "Initech";
                em.persist(client);
                em.find(Invoice.class, 2L).client = client;
            });
            app.commit("globex", em -> em.find(Client.class, 1L).name = "Hooli");
            app.commit("acme", em -> em.remove(em.find(Invoice.class, 1L)));

            assertThat(app.lucene()
                            .forTenant("globex")
                            .search(Invoice.class)
                            .text("hooli")
                            .count())
                    .isOne();
            assertThat(app.texts("acme")).isEmpty();
        });
    }

    @Test
    void aRowThatMovedToAnotherTenantIsNotShownAndNotLost() {
        run(app -> {
            app.fill();
            app.sql("update invoice set tenant = 'globex' where id = 1");

            assertThat(app.lucene().forTenant("acme").search(Invoice.class).list(9))
                    .isEmpty();
            assertThat(app.texts("globex")).containsExactlyInAnyOrder("red anvil", "red laser");
        });
    }

    @Test
    void rebuildAndRepairCoverAllTenantsWhoeverIsCurrent() {
        run(app -> {
            app.fill();
            app.sql("insert into invoice (id, tenant, text) values (3, 'initech', 'stapler')");
            app.sql("update invoice set text = 'blue laser' where id = 2");
            TENANT.set("acme");

            Drift drift = app.lucene().admin().repair(Invoice.class);
            assertThat(List.of(drift.missingIds(), drift.staleIds(), drift.extraIds()))
                    .containsExactly(List.of("3"), List.of("2"), List.of());
            assertThat(app.lucene().admin().rebuild(Invoice.class)).isEqualTo(3);
            TENANT.remove();
            assertThat(app.lucene().admin().rebuild(Invoice.class)).isEqualTo(3);
            assertThat(app.texts("globex")).containsExactly("blue laser");
            assertThat(app.texts("initech")).containsExactly("stapler");
        });
    }

    @Test
    void commitsThatNeverReachedTheIndexAreRecoveredForAllTenants() {
        run(app -> {
            app.fill();
            app.context().getBean(WatchedEngine.class).beforeWrite = changes -> {
                if (WatchedEngine.touches(changes, "Invoice")) {
                    throw new DataAccessResourceFailureException("The disk is gone");
                }
            };
            app.commit("acme", em -> em.find(Invoice.class, 1L).text = "blue anvil");
            app.commit("globex", em -> em.persist(invoice(3, "green laser")));
            app.commit("globex", em -> em.remove(em.find(Invoice.class, 2L)));
            assertThat(app.texts("globex")).containsExactly("red laser");
        });
        run(app -> {
            assertThat(app.texts("acme")).containsExactly("blue anvil");
            assertThat(app.texts("globex")).containsExactly("green laser");
        });
    }

    @Entity(name = "Ticket")
    @Searchable
    static class Ticket {
        @Id
        Long id;

        @TenantId
        UUID tenant;
    }

    @Test
    void withoutAResolverTheCurrentTenantBeanIsAsked() {
        UUID tenant = new UUID(1, 2);
        unit(Map.of(), Ticket.class)
                .withBean(CurrentTenant.class, () -> tenant::toString)
                .run(context -> {
                    for (long id = 1; id <= 2; id++) {
                        Ticket ticket = new Ticket();
                        ticket.id = id;
                        try (Session session = context.getBean(EntityManagerFactory.class)
                                .unwrap(SessionFactory.class)
                                .withOptions()
                                .tenantIdentifier(new UUID(1, id))
                                .openSession()) {
                            session.inTransaction(transaction -> session.persist(ticket));
                        }
                    }
                    assertThat(context.getBean(LuceneTemplate.class)
                                    .search(Ticket.class)
                                    .list(9))
                            .extracting(found -> found.id)
                            .containsExactly(2L);
                });
    }

    @Entity(name = "Order_")
    @Searchable
    static class Order {
        @Id
        Long id;

        @SearchTenant
        String shop;
    }

    @Test
    void aPlainColumnMayBeTheTenant() {
        unit(Map.of(), Order.class)
                .withBean(CurrentTenant.class, () -> () -> "shop1")
                .run(context -> {
                    for (long id = 1; id <= 2; id++) {
                        Order order = new Order();
                        order.id = id;
                        order.shop = "shop" + id;
                        context.getBean(EntityManagerFactory.class).runInTransaction(em -> em.persist(order));
                    }
                    LuceneTemplate lucene = context.getBean(LuceneTemplate.class);
                    assertThat(lucene.findAllById(List.of(1, 2), Order.class))
                            .extracting(found -> found.id)
                            .containsExactly(1L);

                    new Application(context).sql("update order_ set shop = 'shop2'");
                    assertThat(lucene.findById(1, Order.class)).isEmpty();
                    assertThat(lucene.forTenant("shop2").count(Order.class)).isEqualTo(2);
                });
    }

    @Embeddable
    static class Ownership {
        @TenantId
        String tenant;
    }

    @Entity(name = "Hidden")
    @Searchable
    static class Hidden {
        @Id
        Long id;

        @SearchIgnore
        Ownership ownership;
    }

    @Test
    void aTenantThatTheIndexCannotSeeIsRefused() {
        unit(Map.of(), Hidden.class)
                .run(context ->
                        assertThat(context).getFailure().hasStackTraceContaining("every tenant would find all of it"));
    }

    @Test
    void aSchemaForEachTenantIsRefused() {
        TenantSchemaMapper<String> schemas = tenant -> tenant;
        unit(Map.of("hibernate.multi_tenant.schema_mapper", schemas), Currency.class)
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasStackTraceContaining("a schema or a login for each tenant"));
    }
}
