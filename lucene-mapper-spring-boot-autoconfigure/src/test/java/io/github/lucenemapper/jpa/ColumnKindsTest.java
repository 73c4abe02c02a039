package io.github.lucenemapper.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.search.Criteria;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.Lob;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.SecondaryTable;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import javax.sql.DataSource;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.OnDelete;
import org.hibernate.annotations.OnDeleteAction;
import org.hibernate.type.YesNoConverter;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Rows are compared and cascades followed in plain SQL, which must suit however an entity lies in its tables. */
class ColumnKindsTest {

    @MappedSuperclass
    abstract static class Titled {
        @Id
        Long id;

        @Keyword
        String title = "dune";

        int views;

        @ManyToOne
        @OnDelete(action = OnDeleteAction.CASCADE)
        Press.Publisher publisher;
    }

    @Embeddable
    record Size(@SearchField int width, int height) {}

    @Entity(name = "Wide")
    @Table(name = "`Wide Table`")
    @Searchable
    static class Wide extends Titled {
        @SearchField
        @Enumerated(EnumType.STRING)
        DayOfWeek weekday = DayOfWeek.MONDAY;

        @SearchField
        @Convert(converter = YesNoConverter.class)
        Boolean sold = true;

        @SearchField
        LocalDate born = LocalDate.of(1965, 8, 1);

        @SearchField
        Instant seen = Instant.EPOCH;

        @SearchField
        BigDecimal price = new BigDecimal("9.50");

        @SearchField
        Size size = new Size(1, 2);

        @SearchField
        List<String> tags = List.of("sand");

        @FullText
        @Lob
        String body = "long";

        @Keyword
        @ColumnTransformer(read = "lower(code)", write = "upper(?)")
        String code = "abc";
    }

    @Entity(name = "Split")
    @SecondaryTable(name = "split_more")
    @Searchable
    static class Split extends Titled {
        @Keyword
        @Column(table = "split_more")
        String more = "more";
    }

    @Entity(name = "JoinedBase")
    @Inheritance(strategy = InheritanceType.JOINED)
    @Searchable
    static class JoinedBase extends Titled {}

    @Entity(name = "Joined")
    @OnDelete(action = OnDeleteAction.CASCADE)
    static class Joined extends JoinedBase {
        @Keyword
        String own = "own";
    }

    @Entity(name = "ApartBase")
    @Inheritance(strategy = InheritanceType.TABLE_PER_CLASS)
    @Searchable
    static class ApartBase extends Titled {}

    @Entity(name = "Apart")
    static class Apart extends ApartBase {}

    @Test
    void lostUpdatesAndCascadesAreSeenInEveryLayout() {
        JpaSetupTest.withEntities(
                        Press.Publisher.class,
                        Titled.class,
                        Size.class,
                        Wide.class,
                        Split.class,
                        JoinedBase.class,
                        Joined.class,
                        ApartBase.class,
                        Apart.class)
                .run(context -> {
                    EntityManagerFactory factory = context.getBean(EntityManagerFactory.class);
                    LuceneTemplate lucene = context.getBean(LuceneTemplate.class);
                    Press.Publisher publisher = new Press.Publisher();
                    publisher.id = 1L;
                    factory.runInTransaction(em -> em.persist(publisher));
                    long rows = 0;
                    for (Titled entity : List.of(
                            new Wide(), new Split(), new JoinedBase(), new Joined(), new ApartBase(), new Apart())) {
                        entity.id = ++rows;
                        entity.publisher = publisher;
                        factory.runInTransaction(em -> em.persist(entity));
                        factory.runInTransaction(em -> {
                            Titled loaded = em.find(entity.getClass(), entity.id);
                            factory.runInTransaction(
                                    other -> other.find(entity.getClass(), entity.id).title = "arrakis");
                            loaded.views++;
                        });
                        assertThat(lucene.search(Titled.class)
                                        .filter(Criteria.where("title").is("dune"))
                                        .count())
                                .as(entity.getClass().getSimpleName())
                                .isEqualTo(rows);
                    }

                    cascadeByScript(JdbcClient.create(context.getBean(DataSource.class)));
                    factory.runInTransaction(em -> em.remove(em.find(Press.Publisher.class, 1L)));
                    assertThat(lucene.count(Titled.class)).isZero();
                });
    }

    /** Hibernate leaves the cascade out of a subclass's own table, and of a secondary table. */
    private static void cascadeByScript(JdbcClient jdbc) {
        jdbc.sql("delete from split_more").update();
        String key = jdbc.sql("select constraint_name from information_schema.table_constraints"
                        + " where table_name = 'APART' and constraint_type = 'FOREIGN KEY'")
                .query(String.class)
                .single();
        jdbc.sql("alter table apart drop constraint " + key).update();
        jdbc.sql("alter table apart add foreign key (publisher_id) references publisher on delete cascade")
                .update();
    }
}
