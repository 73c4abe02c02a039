package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.analysis.AnalyzerDefinition;
import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.search.Criteria;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.testing.Books;
import io.github.lucenemapper.testing.TestIndex;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.data.domain.PageRequest;

/** Completions and corrections: real words, from what the search may see. */
public abstract class SuggestionsContract extends TextFixture {

    private Optional<String> didYouMean(Search<Note> search) {
        return search.page(PageRequest.of(0, 1)).didYouMean();
    }

    @Test
    void completionsAreWrittenAsInTheDocumentsCommonestFirst() {
        use("english");
        titles("Running Wild", "Running Man", "The Runner", "Éclair café", "東京都の図書館");
        assertThat(text("run").suggest(5)).containsExactly("Running", "Runner");
        assertThat(text("run").suggest(1)).containsExactly("Running");
        assertThat(text("eclair c").suggest(5)).containsExactly("Éclair café");
        assertThat(text("title:runne").suggest(5)).containsExactly("title:Runner");
        assertThat(text("図書").suggest(5)).containsExactly("図書館");
        assertThat(text("zzz").suggest(5)).isEmpty();
        assertThat(text(" ").suggest(5)).isEmpty();
    }

    @Test
    void aCompletionThatFollowsTheTypedWordsComesFirst() {
        titles("The Hunger Games", "Garden of hunger", "A garden, a hunger", "Gardens", "Galaxy");
        assertThat(text("hunger ga").suggest(5)).containsExactly("Hunger Games", "hunger Garden");
    }

    @Test
    void correctionsAreRealWordsAndKeepTheRestOfTheText() {
        use("english");
        titles("Running with the Hobbits", "Éclair", "Harry Potter", "Peter Pan", "Peter Rabbit");
        assertThat(didYouMean(text("runnign"))).contains("running");
        assertThat(didYouMean(text("+Hobits -dragn \"with the eclar\"")))
                .contains("+Hobbits -dragn \"with the éclair\"");
        assertThat(didYouMean(text("hary poter"))).contains("harry potter");
        assertThat(didYouMean(text("poter pan"))).contains("peter pan");
        assertThat(didYouMean(text("the hobbit runs"))).isEmpty();
        assertThat(didYouMean(text("hobbi").prefix())).isEmpty();
        assertThat(didYouMean(text("xylophone"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"standard", "english"})
    void aCorrectionIsNeverWorseThanWhatWasTyped(String analyzer) {
        use(analyzer);
        titles(
                "Wendys",
                "O'Malley",
                "Mr D'Arcy",
                "Harry Potter",
                "The Poet",
                "Ant-Man returns",
                "Batman",
                "A Hobbit's tale");

        SoftAssertions.assertSoftly(softly -> {
            softly.assertThat(didYouMean(text("wendy's")).orElse("wendys")).isEqualTo("wendys");
            softly.assertThat(didYouMean(text("o malley"))).contains("o'malley");
            softly.assertThat(didYouMean(text("-o malley"))).isEmpty();
            softly.assertThat(didYouMean(text("darcy")).orElse("d'arcy")).isEqualTo("d'arcy");
            softly.assertThat(didYouMean(text("Omaley"))).contains("O'Malley");
            softly.assertThat(didYouMean(text("hobit's tale"))).contains("hobbit's tale");
            softly.assertThat(didYouMean(text("hobit"))).contains("hobbit");
            softly.assertThat(didYouMean(text("harry pot"))).contains("harry potter");
            softly.assertThat(didYouMean(text("harry pot").forgiving())).isEmpty();
            softly.assertThat(didYouMean(text("antman"))).isEmpty();
            softly.assertThat(didYouMean(text("batmn"))).contains("batman");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"standard", "english"})
    void aSpaceTooManyOrTooFewIsCorrected(String analyzer) {
        use(analyzer);
        titles("Wireless headphones", "Head torch", "Phone stand", "Power bank", "Note book", "Notebook", "Heap");
        template().save(new Note("hidden", "Torchstand", null, null, "yes"));

        SoftAssertions.assertSoftly(softly -> {
            softly.assertThat(didYouMean(text("head phones"))).contains("headphones");
            softly.assertThat(didYouMean(text("Wireles Head Phones"))).contains("Wireless Headphones");
            softly.assertThat(didYouMean(text("+Powerbank -torch"))).contains("+Power bank -torch");
            softly.assertThat(didYouMean(text("note book"))).isEmpty();
            softly.assertThat(didYouMean(text("torch stand"))).contains("torchstand");
            softly.assertThat(didYouMean(
                            text("torch stand").filter(where("secret").isNull())))
                    .isEmpty();
        });
    }

    @Test
    void aTypedWordIsOfferedAgainOnlyWhereItIsWrittenTwice() {
        titles("Coca-Cola", "Coca leaves and candy", "Bora Bora");
        assertThat(text("coca c").suggest(5)).containsExactly("Coca-Cola", "coca candy");
        assertThat(text("bora b").suggest(5)).containsExactly("Bora Bora");
    }

    @Test
    void anAnalyzerThatStripsHtmlLeavesNoMarkupInCompletionsOrCorrections() {
        TestIndex.Options options = new TestIndex.Options();
        AnalyzerDefinition html = new AnalyzerDefinition(
                null, "standard", List.of("html-strip", "lowercase", "ascii-folding"), null, List.of());
        options.analyzers = new Analyzers("html", Map.of("html", html), Map.of());
        restart(options);
        titles("<strong>cr&egrave;me</strong> and <a href=\"/jam\">honey</a>");

        assertThat(text("cr").suggest(5)).containsExactly("crème");
        assertThat(text("creme and h").suggest(5)).containsExactly("crème and honey");
        assertThat(didYouMean(text("crene"))).contains("crème");
    }

    @Test
    void theEndOfAPastedTextIsCompletedFromItsLastWords() {
        String passage = IntStream.range(0, 9_000).mapToObj(i -> "word" + i).collect(Collectors.joining(" "));
        note("1", "Long", passage + " finale");
        note("2", "Short", "finch");

        assertThat(text("unrelated " + passage + " fin").suggest(5))
                .containsExactly("unrelated " + passage + " finale");
    }

    @ParameterizedTest
    @ValueSource(strings = {"standard", "english"})
    void manyPrefixesMatchWhatEachMatchesAloneAndMoreOfThemRankHigher(String analyzer) {
        use(analyzer);
        titles("running", "run", "theory", "running theory", "dragon", "rain");
        String others = IntStream.range(0, 200).mapToObj(i -> " zz" + i + "*").collect(Collectors.joining());

        for (String typed : List.of("runn*", "the*", "dragn*", "runn* theo*")) {
            assertThat(ids(text(typed + others).typos()))
                    .as(typed)
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(ids(text(typed).typos()));
        }
        assertThat(found("runn* theo*" + others)).first().isEqualTo("running theory");
    }

    @Test
    void wordsOfHiddenObjectsAreNeverRevealed() {
        template().save(new Note("mine", "merge request", null, null, "me"));
        template().save(new Note("theirs", "merger takeover", null, null, "them"));
        Criteria mine = where("secret").is("me");
        assertThat(text("mer").filter(mine).suggest(5)).containsExactly("merge");
        assertThat(didYouMean(text("takeovr").filter(mine))).isEmpty();
        assertThat(didYouMean(text("takeovr"))).contains("takeover");
        assertThat(didYouMean(text("merger").filter(mine)))
                .as("a hidden word is as unknown as any")
                .contains("merge");
    }

    @ParameterizedTest
    @ValueSource(strings = {"standard", "english"})
    void typesWithDifferentPropertiesAreCorrectedAndCompletedTogether(String analyzer) {
        record Film(int id, @FullText String plot, int year) {}
        record Song(String id, @FullText String lyrics) {}
        use(analyzer);
        Film film = template().save(new Film(1, "a hobbit walks to a mountain", 2012));
        Song song = template().save(new Song("a", "the mountain and the dragon"));
        Search<Object> both = template().search(Object.class);

        assertThat(both.text("hobit").page(PageRequest.of(0, 1)).didYouMean()).contains("hobbit");
        assertThat(both.text("dragn").typos().list(5)).containsExactly(song);
        assertThat(both.text("mountian hob").typos().prefix().list(5)).containsExactly(film, song);
        assertThat(both.text("mountian").typos().filter(where("year").is(2012)).list(5))
                .containsExactly(film);
        assertThat(both.text("dra").suggest(5)).containsExactly("dragon");
        assertThat(both.similarTo("a").list(5)).containsExactly(film);
    }

    @Test
    void theyFollowEveryWrite() {
        titles("takeover", "other");
        assertThat(text("take").suggest(5)).containsExactly("takeover");
        template().deleteById("takeover", Note.class);
        assertThat(text("take").suggest(5)).isEmpty();
        assertThat(didYouMean(text("takeovr"))).isEmpty();
    }

    @Test
    void unstoredWordsAreSuggestedToo() {
        template().save(new HighlightingContract.Unstored("1", "Running"));
        assertThat(template()
                        .search(HighlightingContract.Unstored.class)
                        .text("run")
                        .suggest(5))
                .containsExactly("running");
    }

    @ParameterizedTest
    @ValueSource(strings = {"standard", "english"})
    void theRealBooksForgiveTheirReaders(String analyzer) {
        List<Books.Book> books = Books.read();
        use(analyzer);
        template().saveAll(books.stream());
        Search<Books.Book> search = template().search(Books.Book.class);
        assertThat(search.text("hary poter").typos().list(5))
                .extracting(Books.Book::title)
                .hasSize(5)
                .allMatch(title -> title.contains("Harry Potter"));
        assertThat(search.text("hobit").page(PageRequest.of(0, 1)).didYouMean()).contains("hobbit");
        assertThat(search.text("hary poter").page(PageRequest.of(0, 1)).didYouMean())
                .contains("harry potter");
        assertThat(search.text("hunger ga").suggest(5)).first().isEqualTo("Hunger Games");
        assertThat(search.text("hunger ga").prefix().list(1).get(0).title()).contains("Hunger Games");
    }
}
