package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.data.domain.Sort.Order.asc;

import com.ibm.icu.util.VersionInfo;
import io.github.lucenemapper.annotation.Collated;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.testing.EngineContract;
import io.github.lucenemapper.testing.TestIndex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.KeysetScrollPosition;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.springframework.test.util.ReflectionTestUtils;

/** Collated strings sort as a reader expects, and are otherwise the strings that they were. */
public abstract class CollationContract extends EngineContract {

    interface Named {
        String name();
    }

    record Person(int id, @Collated String name) implements Named {}

    record Town(int id, @FullText @Collated("cs") String name) implements Named {}

    record Pet(
            int id,

            @Keyword(name = "called", ignoreCase = true) @Collated
            String name) implements Named {}

    record Plant(int id, String name) implements Named {}

    record Secret(int id, @Keyword(stored = false) @Collated String name) {}

    record Entry(
            int id,
            @Collated("sv") String swedish,
            @Collated("de-u-co-phonebk") String phoneBook,
            @Collated("en-u-kn-false") String code) {}

    @Searchable(name = "Plant")
    record CollatedPlant(int id, @Collated String name) implements Named {}

    private static final Sort BY_NAME = Sort.by("name");

    private <T> Search<T> saved(Class<T> type, BiFunction<Integer, String, T> maker, String... names) {
        template()
                .saveAll(IntStream.range(0, names.length)
                        .mapToObj(i -> maker.apply(i, names[i]))
                        .toList());
        return template().search(type);
    }

    private static List<String> names(Search<? extends Named> search) {
        return search.list(100).stream().map(Named::name).toList();
    }

    /** Every position travels as text, as it would in a URL. */
    private static <T> List<T> scrolled(Search<T> search) {
        List<T> all = new ArrayList<>();
        ScrollPosition position = ScrollPosition.keyset();
        while (all.size() < 1_000) {
            Window<SearchHit<T>> window = search.scroll(position, 2);
            window.forEach(hit -> all.add(hit.content()));
            if (!window.hasNext()) {
                break;
            }
            Map<String, Object> keys = new HashMap<>(((KeysetScrollPosition) window.positionAt(1)).getKeys());
            keys.replaceAll((name, value) -> value == null ? null : value.toString());
            position = ScrollPosition.forward(keys);
        }
        return all;
    }

    @Test
    void accentsFollowTheirLettersAndDigitsSortByValue() {
        Search<Person> people =
                saved(Person.class, Person::new, "Zoe", "Émile", null, "Eva", "Item 10", "adam", "Item 2", "");

        assertThat(names(people.sort(BY_NAME)))
                .containsExactly("", "adam", "Émile", "Eva", "Item 2", "Item 10", "Zoe", null);
        assertThat(names(people.sort(BY_NAME.descending())))
                .containsExactly("Zoe", "Item 10", "Item 2", "Eva", "Émile", "adam", "", null);
        assertThat(scrolled(people.sort(BY_NAME)))
                .isEqualTo(people.sort(BY_NAME).list(10));
        assertThat(people.sort(BY_NAME)
                        .scroll(ScrollPosition.forward(Map.of("name", "Emma", "id", 0)), 1)
                        .map(hit -> hit.content().name()))
                .containsExactly("Eva");
    }

    @Test
    void eachLanguageHasItsOwnRules() {
        Search<Town> towns = saved(Town.class, Town::new, "Cheb", "Čáslav", "Ivančice", "Hodonín", "Cvikov");
        Search<Entry> entries = saved(
                Entry.class,
                (id, text) -> new Entry(id, text, text, text),
                "Zorn",
                "Öberg",
                "Odell",
                "Ofner",
                "9",
                "10");

        assertThat(names(towns.sort(BY_NAME))).containsExactly("Cvikov", "Čáslav", "Hodonín", "Cheb", "Ivančice");
        assertThat(entries.sort(Sort.by("swedish")).list(9))
                .extracting(Entry::code)
                .containsExactly("9", "10", "Odell", "Ofner", "Zorn", "Öberg");
        assertThat(entries.sort(Sort.by("phoneBook")).list(9))
                .extracting(Entry::code)
                .containsExactly("9", "10", "Odell", "Öberg", "Ofner", "Zorn");
        assertThat(entries.sort(Sort.by("code")).list(9))
                .extracting(Entry::code)
                .containsExactly("10", "9", "Öberg", "Odell", "Ofner", "Zorn");
    }

    @Test
    void equalityFacetsAndGroupsKeepApartWhatSortsAlike() {
        Search<Person> people = saved(Person.class, Person::new, "Item 2", "Item 02", "Item 2", "Emile", "Émile");

        assertThat(names(people.filter(where("name").is("Item 02")))).containsExactly("Item 02");
        assertThat(names(people.filter(where("name").is("Emile")))).containsExactly("Emile");
        assertThat(names(people.sort(BY_NAME).distinctBy("name")))
                .containsExactly("Emile", "Émile", "Item 2", "Item 02");
        assertThat(people.text("item")
                        .facet("name")
                        .page(PageRequest.of(0, 1, BY_NAME))
                        .facet("name"))
                .hasToString("[Item 2 (2), Item 02 (1)]");
    }

    @Test
    void caseDecidesLastUnlessItIsIgnored() {
        String[] names = {"EVA", "éva", "eva", "Eva"};
        Search<Person> people = saved(Person.class, Person::new, names);
        Search<Pet> pets = saved(Pet.class, Pet::new, names);

        assertThat(names(people.sort(BY_NAME))).containsExactly("eva", "Eva", "EVA", "éva");
        assertThat(names(people.sort(Sort.by(asc("name").ignoreCase())))).containsExactly("EVA", "eva", "Eva", "éva");
        assertThat(names(pets.sort(BY_NAME))).containsExactly("EVA", "eva", "Eva", "éva");
        assertThat(scrolled(pets.sort(Sort.by("called"))))
                .isEqualTo(pets.sort(BY_NAME).list(9));
        assertThat(scrolled(template().search(Named.class).sort(BY_NAME)))
                .extracting(Named::name)
                .containsExactly("EVA", "eva", "Eva", "EVA", "eva", "Eva", "éva", "éva");
    }

    @Test
    void aTypeWithoutTheAnnotationFollowsTheOthersAndTwoLanguagesAreRefused() {
        saved(Town.class, Town::new, "Cheb", "Čáslav");
        saved(Plant.class, Plant::new, "chrpa", "hloh", null, "Cesmína");
        Search<Named> all = template().search(Named.class).sort(BY_NAME);

        assertThat(names(all)).containsExactly("Cesmína", "Čáslav", "hloh", "Cheb", "chrpa", null);
        assertThat(scrolled(all)).isEqualTo(all.list(9));

        saved(Person.class, Person::new, "Eva");
        assertThatThrownBy(() -> template().search(Named.class).sort(BY_NAME).list(9))
                .isInstanceOf(InvalidQueryException.class)
                .hasMessageContainingAll("Town by 'name'", "@Collated(\"cs\")", "@Collated(\"\")", "one language");
    }

    @Test
    void longAndOddTextsScrollInTheirOrder() {
        String start = "ﷺé".repeat(200);
        String[] names = IntStream.range(0, 60)
                .mapToObj(i -> start + (60 - i) + "\ud800\0" + "x".repeat(9_000))
                .toArray(String[]::new);
        names[59] = "$icu-1~";

        assertThat(scrolled(saved(Person.class, Person::new, names).sort(BY_NAME)))
                .extracting(Person::id)
                .isEqualTo(IntStream.range(0, 60).mapToObj(i -> 59 - i).toList());
    }

    @Test
    void addingTheAnnotationMigratesTheType() {
        saved(Plant.class, Plant::new, "Zinnia", "aster");

        assertThat(names(restart().search(CollatedPlant.class).sort(BY_NAME))).containsExactly("aster", "Zinnia");
    }

    @Test
    void anotherVersionOfIcuIsAChangeOfMapping() {
        ScrollPosition afterEmile = saved(Person.class, Person::new, "Zoe", "Émile", "Eva")
                .sort(BY_NAME)
                .scroll(ScrollPosition.keyset(), 1)
                .positionAt(0);
        TestIndex.Options failing = new TestIndex.Options().declare(Person.class);
        failing.migrate = false;
        restart(failing);
        closeIndex();

        withAnotherIcu(() -> {
            assertThatThrownBy(() -> restart(failing))
                    .hasMessageContainingAll(
                            "The mapping of Person has changed: its analyzer or the version of ICU4J is another",
                            "'fail'");
            assertThat(restart()
                            .search(Person.class)
                            .sort(BY_NAME)
                            .scroll(afterEmile, 5)
                            .map(hit -> hit.content().name()))
                    .containsExactly("Eva", "Zoe");
        });
    }

    @Test
    void theKeysetOfAnUnstoredTextHoldsForOneVersionOfIcu() {
        Search<Secret> secrets =
                saved(Secret.class, Secret::new, "Zoe", "Émile", "Eva").sort(BY_NAME);
        ScrollPosition position = secrets.scroll(ScrollPosition.keyset(), 1).positionAt(0);

        assertThat(scrolled(secrets)).extracting(Secret::id).containsExactly(1, 2, 0);
        withAnotherIcu(() -> assertThatThrownBy(() -> secrets.scroll(position, 1))
                .isInstanceOf(InvalidQueryException.class)
                .hasMessageContainingAll("another version of ICU4J", "start again"));
    }

    /** One class path has room for one ICU4J, so this one is made to report the next minor version. */
    private void withAnotherIcu(Runnable work) {
        int real = (Integer) ReflectionTestUtils.getField(VersionInfo.ICU_VERSION, "m_version_");
        ReflectionTestUtils.setField(VersionInfo.ICU_VERSION, "m_version_", real + (1 << 16));
        try {
            work.run();
        } finally {
            closeIndex();
            ReflectionTestUtils.setField(VersionInfo.ICU_VERSION, "m_version_", real);
        }
    }
}
