package io.github.lucenemapper.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.analysis.AnalyzerDefinition;
import io.github.lucenemapper.analysis.Analyzers;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.search.HighlightOptions;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchPage;
import io.github.lucenemapper.testing.TestIndex;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

/** The spacings, punctuations and spellings under which {@code forgiving()} finds a value, and how it marks them. */
public abstract class WordFormsContract extends ForgivingFixture {

    public record Manual(
            String id,
            @FullText(analyzer = "german") String german,
            @FullText(analyzer = "danish") String danish) {}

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
            +1 415 555 0172 | 0172 | +1 415 555 [0172]
            6175550199 | 555-0199 | [6175550199]
            Anna van der Berg | vanderberg | Anna [van] [der] [Berg]
            01.23.45.67.89 | 0123456789 | [01.23.45.67.89]
            USB 3.0 | usb30 | [USB] [3.0]
            WH-1000XM4 | xm4 | WH-1000[XM4]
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
        assertThat(ids(forgiving("9,90"))).containsExactly("9,90");
        assertThat(ids(forgiving("990"))).containsExactly("990");
        assertThat(ids(forgiving("error -42"))).containsExactly("Error -42", "Error 42");
        assertThat(ids(forgiving("c++"))).containsExactly("C++", "C++ primer");
        assertThat(ids(forgiving("c primer"))).containsExactly("C primer");
    }

    @Test
    void decimalPointMakesAnotherNumber() {
        titles("Ramipril 2.5 mg", "Ramipril 25 mg", "Ramipril 250mg", "Digoxin 0.125 mg", "Digoxin 125 mg");
        titles("Losartan 50 mg", "Lisinopril 12.5 mg", "Cable 1,5m", "Cable 15m", "Lamp 1,500 lm");
        assertEach(typed -> ids(forgiving(typed)), """
                ramipril 2.5 mg | Ramipril 2.5 mg
                2.5 mg          | Ramipril 2.5 mg
                2,5mg           | Ramipril 2.5 mg
                ramipril 2.5    | Ramipril 2.5 mg
                25 mg           | Ramipril 25 mg
                ramipril 25mg   | Ramipril 25 mg
                ramipirl 25 mg  | Ramipril 25 mg
                0.125 mg        | Digoxin 0.125 mg
                125 mg          | Digoxin 125 mg
                cable 1.5 m     | Cable 1,5m
                cable 15 m      | Cable 15m
                1500 lm         | Lamp 1,500 lm
                """);
        assertThat(page(forgiving("losartan 5.0 mg")).ignoredWords()).containsExactly("5.0");
        assertThat(page(forgiving("lisinopril 125 mg")).ignoredWords()).isNotEmpty();
        for (String typed : List.of("losartan 5.0 mg", "lisinopril 125 mg", "lisinopril 125mg", "lisinoprl 125 mg")) {
            assertThat(ids(forgiving(typed).allWords())).as(typed).isEmpty();
        }
    }

    @Test
    void finishedCodeAlsoFindsLongerOnesUnlessItIsInQuotes() {
        titles("KX-447", "KX-4471");
        assertThat(ids(forgiving("KX-447"))).containsExactly("KX-447", "KX-4471");
        assertThat(ids(forgiving("\"KX-447\""))).containsExactly("KX-447");
    }

    @Test
    void highlightsLeaveUntypedNeighboursAlone() {
        assertFoundFirstAndMarked("Please see ", " today", """
                annual_budget_2023.xlsx | budg | annual_[budget]_2023.xlsx
                PaymentGatewayClient | gatewaycl | Payment[GatewayClient]
                sizes 38 40 42 | 38 | sizes [38] 40 42
                rooms 11 12 13 | 12 | rooms 11 [12] 13
                vitamins K B E | vitamins k | [vitamins] [K] B E
                red/green/blue | green | red/[green]/blue
                """);
    }

    @Test
    void halfASurrogatePairIsNoLetter() {
        note("1", "Mountain \uD83D trail\uDE00", "smile 😀 \uD83D");
        for (String half : List.of("\uD83D", "\uDE00")) {
            for (String typed : List.of("mountain %s", "%smountain", "trail%s", "smile %s trail", "trail -%s")) {
                Search<Note> search = text(typed.formatted(half)).highlight("title", "body");
                for (Search<Note> each : List.of(search, search.typos().prefix(), search.forgiving())) {
                    assertThat(page(each).objects())
                            .as(typed)
                            .extracting(Note::id)
                            .containsExactly("1");
                    assertThat(page(each).didYouMean()).as(typed).isEmpty();
                }
            }
            assertThat(ids(forgiving("moun" + half + "tain"))).containsExactly("1");
            assertThat(ids(forgiving(half))).isEmpty();
            assertThat(text(half).suggest(5)).isEmpty();
            assertThat(text(half + " moun").suggest(5)).containsExactly("Mountain");
        }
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
            int length = Math.max(2, value.length() - random.nextInt(value.length() / 2 + 1));
            for (int at = 0; at < length; at++) {
                char c = value.charAt(at);
                if (Character.isDigit(c)) {
                    // A point between digits belongs to the number, so it is neither added nor dropped.
                    typed.append(c).append(value.startsWith(".", at + 1) || random.nextInt(8) > 0 ? "" : " ");
                } else if (Character.isLetter(c)) {
                    typed.append(c)
                            .append(List.of(" ", "-", ".", "", "", "", "", "", "", "", "", "", "", "", "")
                                    .get(random.nextInt(15)));
                } else if (value.startsWith(".5", at) || random.nextBoolean()) {
                    typed.append(c == '-' ? ' ' : c);
                }
            }
            assertThat(ids(forgiving(typed.toString())))
                    .as("%s, with -Dseed=%d", typed, seed)
                    .contains(value);
        }
    }
}
