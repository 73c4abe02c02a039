package io.github.lucenemapper.jpa;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.Drift;
import io.github.lucenemapper.IndexSource;
import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.jpa.DatabaseContract.Database;
import io.github.lucenemapper.testing.JdbcApplication;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.FilterType;
import org.springframework.data.annotation.Id;
import org.springframework.data.annotation.Version;
import org.springframework.data.jdbc.core.mapping.AggregateReference;
import org.springframework.data.jdbc.repository.config.EnableJdbcRepositories;
import org.springframework.data.relational.core.mapping.Embedded;
import org.springframework.data.repository.CrudRepository;
import org.springframework.data.repository.ListCrudRepository;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Followed repositories whose aggregates use what Spring Data JDBC offers. */
class AggregatesTest {

    @Searchable(annotatedOnly = true)
    record Client(@Id Long id, @FullText String name, String password) {}

    record Site(String city) {}

    record Step(String text) {}

    record Label(String word) {}

    record Remark(String text) {}

    record Job(
            @Id Long id,
            @Version Integer version,
            AggregateReference<Client, Long> client,
            @Embedded.Nullable Site site,
            List<Step> steps,
            Set<Label> labels,
            Map<String, Remark> remarks) {
        @SearchField
        Long clientId() {
            return client.getId();
        }
    }

    record Place(int aisle, int shelf) {}

    record Bin(@Id Place place, @Version Integer version, String content) {}

    interface Clients extends CrudRepository<Client, Long> {}

    interface Jobs extends ListCrudRepository<Job, Long> {}

    interface Bins extends CrudRepository<Bin, Place> {}

    @EnableJdbcRepositories(
            considerNestedRepositories = true,
            includeFilters =
                    @ComponentScan.Filter(
                            type = FilterType.ASSIGNABLE_TYPE,
                            classes = {Clients.class, Jobs.class, Bins.class}))
    static class Office {
        @Bean
        IndexSource<Client> clientSource(Clients clients) {
            return IndexSource.following(clients);
        }

        @Bean
        IndexSource<Job> jobSource(Jobs jobs) {
            return IndexSource.following(jobs);
        }

        @Bean
        IndexSource<Bin> binSource(Bins bins) {
            return IndexSource.following(bins);
        }
    }

    private static ConfigurableApplicationContext context;
    private static LuceneTemplate lucene;

    @BeforeAll
    static void start() {
        String url = Database.H2.newUrl();
        JdbcApplication.execute(url, """
                create table client (id identity primary key, name varchar, password varchar);
                create table job (id identity primary key, version int, client bigint, city varchar);
                create table step (job bigint, job_key int, text varchar);
                create table label (job bigint, word varchar);
                create table remark (job bigint, job_key varchar, text varchar);
                create table bin (aisle int, shelf int, version int, content varchar, primary key (aisle, shelf))
                """);
        context = JdbcApplication.of(url, Office.class).run();
        lucene = context.getBean(LuceneTemplate.class);
    }

    @AfterAll
    static void stop() {
        context.close();
    }

    @Test
    void aggregateIsFoundByItsPartsAndComesBackWhole() {
        Job job = context.getBean(Jobs.class)
                .save(new Job(
                        null,
                        null,
                        AggregateReference.to(7L),
                        new Site("Ghent"),
                        List.of(new Step("sand"), new Step("paint")),
                        Set.of(new Label("urgent"), new Label("outdoors")),
                        Map.of("monday", new Remark("rain"))));

        assertThat(lucene.search(Job.class)
                        .text("ghent paint urgent")
                        .allWords()
                        .list(9))
                .containsExactly(job);
        assertThat(lucene.search(Job.class).filter(where("clientId").is(7)).list(9))
                .containsExactly(job);
        assertThat(lucene.admin().verify(Job.class)).matches(Drift::isClean);

        context.getBean(JdbcClient.class)
                .sql("update step set job_key = 1 - job_key")
                .update();
        assertThat(lucene.admin().repair(Job.class).stale()).isOne();
    }

    @Test
    void compositeIdIsFollowedAndCompared() {
        Bins bins = context.getBean(Bins.class);
        Bin nails = bins.save(new Bin(new Place(1, 2), null, "nails"));
        bins.save(new Bin(new Place(2, 1), null, "screws"));
        bins.deleteById(new Place(2, 1));

        assertThat(lucene.search(Bin.class).list(9)).containsExactly(nails);
        assertThat(lucene.admin().verify(Bin.class)).matches(drift -> drift.isClean() && drift.checked() == 1);
    }

    @Test
    void annotatedOnlyKeepsOtherColumnsOutOfTheIndex() {
        Client client = context.getBean(Clients.class).save(new Client(null, "Ada", "swordfish"));

        assertThat(lucene.search(Client.class).text("swordfish").count()).isZero();
        assertThat(lucene.search(Client.class).text("ada").list(9))
                .containsExactly(new Client(client.id(), "Ada", null));
        assertThat(lucene.admin().verify(Client.class)).matches(Drift::isClean);
    }
}
