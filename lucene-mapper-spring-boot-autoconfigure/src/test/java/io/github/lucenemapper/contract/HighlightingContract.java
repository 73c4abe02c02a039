package io.github.lucenemapper.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.search.HighlightOptions;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchPage;
import io.github.lucenemapper.testing.Seeds;
import io.github.lucenemapper.testing.Soup;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.data.domain.PageRequest;

/** Fragments: what is marked, where they are cut, and that they are safe in a page. */
public abstract class HighlightingContract extends TextFixture {

    public record Unstored(
            String id, @FullText(stored = false) String text) {}

    @Test
    void theOriginalSpellingIsKept() {
        titles("Éclair cafe\u0301");
        assertThat(fragments(text("eclair"), "title")).containsExactly("<mark>Éclair</mark> cafe\u0301");
        assertThat(fragments(text("écl* café"), "title"))
                .containsExactly("<mark>Éclair</mark> <mark>cafe\u0301</mark>");
    }

    @Test
    void markupIsEscapedWithAndWithoutAMatch() {
        note("1", "<i>fish</i> & chips", "<b a=\"1\" b='2'>");
        assertThat(fragments(text("chips"), "title"))
                .containsExactly("&lt;i&gt;fish&lt;/i&gt; &amp; <mark>chips</mark>");
        assertThat(fragments(text("chips"), "body")).containsExactly("&lt;b a=&quot;1&quot; b=&#39;2&#39;&gt;");
    }

    @Test
    void marksStayInPlaceAfterLettersThatFoldToOthers() {
        note("1", "😀 Straße\r\nﬁsh cat", null);
        assertThat(fragments(text("cat"), "title")).containsExactly("😀 Straße\r\nﬁsh <mark>cat</mark>");
        assertThat(fragments(text("strasse fish"), "title"))
                .containsExactly("😀 <mark>Straße</mark>\r\n<mark>ﬁsh</mark> cat");
        assertThat(fragments(text("cat"), "body")).isEmpty();
    }

    @Test
    void nothingSpansTwoValues() {
        template().save(new Note("1", "x", null, List.of("red dog", "blue cat"), null));
        assertThat(fragments(text("cat"), "tags")).containsExactly("blue <mark>cat</mark>");
        assertThat(fragments(text("dog blue"), "tags"))
                .containsExactly("red <mark>dog</mark>", "<mark>blue</mark> cat");
        assertThat(found("\"dog blue\"")).isEmpty();
        assertThat(fragments(text("x \"dog blue\""), "tags")).containsExactly("red dog");
    }

    @Test
    void aMatchFarIntoATextIsFound() {
        note("1", "x", "filler ".repeat(30_000) + "needle");
        assertThat(fragments(text("needle"), "body"))
                .singleElement()
                .asString()
                .startsWith("filler ")
                .endsWith("<mark>needle</mark>")
                .hasSizeLessThan(220);
        assertThat(fragments(text("x"), "body"))
                .singleElement()
                .asString()
                .startsWith("filler ")
                .endsWith(" filler")
                .hasSizeLessThan(201);
    }

    @Test
    void phrasesPrefixesStemsAndTyposAreMarked() {
        use("english");
        titles("red hats and red running shoes");
        assertThat(fragments(text("\"red hat\""), "title"))
                .containsExactly("<mark>red</mark> <mark>hats</mark> and red running shoes");
        for (Search<Note> search : List.of(
                text("runn*"),
                text("runs"),
                text("runni").prefix(),
                text("runnign").typos(),
                text("running -blue -\"red shoes\""),
                template().search(Note.class).syntax("title:r?nning"))) {
            assertThat(fragments(search, "title")).containsExactly("red hats and red <mark>running</mark> shoes");
        }
    }

    @Test
    void aValueThatMatchesAsAWholeIsMarked() {
        record Card(
                String id,
                List<String> types,
                String other,
                @FullText int year,
                @FullText LocalDateTime made) {}
        template()
                .save(new Card(
                        "1", List.of("R&D news", "news"), "R&D news", 1984, LocalDateTime.of(2024, 3, 5, 10, 30)));
        Search<Card> cards = template().search(Card.class).highlight("types", "other", "year", "made");

        for (Search<Card> search : List.of(
                cards.syntax("types:?0", Map.of("0", "R&D news")),
                cards.syntax("types:?0^2 AND NOT other:?1", Map.of("0", List.of("R&D news", "x"), "1", "news")),
                cards.syntax("types:R*ws"),
                cards.syntax("types:/R.D.*/"),
                cards.syntax("types:[Q TO S]"))) {
            SearchHit<Card> hit = search.hits(1).get(0);
            assertThat(hit.highlights("types")).containsExactly("<mark>R&amp;D news</mark>");
            assertThat(hit.highlights("other")).containsExactly("R&amp;D news");
        }
        SearchHit<Card> hit = cards.syntax("year:1984 made:[2024-03-01 TO 2024-03-09]")
                .hits(1)
                .get(0);
        assertThat(hit.highlights("year")).containsExactly("<mark>1984</mark>");
        assertThat(hit.highlights("made")).containsExactly("<mark>2024-03-05 10:30</mark>");
        assertThat(cards.syntax("types:?0", Map.of("0", "R&D news"))
                        .highlight(HighlightOptions.defaults().withFragmentSize(5))
                        .hits(1)
                        .get(0)
                        .highlights("types"))
                .containsExactly("<mark>R&amp;D</mark>");
    }

    @Test
    void cjkIsMarkedAsOneWord() {
        titles("東京都の図書館");
        assertThat(fragments(text("図書館"), "title")).containsExactly("東京都の<mark>図書館</mark>");
    }

    @Test
    void aWordForOnePropertyIsNotMarkedInAnother() {
        note("1", "dune", "dune");
        assertThat(fragments(text("title:dune"), "body")).containsExactly("dune");
    }

    @Test
    void theBestFragmentHasTheMostDifferentWords() {
        note("1", "x", "red red red red " + "filler ".repeat(50) + "a red shoe here " + "filler ".repeat(50));
        HighlightOptions one = HighlightOptions.defaults()
                .withFragmentSize(24)
                .withMaxFragments(1)
                .withTags("[", "]");
        assertThat(text("red shoe").highlight(one, "body").hits(1).get(0).highlights("body"))
                .singleElement()
                .asString()
                .contains("a [red] [shoe]");
        assertThat(fragments(text("red shoe"), "body"))
                .hasSize(2)
                .first()
                .asString()
                .startsWith("<mark>red</mark>");
    }

    @Test
    void everyMatchGetsAFragmentWhenAllAreAskedFor() {
        note("1", "x", ("needle " + "filler ".repeat(9)).repeat(1000));
        HighlightOptions all = HighlightOptions.defaults().withFragmentSize(30).withMaxFragments(Integer.MAX_VALUE);
        assertThat(text("needle").highlight(all, "body").hits(1).get(0).highlights("body"))
                .hasSize(1000)
                .allMatch(fragment -> fragment.contains("<mark>needle</mark>"));
    }

    @Test
    void suppliedTextIsHighlightedForAnUnstoredProperty() {
        template().save(new Unstored("1", "fish & chips"));
        SearchHit<Unstored> hit =
                template().search(Unstored.class).text("chips").hits(1).get(0);
        assertThat(hit.highlights("text", "fish & chips")).containsExactly("fish &amp; <mark>chips</mark>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"standard", "english", "whitespace", "keyword"})
    void anyTextRunsAndGivesSafeFragments(String analyzer) {
        use(analyzer);
        Random random = Seeds.random("anyTextRunsAndGivesSafeFragments" + analyzer);
        template()
                .saveAll(IntStream.range(0, 30)
                        .mapToObj(i -> new Note(
                                "n" + i,
                                Soup.text(random, 6),
                                Soup.text(random, 120),
                                List.of(Soup.text(random, 3), Soup.text(random, 3)),
                                null))
                        .toList());
        int marked = 0;
        for (int i = 0; i < soupRounds(); i++) {
            String typed = Soup.text(random, 12);
            Search<Note> search = text(typed)
                    .highlight(
                            HighlightOptions.defaults().withFragmentSize(1 + random.nextInt(120)),
                            "title",
                            "body",
                            "tags");
            search = random.nextBoolean() ? search.typos() : search;
            search = random.nextBoolean() ? search.prefix() : search;
            search = random.nextInt(4) == 0 ? search.allWords() : search;
            SearchPage<Note> page = search.page(PageRequest.of(0, 5));
            assertThat(search.count()).as(typed).isEqualTo(page.getTotalElements());
            for (SearchHit<Note> hit : page) {
                marked += hit.highlights("body").toString().contains("<mark>") ? 1 : 0;
                hit.highlights("title")
                        .forEach(fragment ->
                                Soup.assertFragmentOf(List.of(hit.content().title()), fragment));
                hit.highlights("body")
                        .forEach(fragment ->
                                Soup.assertFragmentOf(List.of(hit.content().body()), fragment));
                hit.highlights("tags")
                        .forEach(fragment -> Soup.assertFragmentOf(hit.content().tags(), fragment));
            }
            assertThat(search.suggest(3)).hasSizeLessThan(4);
            assertThat(page.didYouMean()).isNotEqualTo(Optional.of(typed));
        }
        assertThat(marked).as("hits with a marked body").isPositive();
    }

    /** The number of random texts for each analyzer, which an engine on the network may lower. */
    protected int soupRounds() {
        return Integer.getInteger("rounds", 200);
    }
}
