package io.github.lucenemapper.mapping;

import static io.github.lucenemapper.mapping.Models.MAPPINGS;
import static io.github.lucenemapper.mapping.Models.roundTrip;
import static io.github.lucenemapper.mapping.Models.row;
import static io.github.lucenemapper.mapping.Models.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchIgnore;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.RowJson;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NestedObjectsTest {

    static class Animal {
        String name;
    }

    static class Dog extends Animal {
        LocalDate born = LocalDate.EPOCH;

        @SearchIgnore
        String secret = "s";
    }

    record Home(String id, Animal pet, Map<String, Animal> others) {}

    @Test
    void subclassComesBackWholeAndItsDeclaredPropertiesAreIndexed() {
        Dog dog = new Dog();
        dog.name = "Rex";
        dog.born = LocalDate.of(2020, 1, 1);
        Home home = new Home("1", dog, Map.of("twin", dog));

        assertThat(roundTrip(home)).usingRecursiveComparison().isEqualTo(home);
        assertThat(roundTrip(home).others().get("twin")).isInstanceOf(Dog.class);
        assertThat(values(home, "pet.name", FieldRole.EXACT)).containsExactly("Rex");
        assertThat(RowJson.write(row(home)).toString()).doesNotContain("secret");
    }

    @Test
    void recordedClassMustBeASubtypeOfTheDeclaredOne() {
        assertThatThrownBy(() ->
                        MAPPINGS.model(Home.class).adopt("1", Map.of("pet", Map.of("$class", "java.util.ArrayList"))))
                .hasMessageContainingAll("Home.pet", "java.util.ArrayList", "no such subtype of Animal");
    }

    interface Named {
        @Keyword
        String label();
    }

    record Tag(String label, int uses) implements Named {}

    record Box<T>(T content) {}

    record Shelf(String id, Named named, Box<Box<Integer>> boxes) {}

    @Test
    void annotatedGetterOfAnInterfaceAndTypeArgumentsAreFollowed() {
        Shelf shelf = new Shelf("1", new Tag("new", 3), new Box<>(new Box<>(5)));

        assertThat(values(shelf, "named.label", FieldRole.EXACT)).containsExactly("new");
        assertThat(values(shelf, "boxes.content.content", FieldRole.EXACT)).containsExactly(5L);
        assertThat(roundTrip(shelf)).isEqualTo(shelf);
        assertThatThrownBy(() -> row(new Shelf("1", () -> "lambda", null)))
                .hasMessageContainingAll("Shelf.named", "cannot be made again");
    }

    record Category(String id, Category parent) {}

    private static Category chain(int length) {
        return length == 0 ? null : new Category("c" + length, chain(length - 1));
    }

    @Test
    void classMayContainItselfToALimit() {
        assertThat(roundTrip(chain(100))).isEqualTo(chain(100));
        assertThat(values(chain(5), "parent.id", FieldRole.EXACT)).containsExactly("c4");
        assertThatThrownBy(() -> row(chain(500))).hasMessageContainingAll("Category.parent", "more than 100 levels");
    }

    record Folder(String id, Map<String, Folder> byName, List<Optional<Folder>> others) {}

    @Test
    void deepTreesAreReadAndMigratedLevelByLevel() {
        Folder folder = new Folder("leaf", Map.of(), List.of());
        for (int i = 0; i < 60; i++) {
            folder = i % 2 == 0
                    ? new Folder("f", Map.of("a", folder), null)
                    : new Folder("f", null, List.of(Optional.of(folder)));
        }
        TypeModel<Folder> model = MAPPINGS.model(Folder.class);

        assertThat(model.read(model.adopt(null, row(folder).byName()), Float.NaN))
                .isEqualTo(folder);
    }

    @Test
    void mapThatContainsItselfIsACycle() {
        record Loose(String id, Map<String, Object> map) {}
        Map<String, Object> map = new HashMap<>();
        map.put("self", List.of(map));

        assertThatThrownBy(() -> row(new Loose("1", map))).hasMessageContainingAll("Loose.map", "cycle");
    }
}
