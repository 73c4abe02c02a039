package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.SearchId;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.support.SetupException;
import io.github.lucenemapper.testing.EngineContract;
import io.github.lucenemapper.testing.TestIndex;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.data.mapping.MappingException;

/** Changes to a class between two starts. Classes that state one name stand for the releases of one class. */
@ExtendWith(OutputCaptureExtension.class)
public abstract class MigrationContract extends EngineContract {

    @Searchable(name = "Item")
    record Original(
            String id,
            String title,
            @SearchField(indexed = false) String blurb,
            String year) {}

    @Searchable(name = "Item")
    record Reworked(Integer year, @FullText String blurb, String id, String title, Boolean added) {}

    @Searchable(name = "Item")
    record Shrunk(String id, String title) {}

    @Searchable(name = "Item")
    record PropertyRenamed(
            String id, @SearchField(formerly = "title") String heading) {}

    @Searchable(name = "Item")
    record Unstored(String id, @FullText(stored = false) String title) {}

    @Searchable(name = "Item")
    record Rekeyed(@SearchId String year, String title) {}

    @Searchable(name = "Product", formerly = "Item")
    record ClassRenamed(String id, String title) {}

    @Searchable(name = "Product")
    record RenamedWithoutNotice(String id, String title) {}

    static final class Billing {
        record Line(String id, int cents) {}
    }

    static final class Shop {
        record Line(String id, String label) {}
    }

    private static final Original DUNE = new Original("1", "Running dunes", "desert planet", "1965");
    private static final Original EMMA = new Original("2", "Emma", "a matchmaker", "1815");

    private LuceneTemplate startWith(Class<?> type) {
        return restart(new TestIndex.Options().declare(type));
    }

    @Test
    void addedReorderedRetypedAndNewlyIndexedPropertiesAreMigrated() {
        template().saveAll(List.of(DUNE, EMMA));
        assertThat(startWith(Reworked.class)
                        .search(Reworked.class)
                        .text("desert")
                        .filter(where("year").greaterThan(1900))
                        .list(5))
                .containsExactly(new Reworked(1965, "desert planet", "1", "Running dunes", null));
        assertThat(template().count(Object.class)).isEqualTo(2);
    }

    @Test
    void changedAnalyzerIsNoticedAtStartUpForAClassThatOnlyTheCatalogKnows() {
        template().save(DUNE);
        assertThat(template().search(Original.class).text("runs").count()).isZero();
        restart(new TestIndex.Options().analyzer("english"));
        assertThat(index().engine()
                        .holds(index().types().mappings().model(Original.class).schema()))
                .isTrue();
        assertThat(template().search(Original.class).text("runs").list(5)).containsExactly(DUNE);
    }

    @Test
    void removedValuesAreCarriedUntilTheObjectIsNextSaved(CapturedOutput log) {
        template().saveAll(List.of(DUNE, EMMA));
        startWith(Shrunk.class).save(new Shrunk("2", "Emma, again"));
        assertThat(log).contains("Item.blurb is orphaned");
        assertThat(startWith(Shrunk.class).admin().stats().orphaned()).containsExactly("Item.blurb", "Item.year");

        assertThat(startWith(Original.class).search(Original.class).list(5))
                .containsExactly(DUNE, new Original("2", "Emma, again", null, null));
        assertThat(template()
                        .search(Original.class)
                        .filter(where("year").is("1965"))
                        .count())
                .isOne();
        assertThat(template().admin().stats().orphaned()).isEmpty();
    }

    @Test
    void renamedPropertyFollowsFormerly() {
        template().save(DUNE);
        assertThat(startWith(PropertyRenamed.class)
                        .search(PropertyRenamed.class)
                        .text("heading:dunes")
                        .list(5))
                .containsExactly(new PropertyRenamed("1", "Running dunes"));
        assertThat(template().admin().stats().orphaned()).doesNotContain("Item.title");
    }

    @Test
    void renamedClassFollowsFormerly() {
        template().save(DUNE);
        assertThat(startWith(ClassRenamed.class).search(Object.class).list(5))
                .containsExactly(new ClassRenamed("1", "Running dunes"));
        assertThat(template().admin().stats().objectsByType()).containsOnly(entry("Product", 1L));
    }

    @Test
    void classRenamedWithoutFormerlyIsNamedAsOrphanedAndFoundAgainWithIt(CapturedOutput log) {
        template().saveAll(List.of(DUNE, EMMA));
        TestIndex.Options options = new TestIndex.Options().declare(RenamedWithoutNotice.class);
        options.classLoader = ClassLoader.getPlatformClassLoader();
        restart(options).save(new RenamedWithoutNotice("2", "newer"));
        assertThat(log).contains("2 orphaned objects of the type Item", "formerly = \"Item\"");
        assertThat(template().admin().stats().orphaned()).containsExactly("Item");
        assertThat(template().count(Object.class)).isOne();

        assertThat(startWith(ClassRenamed.class).search(Object.class).list(5))
                .containsExactly(new ClassRenamed("1", "Running dunes"), new ClassRenamed("2", "newer"));
        assertThat(template().admin().stats().objectsByType()).containsOnlyKeys("Product");
    }

    @Test
    void twoClassesUnderOneNameAreRefusedAfterARestartToo() {
        template().save(new Billing.Line("1", 250));
        for (int start = 0; start < 2; start++) {
            assertThatThrownBy(() -> template().save(new Shop.Line("1", "hat")))
                    .isInstanceOf(MappingException.class)
                    .hasMessageContainingAll(
                            Billing.Line.class.getName(), Shop.Line.class.getName(), "@Searchable(name");
            restart();
        }
        assertThat(template().findById("1", Billing.Line.class)).contains(new Billing.Line("1", 250));
    }

    @Test
    void valueThatCannotBeConvertedStopsStartUpAndChangesNothing() {
        Original vague = new Original("3", "Beowulf", null, "long ago");
        template().saveAll(List.of(DUNE, vague));
        assertThatThrownBy(() -> startWith(Reworked.class))
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll("year", "long ago", "IndexSource<Item>", "nothing was changed");
        assertUnchanged(Original.class, DUNE, vague);
    }

    @Test
    void unstoredPropertyNeedsASource() {
        template().save(new Unstored("1", "Running dunes"));
        assertThatThrownBy(() -> startWith(Shrunk.class))
                .hasMessageContainingAll("does not store Item.title", "IndexSource");
        assertUnchanged(Unstored.class, new Unstored("1", null));

        restart(new TestIndex.Options().source(Shrunk.class, () -> Stream.of(new Shrunk("1", "From the source"))));
        assertThat(template().search(Shrunk.class).list(5)).containsExactly(new Shrunk("1", "From the source"));
    }

    @Test
    void newIdThatWouldMergeObjectsIsRefused() {
        Original sameYear = new Original("3", "Stoner", null, "1965");
        template().saveAll(List.of(DUNE, sameYear));
        assertThatThrownBy(() -> startWith(Rekeyed.class)).hasMessageContainingAll("Several stored objects", "'1965'");
        assertUnchanged(Original.class, DUNE, sameYear);
    }

    @Test
    void changeIsRefusedWhenSetToFail() {
        template().save(DUNE);
        TestIndex.Options options = new TestIndex.Options().declare(Shrunk.class);
        options.migrate = false;
        assertThatThrownBy(() -> restart(options))
                .hasMessageContainingAll("'blurb' was removed", "lucene.on-mapping-change");
        assertUnchanged(Original.class, DUNE);
    }

    private void assertUnchanged(Class<?> type, Object... objects) {
        TestIndex.Options strict = new TestIndex.Options().declare(type);
        strict.migrate = false;
        assertThat(restart(strict).search(Object.class).list(10)).containsExactly(objects);
    }
}
