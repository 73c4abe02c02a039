package io.github.lucenemapper.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.annotation.Collated;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.testing.ChildJvm;
import io.github.lucenemapper.testing.TestIndex;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.data.domain.Sort;
import org.springframework.data.mapping.MappingException;
import org.springframework.util.FileSystemUtils;

class CollatedMistakesTest {

    record Person(int id, @Collated String name) {}

    record Numbered(int id, @Collated int rank) {}

    record Country(int id, @Collated("cz") String name) {}

    record Underscored(int id, @Collated("pt_BR") String name) {}

    record Optioned(int id, @Collated("en-u-ks-loud") String name) {}

    record Unindexed(
            int id, @Collated @SearchField(indexed = false) String name) {}

    record Shared(
            int id,
            @Collated @Keyword(name = "name") String first,
            @Keyword(name = "name") String last) {}

    private static void assertRefused(Class<?> type, String... parts) {
        assertThatThrownBy(() -> new Mappings(List.of()).model(type))
                .isInstanceOf(MappingException.class)
                .hasMessageContainingAll(parts);
    }

    @Test
    void aMistakeNamesThePropertyAndTheFix() {
        assertRefused(Numbered.class, "Numbered.rank", "needs text");
        assertRefused(Country.class, "Country.name", "'cz'", "such as 'cs'");
        assertRefused(Underscored.class, "Underscored.name", "'pt_BR'", "'pt-BR'");
        assertRefused(Optioned.class, "Optioned.name", "'en-u-ks-loud'");
        assertRefused(Unindexed.class, "Unindexed.name", "indexed = false");
        assertRefused(Shared.class, "Shared.last", "Add @Collated(\"\")");
    }

    @Test
    void withoutIcuTheClassIsRefusedAndNoLoggedObjectIsLost(@TempDir Path temp) throws Exception {
        Path crashed = Files.createDirectory(temp.resolve("crashed"));
        try (TestIndex running = TestIndex.in(temp.resolve("running"))) {
            running.template().saveAll(List.of(new Person(1, "Zoe"), new Person(2, "Émile")));
            FileSystemUtils.copyRecursively(temp.resolve("running"), crashed);
        }
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.contains("icu4j") && !entry.contains("lucene-analysis-icu"))
                .collect(Collectors.joining(File.pathSeparator));

        Process child = ChildJvm.startOn(classPath, WithoutIcu.class, crashed);
        try {
            assertThat(child.inputReader().lines())
                    .contains(
                            "Cannot map Person.name: @Collated needs ICU4J, which is not on the class path. Add the dependency com.ibm.icu:icu4j, or remove @Collated.");
        } finally {
            child.destroyForcibly().waitFor();
        }

        try (TestIndex again = TestIndex.in(crashed)) {
            assertThat(again.template()
                            .search(Person.class)
                            .sort(Sort.by("name"))
                            .list(9))
                    .extracting(Person::name)
                    .containsExactly("Émile", "Zoe");
        }
    }

    static final class WithoutIcu {
        public static void main(String[] arguments) {
            try (TestIndex index = TestIndex.in(Path.of(arguments[0]))) {
                index.template().count(Person.class);
            } catch (MappingException e) {
                System.out.println(e.getMessage());
            }
        }
    }
}
