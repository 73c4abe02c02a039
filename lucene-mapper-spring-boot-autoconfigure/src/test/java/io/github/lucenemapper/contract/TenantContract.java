package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.Drift;
import io.github.lucenemapper.IndexSource;
import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.SearchTenant;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchPage;
import io.github.lucenemapper.testing.EngineContract;
import io.github.lucenemapper.testing.TestIndex;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.springframework.data.mapping.MappingException;

/** Types whose objects belong to tenants. {@link RandomTenantContract} covers every way of reading them. */
public abstract class TenantContract extends EngineContract {

    @Searchable(name = "Note")
    record Note(
            String id,
            @SearchTenant String tenant,
            @FullText String text) {}

    @Searchable(name = "Note")
    record SharedNote(
            String id, @Keyword String tenant, @FullText String text) {}

    record Help(String id, @FullText String text) {}

    private String current = "acme";

    private TestIndex.Options options() {
        TestIndex.Options options = new TestIndex.Options();
        options.tenant = () -> current;
        return options;
    }

    private LuceneTemplate filled(TestIndex.Options options) {
        LuceneTemplate lucene = restart(options);
        lucene.acrossTenants()
                .saveAll(List.of(
                        new Note("1", "acme", "red anvil"),
                        new Note("2", "acme", "blue anvil"),
                        new Note("1", "globex", "red laser"),
                        new Note("3", "globex", "green laser")));
        return lucene;
    }

    private static List<String> texts(LuceneTemplate lucene) {
        return lucene.search(Note.class).sort(Sort.by("tenant", "id")).list(100).stream()
                .map(Note::text)
                .toList();
    }

    @Test
    void oneIdInTwoTenantsIsTwoObjects() {
        LuceneTemplate lucene = filled(options());

        assertThat(lucene.findById("1", Note.class)).contains(new Note("1", "acme", "red anvil"));
        assertThat(lucene.findById("3", Note.class)).isEmpty();
        assertThat(lucene.acrossTenants().count(Note.class)).isEqualTo(4);
        assertThat(lucene.acrossTenants().findById("3", Note.class)).contains(new Note("3", "globex", "green laser"));
        assertThatThrownBy(() -> lucene.acrossTenants().deleteById("1", Note.class))
                .hasMessageContainingAll("Several tenants", "forTenant");

        lucene.deleteById("1", Note.class);
        assertThat(texts(restart(options()).acrossTenants())).containsExactly("blue anvil", "red laser", "green laser");
    }

    @Test
    void withoutATenantOnlySharedTypesAreServed() {
        LuceneTemplate lucene = filled(options());
        current = " ";
        lucene.save(new Help("h", "red button"));

        assertThat(lucene.search(Help.class).text("red").count()).isOne();
        assertThatThrownBy(() -> lucene.search(Object.class).text("red").count())
                .hasMessageContainingAll("Note", "CurrentTenant", "forTenant", "acrossTenants");
        assertThatThrownBy(() -> lucene.deleteAll(Object.class)).hasMessageContaining("CurrentTenant");
        assertThat(lucene.count(Help.class)).isOne();
        assertThat(lucene.forTenant("globex").search(Object.class).text("red").list(9))
                .containsExactlyInAnyOrder(new Help("h", "red button"), new Note("1", "globex", "red laser"));
    }

    @Test
    void aMissingTenantIsFilledInAndAnotherIsRefused() {
        LuceneTemplate lucene = filled(options());
        Note foreign = new Note("3", "globex", "forged");

        assertThat(lucene.save(new Note(null, null, "new anvil")).tenant()).isEqualTo("acme");
        assertThatThrownBy(() -> lucene.save(foreign)).hasMessageContainingAll("'globex'", "'acme'");
        assertThatThrownBy(() -> lucene.saveAll(List.of(new Note("9", null, "good"), foreign)))
                .hasMessageContaining("number 2");
        assertThatThrownBy(() -> lucene.delete(foreign)).hasMessageContainingAll("'globex'", "'acme'");
        assertThatThrownBy(() -> lucene.acrossTenants().save(new Note("9", null, "nobody's")))
                .hasMessageContainingAll("'9'", "no tenant");
        assertThat(lucene.count(Note.class)).isEqualTo(3);
        assertThat(texts(lucene.forTenant("globex"))).containsExactly("red laser", "green laser");
    }

    @Test
    void tenantsAndIdsNeverRunTogether() {
        LuceneTemplate lucene = restart(options());
        List<Note> notes = List.of(
                new Note("b/c", "a", "1"),
                new Note("c", "a/b", "2"),
                new Note("c", "a%2Fb", "3"),
                new Note("c", "A/b", "4"),
                new Note("c", "a/b ", "5"),
                new Note("c", "x".repeat(300) + "1", "6"),
                new Note("c", "x".repeat(300) + "2", "7"));
        lucene.acrossTenants().saveAll(notes);

        for (Note note : notes) {
            assertThat(lucene.forTenant(note.tenant()).findById(note.id(), Note.class))
                    .contains(note);
            assertThat(texts(lucene.forTenant(note.tenant()))).containsExactly(note.text());
        }
    }

    @Test
    void aTenantMayBeANumberAUuidOrAnEnum() {
        record ByNumber(int id, @SearchTenant Long tenant) {}
        record ByUuid(UUID id, @SearchTenant UUID tenant) {}
        record ByEnum(String id, @SearchTenant DayOfWeek tenant) {}
        LuceneTemplate lucene = template();
        UUID uuid = UUID.fromString("0a0a0a0a-0000-0000-0000-00000000000b");

        assertThat(lucene.forTenant("7").save(new ByNumber(1, null)).tenant()).isEqualTo(7);
        lucene.forTenant(uuid.toString().toUpperCase(Locale.ROOT)).save(new ByUuid(uuid, null));
        lucene.forTenant("MONDAY").save(new ByEnum("1", null));

        assertThat(lucene.forTenant("8").count(ByNumber.class)).isZero();
        assertThat(lucene.forTenant("7").search(ByNumber.class).list(9)).containsExactly(new ByNumber(1, 7L));
        assertThat(lucene.forTenant(uuid.toString()).findById(uuid, ByUuid.class))
                .contains(new ByUuid(uuid, uuid));
        assertThat(lucene.forTenant("MONDAY").search(ByEnum.class).list(9))
                .containsExactly(new ByEnum("1", DayOfWeek.MONDAY));
        assertThatThrownBy(() -> lucene.forTenant("acme").count(ByNumber.class))
                .hasMessageContainingAll("ByNumber.tenant", "'acme'");
    }

    @Test
    void aMappingThatCouldLeakIsRefused() {
        record Several(String id, @SearchTenant List<String> tenants) {}
        record Two(
                String id,
                @SearchTenant String one,
                @SearchTenant String other) {}
        record Folded(
                String id,
                @SearchTenant @Keyword(ignoreCase = true) String tenant) {}
        record Holder(String id, Note note) {}

        assertThatThrownBy(() -> template().count(Several.class)).hasMessageContaining("cannot name a tenant");
        assertThatThrownBy(() -> template().count(Two.class)).hasMessageContaining("Keep one");
        assertThatThrownBy(() -> template().count(Folded.class)).hasMessageContaining("Remove ignoreCase");
        assertThatThrownBy(() -> template().count(Holder.class))
                .isInstanceOf(MappingException.class)
                .hasMessageContaining("every tenant would see it");
    }

    @Test
    void aSharedClassHoldsNoTenantsObjectHoweverItIsDeclared() {
        interface Attachment {}
        record Invoice(@SearchTenant String tenant, String text) implements Attachment {}
        record Photo(String text) implements Attachment {}
        record InMap(String id, Map<String, Invoice> invoices) {}
        record Unindexed(
                String id, @SearchField(indexed = false) Invoice invoice) {}
        record Message(String id, List<Attachment> attachments) {}
        record Own(String id, @SearchTenant String tenant, List<Attachment> attachments) {}
        LuceneTemplate lucene = restart(options());
        Invoice invoice = new Invoice("acme", "secret");

        for (Object shared : List.of(
                new InMap("1", Map.of("may", invoice)),
                new Unindexed("1", invoice),
                new Message("1", List.of(invoice)))) {
            assertThatThrownBy(() -> lucene.save(shared)).hasMessageContaining("every tenant would see it");
        }
        Message harmless = lucene.save(new Message("2", List.of(new Photo("a cat"))));
        Own own = lucene.save(new Own("1", null, List.of(invoice)));

        assertThat(lucene.forTenant("globex").search(Message.class).list(9)).containsExactly(harmless);
        assertThat(lucene.findById("1", Own.class)).contains(own);
    }

    @Test
    void whatIsLazyKeepsItsTenantAndAKeptSearchDoesNot() {
        Search<Note> search = filled(options()).search(Note.class);
        SearchPage<Note> page = search.text("lazer anvill").page(PageRequest.of(0, 5));
        try (Stream<Note> stream = search.sort(Sort.by("id")).stream()) {
            current = "globex";

            assertThat(stream.map(Note::text)).containsExactly("red anvil", "blue anvil");
            assertThat(page.didYouMean()).contains("lazer anvil");
            assertThat(search.list(9)).extracting(Note::tenant).containsExactly("globex", "globex");
        }
    }

    @Test
    void anotherTenantsScrollPositionIsOnlyAPlace() {
        LuceneTemplate lucene = filled(options());
        Search<Note> search = lucene.search(Note.class);
        ScrollPosition afterFirst = search.scroll(ScrollPosition.keyset(), 1).positionAt(0);
        current = "globex";

        assertThat(search.scroll(afterFirst, 9).map(hit -> hit.content().text()))
                .containsExactly("green laser");

        Search<Note> all = lucene.acrossTenants().search(Note.class).sort(Sort.by("id"));
        Window<SearchHit<Note>> first = all.scroll(ScrollPosition.keyset(), 1);
        assertThat(all.scroll(first.positionAt(0), 9).map(hit -> hit.content().text()))
                .containsExactly("red laser", "blue anvil", "green laser");
    }

    @Test
    void anotherTenantsWordsDoNotCrowdOutCompletionsOrTypos() {
        LuceneTemplate lucene = restart(options());
        List<Note> notes = new ArrayList<>(List.of(new Note("1", "acme", "plank")));
        for (char first = 'a'; first <= 'j'; first++) {
            for (char last = 'a'; last <= 'j'; last++) {
                notes.add(new Note(
                        "" + first + last,
                        "globex",
                        "plan" + first + " pla" + last + "t " + first + "lant pl" + last + "nt plant" + first + " "
                                + last + "plant"));
            }
        }
        lucene.acrossTenants().saveAll(notes);

        assertThat(lucene.search(Note.class).text("plant").typos().count()).isOne();
        assertThat(lucene.search(Note.class).text("plant").forgiving().count()).isOne();
        assertThat(lucene.search(Note.class).text("pl").suggest(5)).containsExactly("plank");
    }

    @Test
    void markingATenantMigratesTheType() {
        template().saveAll(List.of(new SharedNote("1", "acme", "anvil"), new SharedNote("2", "globex", "laser")));

        LuceneTemplate lucene = restart(options().declare(Note.class));
        assertThat(texts(lucene)).containsExactly("anvil");
        assertThat(lucene.findById("1", Note.class)).isPresent();

        // A cluster takes the very class that it had before for an old instance, unless it is told to roll back.
        @Searchable(name = "Note")
        record SharedAgain(
                String id, String tenant, @FullText String text) {}
        assertThat(restart(options().declare(SharedAgain.class)).findById("2", SharedAgain.class))
                .contains(new SharedAgain("2", "globex", "laser"));
    }

    @Test
    void anObjectWithNoTenantStopsTheMigration() {
        template().saveAll(List.of(new SharedNote("1", "acme", "anvil"), new SharedNote("stray", null, "laser")));

        assertThatThrownBy(() -> restart(options().declare(Note.class)))
                .hasMessageContainingAll("'stray'", "no tenant");
        assertThat(restart().count(SharedNote.class)).isEqualTo(2);
    }

    @Test
    void removingTheMarkNeverMergesTwoTenantsObjects() {
        filled(options());

        assertThatThrownBy(() -> restart(options().declare(SharedNote.class)))
                .hasMessageContainingAll("Several stored objects", "'1'");
        assertThat(restart(options()).acrossTenants().count(Note.class)).isEqualTo(4);
    }

    @Test
    void theAdminCoversAllTenantsWithoutACurrentOne() {
        List<Note> source = List.of(
                new Note("1", "acme", "red anvil"),
                new Note("1", "globex", "changed"),
                new Note("2", "globex", "added"));
        LuceneTemplate lucene = filled(options().source(Note.class, source::stream));
        current = null;
        Path file = folder.resolve("all.jsonl");
        assertThat(lucene.admin().exportTo(file)).isEqualTo(4);

        Drift drift = lucene.admin().repair(Note.class);
        assertThat(drift.missingIds()).containsExactly("globex/2");
        assertThat(drift.staleIds()).containsExactly("globex/1");
        assertThat(drift.extraIds()).containsExactlyInAnyOrder("acme/2", "globex/3");
        assertThat(lucene.admin().verify(Note.class).isClean()).isTrue();
        assertThat(lucene.admin().rebuild(Note.class)).isEqualTo(3);
        assertThat(lucene.admin().reindex(Note.class)).isEqualTo(3);
        assertThat(texts(lucene.acrossTenants())).containsExactly("red anvil", "changed", "added");

        lucene.admin().clear();
        assertThatThrownBy(() -> lucene.forTenant("acme").admin().importFrom(file))
                .hasMessageContaining("'globex'");
        assertThat(lucene.acrossTenants().count(Note.class)).isZero();
        assertThat(lucene.admin().importFrom(file)).isEqualTo(4);
        assertThat(texts(lucene.forTenant("globex"))).containsExactly("red laser", "green laser");
    }

    @Test
    void aRefreshCoversTheTenantsThatItsTemplateDoes() {
        List<Note> source = List.of(new Note("1", "acme", "new anvil"), new Note("1", "globex", "new laser"));
        IndexSource<Note> byIds = IndexSource.<Note, String>of(
                source::stream,
                ids -> source.stream().filter(note -> ids.contains(note.id())).toList());
        LuceneTemplate lucene = filled(options().source(Note.class, byIds));

        lucene.refresh(Note.class, List.of("1", "3"));
        assertThat(texts(lucene.acrossTenants()))
                .containsExactly("new anvil", "blue anvil", "red laser", "green laser");
        lucene.acrossTenants().refresh(Note.class, List.of("1", "3"));
        assertThat(texts(lucene.acrossTenants())).containsExactly("new anvil", "blue anvil", "new laser");
    }

    @Test
    void aFilterGivesEachUserItsOwnPartOfATenant() {
        record Doc(
                String id,
                @SearchTenant String tenant,
                @Keyword Set<String> readers,
                @FullText String text) {}
        LuceneTemplate lucene = restart(options());
        lucene.saveAll(List.of(
                new Doc("1", null, Set.of("group:staff"), "salad menu"),
                new Doc("2", null, Set.of("user:7"), "salary list")));
        lucene.forTenant("globex").save(new Doc("3", null, Set.of("group:staff"), "salmon"));

        Search<Doc> visible = lucene.search(Doc.class).filter(where("readers").in(List.of("user:8", "group:staff")));
        assertThat(visible.text("sal").suggest(9)).containsExactly("salad");
        assertThat(visible.filter(where("id").is("2")).count()).isZero();
        assertThat(visible.pin(List.of("2", "3")).list(9)).extracting(Doc::id).containsExactly("1");
    }
}
