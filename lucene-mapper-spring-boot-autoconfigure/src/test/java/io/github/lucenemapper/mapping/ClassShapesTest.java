package io.github.lucenemapper.mapping;

import static io.github.lucenemapper.mapping.Models.MAPPINGS;
import static io.github.lucenemapper.mapping.Models.fields;
import static io.github.lucenemapper.mapping.Models.roundTrip;
import static io.github.lucenemapper.mapping.Models.row;
import static io.github.lucenemapper.mapping.Models.values;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchIgnore;
import io.github.lucenemapper.annotation.SearchScore;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.Row;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.springframework.data.annotation.PersistenceCreator;

class ClassShapesTest {

    record Book(String id, @FullText(boost = 4) String title, String shelf, List<String> authors, Integer year) {}

    @Test
    void recordReadsBackAndHasItsFields() {
        Book book = new Book("1", "Dune", "A", List.of("Frank Herbert"), 1965);

        assertThat(roundTrip(book)).isEqualTo(book);
        assertThat(fields(Book.class))
                .containsExactly(
                        "id (EXACT)",
                        "title (WORDS)",
                        "shelf (EXACT)",
                        "shelf (WORDS)",
                        "authors (EXACT)",
                        "authors (WORDS)",
                        "authors (PRESENCE)",
                        "year (EXACT)");
    }

    abstract static class Base<I, V> {
        static int made;
        private I id;
        List<V> items = new ArrayList<>();
        transient String cache = "fresh";
    }

    static class Basket extends Base<Long, LocalDate> {
        public int size = 7;
        private final Set<String> tags = new HashSet<>();

        @SearchIgnore
        Thread worker;
    }

    @Test
    void inheritedGenericAndPrivateFieldsAreMapped() {
        Basket basket = new Basket();
        ((Base<Long, LocalDate>) basket).id = 5L;
        basket.items.add(LocalDate.of(2020, 2, 29));
        basket.size = 0;
        basket.tags.add("x");
        basket.cache = "stale";

        Basket back = roundTrip(basket);

        assertThat(back).usingRecursiveComparison().ignoringFields("cache").isEqualTo(basket);
        assertThat(back.cache).isEqualTo("fresh");
        assertThat(row(basket).byName()).containsOnlyKeys("id", "items", "size", "tags");
        assertThat(MAPPINGS.model(Basket.class).idType()).isEqualTo(Long.class);
    }

    static class Bean {
        private String id;
        private String mTitle;
        private final transient Map<String, String> backing = new HashMap<>();

        @FullText
        public String getTitle() {
            return mTitle;
        }

        public String getColour() {
            return backing.get("colour");
        }

        public void setColour(String colour) {
            backing.put("colour", colour);
        }

        @Keyword
        public String getLabel() {
            return id + ":" + mTitle;
        }

        public String getUnmapped() {
            throw new AssertionError();
        }
    }

    @Test
    void beanPropertiesGoByTheirAccessorsAndComputedGettersAreIndexed() {
        Bean bean = new Bean();
        bean.id = "1";
        bean.mTitle = "Emma";
        bean.setColour("red");

        assertThat(row(bean).byName())
                .isEqualTo(Map.of("id", "1", "title", "Emma", "colour", "red", "label", "1:Emma"));
        assertThat(values(bean, "label", FieldRole.EXACT)).containsExactly("1:Emma");
        assertThat(roundTrip(bean)).usingRecursiveComparison().isEqualTo(bean);
    }

    static final class Immutable {
        final String id;
        final int count;
        final transient int doubled;
        String note;

        Immutable(int count, String id) {
            this.id = id;
            this.count = count;
            doubled = count * 2;
        }
    }

    static final class OddlyNamed {
        final String id;
        final String name;

        OddlyNamed(String first, String second) {
            id = second;
            name = first;
        }
    }

    static final class Made {
        final String id;
        transient boolean byFactory;

        private Made(Object anything, int other) {
            id = anything.toString();
        }

        @PersistenceCreator
        static Made of(String id) {
            Made made = new Made(id, 0);
            made.byFactory = true;
            return made;
        }
    }

    @Test
    void immutableClassesAreMadeByTheirConstructors() {
        Immutable immutable = new Immutable(21, "a");
        immutable.note = "kept";

        assertThat(roundTrip(immutable)).usingRecursiveComparison().isEqualTo(immutable);
        assertThat(roundTrip(new OddlyNamed("name", "id")))
                .usingRecursiveComparison()
                .isEqualTo(new OddlyNamed("name", "id"));
        assertThat(roundTrip(new Made("m", 1)).byFactory).isTrue();
    }

    record Scored(
            String id,
            @SearchScore Float score,
            @SearchIgnore int ignored) {}

    static class ScoredBean {
        String id = "1";

        @SearchScore
        transient float score;
    }

    @Test
    void scoreIsInjectedAndNeverStored() {
        Row row = row(new Scored("1", 9f, 3));

        assertThat(row.byName()).containsOnlyKeys("id");
        assertThat(MAPPINGS.model(Scored.class).read(row, 1.5f)).isEqualTo(new Scored("1", 1.5f, 0));
        assertThat(MAPPINGS.model(Scored.class).read(row, Float.NaN)).isEqualTo(new Scored("1", null, 0));
        assertThat(MAPPINGS.model(ScoredBean.class).read(row(new ScoredBean()), 2f).score)
                .isEqualTo(2f);
    }

    @Test
    void anonymousSubclassThatAddsNothingIsMappedAsItsSuperclass() {
        assertThat(MAPPINGS.userClass(new ScoredBean() {})).isEqualTo(ScoredBean.class);
    }
}
