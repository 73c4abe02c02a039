package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.analysis.AnalyzerDefinition;
import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.FacetCount;
import io.github.lucenemapper.search.HighlightOptions;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchPage;
import io.github.lucenemapper.testing.TestIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Window;

/** What {@code forgiving()} finds and drops, and the order that every text search prefers. */
public abstract class ForgivingContract extends TextFixture {

    public record Person(String id, @FullText String name) {}

    public record Manual(
            String id,
            @FullText(analyzer = "german") String german,
            @FullText(analyzer = "danish") String danish) {}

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

    private Search<Note> forgiving(String typed) {
        return text(typed).forgiving();
    }

    private SearchPage<Note> page(Search<Note> search) {
        return search.page(PageRequest.of(0, 50));
    }

    /** Takes lines of a stored value, what is typed, and how the value is marked, with bars between them. */
    private void assertFoundFirstAndMarked(String before, String after, String table) {
        List<String[]> rows =
                table.lines().map(line -> line.split(" *\\| *", -1)).toList();
        template()
                .saveAll(rows.stream()
                        .map(row -> new Note(row[0], before + row[0] + after, null, null, null))
                        .toList());
        SoftAssertions.assertSoftly(softly -> {
            for (String[] row : rows) {
                SearchPage<Note> page = page(
                        forgiving(row[1]).highlight(HighlightOptions.defaults().withTags("[", "]"), "title"));
                softly.assertThat(page.stream()
                                .limit(1)
                                .map(hit -> hit.highlights("title")
                                        .get(0)
                                        .replace("&#39;", "'")
                                        .replace("&amp;", "&")))
                        .as(row[1])
                        .containsExactly(before + row[2] + after);
                softly.assertThat(page.ignoredWords()).as(row[1]).isEmpty();
            }
        });
    }

    private static final String FORMS = """
            KX-4471 | KX4471 | [KX-4471]
            RT2050 | RT-2050 | [RT2050]
            RT2050 | 2050 | RT[2050]
            000482 | 482 | [000482]
            Ant-Man | antman | [Ant-Man]
            Powerbank | power bank | [Powerbank]
            Harry Potter | harrypotter | [Harry] [Potter]
            Catch-22 | catch22 | [Catch-22]
            O'Malley | omalley | [O'Malley]
            Don't | dont | [Don't]
            U.N.C.L.E. | uncle | [U.N.C.L.E].
            J.R.R. Tolkien | jrr tolkien | [J.R.R]. [Tolkien]
            J.R.R. Tolkien | j r r tolkien | [J.R.R]. [Tolkien]
            C. S. Lewis | cs lewis | [C. S]. [Lewis]
            64GB | 64 gb | [64GB]
            32 GB | 32gb | [32] [GB]
            20,000 | 20000 | [20,000]
            v2.7.1 | 2.7.1 | v[2.7.1]
            (202) 555-0143 | 2025550143 | ([202) 555-0143]
            3035550188 | (303) 555-0188 | [3035550188]
            Error -42 | Error -42 | [Error] -[42]
            annual_budget_2023.xlsx | budget | annual_[budget]_2023.xlsx
            PaymentGatewayClient | gateway | Payment[Gateway]Client
            PaymentGatewayClient | gatewya | Payment[Gateway]Client
            Mountain | muont | [Mountain]
            Fahrenheit | farenheit | [Fahrenheit]
            학교 | 학ㄱ | [학교]
            リンゴ | りんご | [リンゴ]
            """;

    @Test
    void valuesAreFoundHoweverTheyAreSpacedAndPunctuated() {
        assertFoundFirstAndMarked("", "", FORMS);
    }

    @Test
    void wordsWithinAStemmedTextAreFoundHoweverTheyAreSpacedAndPunctuated() {
        use("english");
        assertFoundFirstAndMarked(
                "Please see ", " today", FORMS + "knives | knife | [knives]\nwolf | wolves | [wolf]\n");
    }

    @Test
    void ampersandIsTheWordAnd() {
        titles("Salt & Vinegar", "Vinegar and Salt Crisps", "Rock and Roll", "Roll of Rock");
        assertThat(ids(forgiving("salt and vinegar"))).first().isEqualTo("Salt & Vinegar");
        assertThat(ids(forgiving("salt vinegar"))).first().isEqualTo("Salt & Vinegar");
        assertThat(ids(forgiving("rock & roll"))).first().isEqualTo("Rock and Roll");
    }

    @Test
    void numbersAndCodesGetNoTypos() {
        titles("KX-4471", "Vitamin D", "990", "9,90", "Error 42", "Error -42", "C++", "C", "C++ primer", "C primer");
        assertThat(ids(forgiving("KX-4472"))).isEmpty();
        assertThat(ids(forgiving("KX4472"))).isEmpty();
        assertThat(page(forgiving("vitamin e")).ignoredWords()).containsExactly("e");
        assertThat(ids(forgiving("9,90"))).containsExactly("9,90", "990");
        assertThat(ids(forgiving("990"))).containsExactly("990", "9,90");
        assertThat(ids(forgiving("error -42"))).containsExactly("Error -42", "Error 42");
        assertThat(ids(forgiving("c++"))).containsExactly("C++", "C++ primer");
        assertThat(ids(forgiving("c primer"))).containsExactly("C primer");
    }

    @Test
    void languagesHaveTheirCompoundsAndOtherSpellings() {
        template()
                .saveAll(List.of(
                        new Manual("bike", "Ein rotes Kinderfahrrad", null),
                        new Manual("bakery", "Die alte Bäckerei", null),
                        new Manual("city", null, "Turen til Århus"),
                        new Manual("town", null, "Turen til Aalborg")));
        Map.of(
                        "fahrrad",
                        "Kinderfahrrad",
                        "kinder rotes",
                        "Kinderfahrrad",
                        "baeck",
                        "Bäckerei",
                        "aarhus",
                        "Århus",
                        "ålborg",
                        "Aalborg")
                .forEach((typed, marked) -> {
                    List<SearchHit<Manual>> hits = template()
                            .search(Manual.class)
                            .text(typed)
                            .forgiving()
                            .highlight("german", "danish")
                            .hits(9);
                    assertThat(hits).as(typed).hasSize(1);
                    assertThat(hits.get(0).highlights("german") + " "
                                    + hits.get(0).highlights("danish"))
                            .contains("<mark>" + marked + "</mark>");
                });
    }

    @Test
    @DisabledIfSystemProperty(
            named = "without-smartcn",
            matches = "true",
            disabledReason = "This run has no analysis modules")
    void icuTransformUnitesTraditionalAndSimplifiedChinese() {
        AnalyzerDefinition han = new AnalyzerDefinition(
                "standard", null, List.of("icu-transform id=Traditional-Simplified"), null, List.of());
        TestIndex.Options options = new TestIndex.Options();
        options.analyzers = new Analyzers("han", Map.of("han", han), Map.of());
        restart(options);
        titles("市立圖書館", "电脑商店");
        assertThat(fragments(forgiving("图书馆"), "title")).containsExactly("市立<mark>圖書館</mark>");
        assertThat(ids(forgiving("電腦"))).containsExactly("电脑商店");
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
        // A facet that ignores its own filter counts the same reading of the text as the hits.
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

    @Test
    void randomValuesAreFoundRespacedAndCutShort() {
        long seed = Long.getLong("seed", 1);
        Random random = new Random(seed);
        use(random.nextBoolean() ? "standard" : "english");
        List<String> pieces = List.of(
                "the of and It north Élan running O'Neil McCoy x86 3.5 007 J.K. wi-fi big_data Straße 東京 книга R&D"
                        .split(" "));
        List<String> separators = List.of(" ", " ", " ", ", ", ": ", "-", "/", " - ");
        List<String> values = Stream.generate(() -> {
                    StringBuilder value = new StringBuilder(pieces.get(random.nextInt(pieces.size())));
                    for (int more = random.nextInt(5); more > 0; more--) {
                        value.append(separators.get(random.nextInt(separators.size())))
                                .append(pieces.get(random.nextInt(pieces.size())));
                    }
                    return value.toString();
                })
                .distinct()
                .limit(40)
                .toList();
        titles(values.toArray(String[]::new));
        for (String value : values) {
            StringBuilder typed = new StringBuilder();
            for (char c : value.substring(0, Math.max(2, value.length() - random.nextInt(value.length() / 2 + 1)))
                    .toCharArray()) {
                if (Character.isLetterOrDigit(c)) {
                    typed.append(c)
                            .append(List.of(" ", "-", ".", "", "", "", "", "", "", "", "", "", "", "", "")
                                    .get(random.nextInt(15)));
                } else if (random.nextBoolean()) {
                    typed.append(c == '-' ? ' ' : c);
                }
            }
            assertThat(ids(forgiving(typed.toString())))
                    .as("%s, with -Dseed=%d", typed, seed)
                    .contains(value);
        }
    }
}
