package io.github.lucenemapper.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.SearchId;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.autoconfigure.AnalysisAutoConfiguration;
import io.github.lucenemapper.autoconfigure.EmbeddedEngineAutoConfiguration;
import io.github.lucenemapper.autoconfigure.LuceneAutoConfiguration;
import io.github.lucenemapper.autoconfigure.LuceneJpaAutoConfiguration;
import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.jpa.shop.Country;
import io.github.lucenemapper.jpa.shop.Notice;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.hibernate.autoconfigure.HibernateJpaAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;

class JpaSetupTest {

    private static final ApplicationContextRunner WITHOUT_JPA = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    AnalysisAutoConfiguration.class,
                    EmbeddedEngineAutoConfiguration.class,
                    LuceneAutoConfiguration.class,
                    LuceneJpaAutoConfiguration.class));

    static ApplicationContextRunner withEntities(Class<?>... entities) {
        List<String> names = Arrays.stream(entities).map(Class::getName).toList();
        return WITHOUT_JPA
                .withConfiguration(
                        AutoConfigurations.of(DataSourceAutoConfiguration.class, HibernateJpaAutoConfiguration.class))
                .withBean(PersistenceManagedTypes.class, () -> PersistenceManagedTypes.of(names, List.of()));
    }

    @Test
    void backsOffWithoutAFactoryOrWithoutHibernate() {
        WITHOUT_JPA.run(context ->
                assertThat(context).hasSingleBean(LuceneTemplate.class).doesNotHaveBean(JpaFeeder.class));
        withEntities(Notice.class)
                .withClassLoader(new FilteredClassLoader(SessionFactoryImplementor.class))
                .run(context -> assertThat(context).doesNotHaveBean(JpaFeeder.class));
    }

    @Test
    void applicationWithNothingSearchableIsLeftAlone() {
        List<String> filesBefore = List.of(Path.of("").toAbsolutePath().toFile().list());
        withEntities(Country.class).run(context -> {
            EntityManagerFactory factory = context.getBean(EntityManagerFactory.class);
            Country country = new Country();
            country.code = "fr";
            factory.runInTransaction(em -> em.persist(country));

            assertThat(factory.unwrap(SessionFactoryImplementor.class)
                            .getEventListenerGroups()
                            .eventListenerGroup_PRE_DELETE
                            .count())
                    .isZero();
            assertThat(context.getBean(MappedIndex.class).engine().types()).isEmpty();
        });
        assertThat(Path.of("").toAbsolutePath().toFile().list()).containsExactlyInAnyOrderElementsOf(filesBefore);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spring.jpa.properties.hibernate.connection.handling_mode=DELAYED_ACQUISITION_AND_RELEASE_AFTER_TRANSACTION",
                "spring.datasource.hikari.auto-commit=false",
                "spring.datasource.hikari.transaction-isolation=TRANSACTION_READ_UNCOMMITTED",
                "spring.jpa.properties.hibernate.jpa.compliance=true"
            })
    void oneConnectionIsEnoughHoweverItIsHandled(String setting, @TempDir Path index) {
        withEntities(Notice.class)
                .withPropertyValues(
                        setting, "spring.datasource.hikari.maximum-pool-size=1", "lucene.index-path=" + index)
                .run(context -> {
                    EntityManagerFactory factory = context.getBean(EntityManagerFactory.class);
                    factory.runInTransaction(em -> em.persist(new Notice(1, "sale")));
                    assertThat(context.getBean(LuceneTemplate.class)
                                    .search(Notice.class)
                                    .list(5))
                            .hasSize(1);
                });
    }

    @Entity(name = "Coded")
    @Searchable
    static class Coded {
        @Id
        Long id;

        @SearchId
        Long code;
    }

    @Test
    void searchIdThatIsNotTheJpaIdIsRefused() {
        withEntities(Coded.class)
                .run(context ->
                        assertThat(context).getFailure().hasStackTraceContaining("Replace @SearchId with @Keyword"));
    }
}
