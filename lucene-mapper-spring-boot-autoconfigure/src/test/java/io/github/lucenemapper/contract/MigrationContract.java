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
import io.github.lucenemapper.core.types.Feeder;
import io.github.lucenemapper.support.SetupException;
import io.github.lucenemapper.testing.EngineContract;
import io.github.lucenemapper.testing.TestIndex;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.data.annotation.Version;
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

    @Searchable(name = "Item_superseded")
    record Superseded(String id, String title) {}

    @Searchable(name = "Item")
    record Titled(String id, String title, String heading) {}

    @Searchable(name = "Item")
    record Counted(String id, int pages, List<String> tags, Instant made, List<Part> parts) {
        record Part(int size) {}
    }

    @Searchable(name = "Item")
    static class Recounted {
        record Part(int extent) {}

        String id;
        int length;
        List<String> labels = new ArrayList<>();
        Instant created = Instant.now();
        List<Part> parts;
    }

    @Searchable(name = "Item")
    record RecountedLate(
            String id,
            @SearchField(formerly = "pages") int length,
            @SearchField(formerly = "tags") List<String> labels,
            @SearchField(formerly = "made") Instant created,
            List<Part> parts) {
        record Part(@SearchField(formerly = "size") int extent) {}
    }

    @Searchable(name = "Item")
    record Forgetful(String id, @SearchField(stored = false) Integer pages, Set<String> tags) {}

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
        assertThat(template().admin().stats().objectsByType())
                .containsOnly(entry("Product", 2L), entry("Item_superseded", 1L));
    }

    @Test
    void objectSavedDuringARollBackIsSetAsideIfItsIdIsTaken(CapturedOutput log) {
        Shrunk same = new Shrunk("2", "Emma");
        template().saveAll(List.of(new Shrunk("1", "first"), same));
        startWith(ClassRenamed.class);
        TestIndex.Options rolledBack = new TestIndex.Options().declare(Shrunk.class);
        rolledBack.classLoader = ClassLoader.getPlatformClassLoader();
        restart(rolledBack).saveAll(List.of(new Shrunk("1", "anew"), same, new Shrunk("3", "added")));

        assertThat(startWith(ClassRenamed.class).search(ClassRenamed.class).list(5))
                .extracting(ClassRenamed::title)
                .containsExactly("first", "Emma", "added");
        assertThat(log).contains("Item and Product", "'1'", "Item_superseded");
        assertThat(template().admin().stats().orphaned()).containsExactly("Item_superseded");

        template().deleteById("1", ClassRenamed.class);
        assertThat(startWith(ClassRenamed.class).existsById("1", ClassRenamed.class))
                .isFalse();
        assertThat(template().search(Superseded.class).list(5)).containsExactly(new Superseded("1", "anew"));
    }

    @Test
    void ownedTypeIsLoadedAgainAfterARollBack() {
        restart(owned(ClassRenamed.class, new ClassRenamed("1", "before")));
        restart(owned(Shrunk.class, new Shrunk("1", "during")));
        restart(owned(ClassRenamed.class, new ClassRenamed("1", "during")));
        assertThat(template().search(ClassRenamed.class).text("during").count()).isOne();
        assertThat(template().admin().stats().objectsByType()).containsOnly(entry("Product", 1L));
    }

    /** A release whose one class has its objects elsewhere, as an entity has. */
    private static TestIndex.Options owned(Class<?> owned, Object only) {
        TestIndex.Options options = new TestIndex.Options();
        options.classLoader = ClassLoader.getPlatformClassLoader();
        options.feeders.add(new Feeder() {
            @Override
            public boolean feeds(Class<?> type) {
                return type == owned;
            }

            @Override
            public List<Class<?>> types() {
                return List.of(owned);
            }

            @Override
            public Stream<?> load(Class<?> type) {
                return Stream.of(only);
            }

            @Override
            public boolean ownsObjects() {
                return true;
            }
        });
        return options;
    }

    @Test
    void lateFormerlyBringsCarriedValuesBackOverTheDefaults(CapturedOutput log) {
        Instant made = Instant.parse("2001-02-03T04:05:06Z");
        template().save(new Counted("1", 412, List.of("desert"), made, List.of(new Counted.Part(9))));
        startWith(Recounted.class);
        Recounted resaved = new Recounted();
        resaved.id = "2";
        resaved.length = 5;
        template().save(resaved);

        assertThat(startWith(RecountedLate.class).search(RecountedLate.class).list(5))
                .containsExactly(
                        new RecountedLate("1", 412, List.of("desert"), made, List.of(new RecountedLate.Part(9))),
                        new RecountedLate("2", 5, List.of(), resaved.created, null));
        assertThat(template()
                        .search(RecountedLate.class)
                        .filter(where("length").is(412))
                        .count())
                .isOne();
        assertThat(template().admin().stats().orphaned()).isEmpty();
        assertThat(log).contains("Item.length takes the value of 'pages'");
    }

    @Test
    void formerValueStaysOrphanedWhereThePropertyHasOneOfItsOwn(CapturedOutput log) {
        template().saveAll(List.of(new Titled("1", "old", "own"), new Titled("2", "only old", null)));
        assertThat(startWith(PropertyRenamed.class)
                        .search(PropertyRenamed.class)
                        .list(5))
                .containsExactly(new PropertyRenamed("1", "own"), new PropertyRenamed("2", "only old"));
        assertThat(log).contains("Item.title is orphaned in 1 objects ('1')");
        assertThat(template().admin().stats().orphaned()).containsExactly("Item.title");

        TestIndex.Options strict = new TestIndex.Options().declare(PropertyRenamed.class);
        strict.migrate = false;
        restart(strict);
        assertThat(startWith(Titled.class).findById("1", Titled.class)).contains(new Titled("1", "old", "own"));
    }

    @Test
    void valuesThatTheNewMappingCannotKeepAreNamed(CapturedOutput log) {
        template().save(new Counted("1", 412, List.of("a", "a"), null, null));
        assertThat(startWith(Forgetful.class).findById("1", Forgetful.class))
                .contains(new Forgetful("1", null, Set.of("a")));
        assertThat(log).contains("Item.pages is no longer stored", "Item.tags is a set now");
    }

    @Test
    void versionIsNotCheckedAndStartUpSaysSo(CapturedOutput log) {
        record Versioned(String id, @Version long revision) {}
        startWith(Versioned.class);
        assertThat(log).contains("Versioned.revision", "versions are not checked");
        template().save(new Versioned("1", 5));
        template().save(new Versioned("1", 0));
        assertThat(template().findById("1", Versioned.class)).contains(new Versioned("1", 0));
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

    @Test
    void readingAPropertyAsHtmlIsNamedAsTheChange() {
        @Searchable(name = "Item")
        record AsText(String id, @FullText String body) {}
        @Searchable(name = "Item")
        record AsHtml(String id, @FullText(html = true) String body) {}
        template().save(new AsText("1", "<b>Dune</b>"));
        TestIndex.Options options = new TestIndex.Options().declare(AsHtml.class);
        options.migrate = false;
        assertThatThrownBy(() -> restart(options)).hasMessageContaining("'body' is mapped differently");
    }

    private void assertUnchanged(Class<?> type, Object... objects) {
        TestIndex.Options strict = new TestIndex.Options().declare(type);
        strict.migrate = false;
        assertThat(restart(strict).search(Object.class).list(10)).containsExactly(objects);
    }
}
