package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.FacetCount;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchPage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Window;

/** What {@code forgiving()} finds and drops, and the order that every text search prefers. */
public abstract class ForgivingContract extends ForgivingFixture {

    public record Person(String id, @FullText String name) {}

    public record Wide(
            String id,
            @FullText(boost = 1) String a,
            @FullText(boost = 2) String b,
            @FullText(boost = 3) String c,
            @FullText(boost = 1) String d,
            @FullText(boost = 2) String e,
            @FullText(boost = 3) String f,
            @FullText(boost = 1) String g,
            @FullText(boost = 2) String h,
            @FullText(boost = 3) String i,
            @FullText(boost = 1) String j,
            @FullText(boost = 2) String k,
            @FullText(boost = 3) String l,
            @FullText(boost = 1) String m,
            @FullText(boost = 2) String n,
            @FullText(boost = 3) String o,
            @FullText(boost = 1) String p,
            @FullText(boost = 2) String q,
            @FullText(boost = 3) String r,
            @FullText(boost = 1) String s,
            @FullText(boost = 2) String t) {}

    @ParameterizedTest
    @ValueSource(strings = {"standard", "english"})
    void wordsThatSayLittleAreDroppedFirst(String analyzer) {
        use(analyzer);
        titles("Log in with a passkey", "I can't print in colour", "Why you can't pay in cash", "The cash desk");
        titles("Vitamin C tablets", "USB C cable", "Vitamin D drops", "Reset a password", "How do I pay");
        assertEach(typed -> ids(forgiving(typed)), """
                can't log in         | Log in with a passkey
                can’t log in         | Log in with a passkey
                vit c                | Vitamin C tablets
                how do i reset       | Reset a password
                the xyzzy            |
                """);
        assertThat(page(forgiving("vit c")).ignoredWords()).isEmpty();
    }

    @Test
    void excludedWordKeepsOutWhatItWouldFindAsAPart() {
        titles("Sony WH-1000XM4", "Sony WH-1000XM5", "Sony WH-1000XM45");
        assertEach(typed -> ids(forgiving(typed)).stream().sorted().toList(), """
                sony -xm4            | Sony WH-1000XM45 | Sony WH-1000XM5
                -xm4                 | Sony WH-1000XM45 | Sony WH-1000XM5
                sony AND NOT xm4     | Sony WH-1000XM45 | Sony WH-1000XM5
                sony -wh1000xm4      | Sony WH-1000XM45 | Sony WH-1000XM5
                sony -(xm4 OR xm45)  | Sony WH-1000XM5
                sony -(xm4 xm5)      | Sony WH-1000XM45
                sony -"xm4"          | Sony WH-1000XM4  | Sony WH-1000XM45 | Sony WH-1000XM5
                """);
    }

    @Test
    void facetWithoutItsOwnFilterCountsWhatTickingAValueFinds() {
        template()
                .saveAll(List.of(
                        new Note("a1", "Wired headphones", null, null, "Acme"),
                        new Note("b1", "Wireless headphones", null, null, "Bolt"),
                        new Note("b2", "Studio headphones", null, null, "Bolt"),
                        new Note("b3", "Travel headphones", null, null, "Bolt")));
        Search<Note> search = forgiving("wireless headphones");
        SearchPage<Note> acme = page(search.filter(where("secret").is("Acme"))
                .facet(Facet.values("secret", 9).withoutOwnFilter()));

        assertThat(acme.ignoredWords()).containsExactly("wireless");
        assertThat(ids(search.filter(where("secret").is("Bolt")))).containsExactly("b1");
        assertThat(acme.facet("secret")).containsExactly(new FacetCount("Acme", 1), new FacetCount("Bolt", 1));
    }

    @Test
    void wholeValueComesFirstAndThenItsBeginning() {
        note("within", "The Frozen Tundra", "tundra tundra tundra");
        note("begins", "Tundra Rising", "tundra, more tundra");
        note(
                "whole",
                "Tundra (Cold Places of the Earth, #1)",
                "A long account of moss and lichen and of the animals that eat them");
        assertThat(found("tundra")).containsExactly("whole", "begins", "within");
        assertThat(ids(forgiving("tundra"))).containsExactly("whole", "begins", "within");
        assertThat(ids(forgiving("tudnra"))).containsExactly("whole", "begins", "within");
    }

    @Test
    void typedFormsAndStopWordsComeFirst() {
        use("english");
        titles(
                "Sign in",
                "Sign out",
                "Sign up",
                "Organ music",
                "Organization chart",
                "Organic tea",
                "Fine green organic leaves");
        titles("How to sign in", "How to sign up for news");
        note("order", "Notes", "Not that it matters, or has to be said");
        note("quote", "Hamlet", "The prince wonders whether to be or not to be, at some length and alone");
        for (UnaryOperator<Search<Note>> step :
                List.<UnaryOperator<Search<Note>>>of(search -> search, Search::forgiving)) {
            assertThat(ids(step.apply(text("sign up")))).first().isEqualTo("Sign up");
            assertThat(ids(step.apply(text("up sign")))).startsWith("Sign up", "How to sign up for news");
            assertThat(ids(step.apply(text("organic"))))
                    .startsWith("Organic tea", "Fine green organic leaves")
                    .hasSize(4);
        }
        assertThat(ids(forgiving("to be or not to be"))).containsExactly("quote", "order");
    }

    @Test
    void noHitVanishesBetweenTwoRightKeys() {
        use("english");
        List<String> values = List.of("Running with the Ant-Man", "KX-4471 isn't 64GB", "학교 도서관");
        titles("Run", "Ants", "The Man");
        for (String value : values) {
            note(value, "See " + value, null);
            for (int typed = 1; typed <= value.length(); typed++) {
                assertThat(ids(forgiving(value.substring(0, typed))))
                        .as(value.substring(0, typed))
                        .contains(value);
            }
        }
    }

    @Test
    void shortTextDropsAsFewWordsAsItMust() {
        titles("Red wool scarf", "Red cotton shirt", "Blue wool hat", "Emma", "The paperback trade");
        SearchPage<Note> all = page(forgiving("wool red"));
        assertThat(all.objects()).extracting(Note::id).containsExactly("Red wool scarf");
        assertThat(all.ignoredWords()).isEmpty();

        SearchPage<Note> fewer = page(forgiving("Cheap, red wooll scarf Zürich"));
        assertThat(fewer.objects()).extracting(Note::id).containsExactly("Red wool scarf");
        assertThat(fewer.mapObjects(Note::id).ignoredWords()).containsExactly("Cheap", "Zürich");
        assertThat(forgiving("cheap red wool").count()).isEqualTo(1);
        assertThat(page(forgiving("paperback emma")).ignoredWords()).containsExactly("paperback");
        assertThat(page(forgiving("xyzzy plugh")).ignoredWords()).isEmpty();
        assertThat(ids(forgiving("xyzzy plugh"))).isEmpty();
        assertThat(ids(forgiving("cheap red wool").allWords())).isEmpty();
        assertThat(ids(forgiving("red wooll sca").allWords())).containsExactly("Red wool scarf");
    }

    @Test
    void operatorsMeanWhatTheySay() {
        titles("Red wool scarf", "Wool red socks", "Red cotton shirt", "Blue wool hat");
        assertThat(ids(forgiving("\"red wool\" cheap"))).containsExactly("Red wool scarf");
        assertThat(ids(forgiving("\"wool scarves\" red"))).isEmpty();
        assertThat(ids(forgiving("+cheap red"))).isEmpty();
        assertThat(page(forgiving("+blue cotton shirt")).ignoredWords()).containsExactly("cotton", "shirt");
        assertThat(ids(forgiving("red -wool"))).containsExactly("Red cotton shirt");
        assertThat(ids(forgiving("-wool"))).containsExactly("Red cotton shirt");
        assertThat(ids(forgiving("red -woo"))).hasSize(3);
        assertThat(ids(forgiving("coton OR blue"))).containsExactlyInAnyOrder("Red cotton shirt", "Blue wool hat");
        assertThat(ids(forgiving("title:blue wool"))).containsExactly("Blue wool hat");
        assertThat(ids(forgiving("&& !"))).isEmpty();
    }

    @Test
    void longTextMatchesAnyOfItsWords() {
        titles("Boundary layers", "Heat transfer", "Supersonic wings", "Pasta");
        SearchPage<Note> page =
                page(forgiving("which papers describe heat transfer within boundary layers around supersnoic cones"));
        assertThat(page.objects())
                .extracting(Note::id)
                .containsExactlyInAnyOrder("Boundary layers", "Heat transfer", "Supersonic wings");
        assertThat(page.ignoredWords()).isEmpty();
    }

    @Test
    void hiddenObjectsDecideNothing() {
        template()
                .saveAll(List.of(
                        new Note("shown", "Merger plan", null, null, "no"),
                        new Note("hidden", "Merger with Initech", null, null, "yes"),
                        new Note("hidden typo", "Plann", null, null, "yes")));
        Function<String, Search<Note>> shown =
                typed -> forgiving(typed).filter(where("secret").is("no"));
        assertThat(page(shown.apply("merger initech")).ignoredWords()).containsExactly("initech");
        assertThat(ids(shown.apply("merger initech"))).containsExactly("shown");
        assertThat(ids(shown.apply("plann"))).containsExactly("shown");
        assertThat(ids(shown.apply("mergerwithini"))).isEmpty();
        assertThat(page(shown.apply("merger initech")
                                .facet(Facet.values("secret", 9).withoutOwnFilter()))
                        .facet("secret"))
                .extracting(FacetCount::value)
                .containsExactlyInAnyOrder("no", "yes");
    }

    @Test
    void severalTypesShareOneReadingOfTheText() {
        titles("Austen and her world");
        template().save(new Person("jane", "Jane Austen"));
        Function<String, SearchPage<Object>> everywhere =
                typed -> template().search(Object.class).text(typed).forgiving().page(PageRequest.of(0, 9));
        assertThat(everywhere.apply("jane austin").objects()).containsExactly(new Person("jane", "Jane Austen"));
        assertThat(everywhere.apply("austen biography").objects()).hasSize(2);
        assertThat(everywhere.apply("janeausten biography").ignoredWords()).containsExactly("biography");
    }

    @Test
    void halfTypedValueBeatsALongOneThatBeginsTheSame() {
        use("english");
        titles("The Legend of Sleepy Hollow", "The Lorax");
        assertThat(ids(forgiving("the lo"))).containsExactly("The Lorax");
        assertThat(ids(forgiving("the l"))).containsExactly("The Lorax", "The Legend of Sleepy Hollow");
    }

    @Test
    void typeWithManyPropertiesForgivesManyWords() {
        use("english");
        String name = "Ant-Man meets Captain Marvel beyond seventeen distant galaxies during 64GB winters";
        template()
                .save(new Wide(
                        "1", name, "x", "x", "x", "x", "x", "x", "x", "x", "x", "x", "x", "x", "x", "x", "x", "x", "x",
                        "x", "x"));
        Function<String, SearchPage<Wide>> wide =
                typed -> template().search(Wide.class).text(typed).forgiving().page(PageRequest.of(0, 9));
        assertThat(wide.apply(name + " paperback").ignoredWords()).containsExactly("paperback");
        assertThat(wide.apply("antman mets captian marvle galaxeis")).hasSize(1);
        assertThat(wide.apply("antman captian marvle galaxeis distnat wintres ".repeat(5)))
                .hasSize(1);
    }

    @Test
    void keysetsWalkTheSameOrderAsOneList() {
        titles(IntStream.range(0, 12)
                .mapToObj(i -> List.of("Night (%d)", "Night shift %d", "Last night %d")
                        .get(i % 3)
                        .formatted(i))
                .toArray(String[]::new));
        List<String> walked = new ArrayList<>();
        Window<SearchHit<Note>> window = forgiving("nihgt").scroll(ScrollPosition.keyset(), 5);
        window.forEach(hit -> walked.add(hit.content().id()));
        while (window.hasNext()) {
            window = forgiving("nihgt").scroll(window.positionAt(window.size() - 1), 5);
            window.forEach(hit -> walked.add(hit.content().id()));
        }
        assertThat(walked).hasSize(12).isEqualTo(ids(forgiving("nihgt")));
    }

    @Test
    void indexOfTheFirstFormatForgivesWhatItsWordsAllow() {
        index().inFormatOne(Note.class);
        titles("Harry Potter", "Powerbank", "Mountain", "RT2050");
        assertThat(ids(forgiving("harrypotter"))).containsExactly("Harry Potter");
        assertThat(ids(forgiving("hary potter cheap"))).containsExactly("Harry Potter");
        assertThat(ids(forgiving("power bank"))).containsExactly("Powerbank");
        assertThat(ids(forgiving("muont"))).containsExactly("Mountain");
        assertThat(ids(forgiving("2050"))).isEmpty();
        template().admin().reindex(Note.class);
        assertThat(ids(forgiving("2050"))).containsExactly("RT2050");
    }
}
