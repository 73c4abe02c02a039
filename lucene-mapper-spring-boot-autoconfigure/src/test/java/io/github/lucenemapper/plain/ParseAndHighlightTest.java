package io.github.lucenemapper.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.search.InvalidQueryException;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParseAndHighlightTest {

    record Maker(@FullText String name) {}

    record Part(
            int id,
            @FullText(boost = 4) @Keyword String title,
            @FullText(analyzer = "english") List<String> notes,
            @FullText(searchedByDefault = false) String secret,
            @Keyword(ignoreCase = true) String sku,
            Maker maker,
            long stock,
            float weight,
            double depth,
            BigDecimal price,
            LocalDate added,
            Instant sold,
            LocalTime opens,
            DayOfWeek day,
            boolean spare) {}

    private static final Part BOLT = new Part(
            9,
            "Steel bolt",
            List.of("Fits <b>nuts</b> & washers", "Holds 東京都"),
            "hidden",
            "A-1",
            new Maker("Acme"),
            -5,
            0.1f,
            -0.0,
            new BigDecimal("9.90"),
            LocalDate.parse("2024-02-29"),
            Instant.parse("2024-03-04T23:59:59Z"),
            LocalTime.of(9, 0),
            DayOfWeek.TUESDAY,
            true);
    private static final Part NUT = new Part(
            10,
            "Brass nut",
            List.of("For a steel bolt"),
            null,
            "B 2",
            new Maker("京都 Works"),
            1L << 40,
            2.5f,
            1.5,
            new BigDecimal("100"),
            LocalDate.parse("2024-03-01"),
            Instant.parse("2024-03-05T00:00:00Z"),
            null,
            DayOfWeek.FRIDAY,
            false);

    private static final LuceneMapper MAPPER = LuceneMapper.create();
    private static final Directory DIRECTORY = new ByteBuffersDirectory();

    @BeforeAll
    static void index() throws IOException {
        try (IndexWriter writer = new IndexWriter(DIRECTORY, new IndexWriterConfig(MAPPER.analyzer(Part.class)))) {
            MAPPER.write(writer, List.of(BOLT, NUT));
        }
    }

    private static List<String> highlight(String query, Object object, String property) {
        return MAPPER.highlight(MAPPER.parse(query, object.getClass()), object, property);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            bolt => 9 10
            nut => 10 9
            washer => 9
            acme AND steel => 9
            hidden => none
            secret:hidden => 9
            "steel bolt" -brass => 9
            "bolt steel"~2 => 9 10
            -brass => 9
            steel AND (NOT brass) => 9
            Bra* => 10
            title:/b.lt/ => 9
            title:bras~1 => 10
            title:(the OR nut) => 10
            the notes:the nut => 10 9
            notes:"京都" => 9
            maker.name:acme => 9
            title.keyword:"Brass nut" => 10
            title:[A TO C] => 10
            sku:a-1 => 9
            sku:"b 2" => 10
            sku:B* => 10
            secret:* => 9
            *:* => 9 10
            ` ` => 9 10
            id:[9 TO 10} => 9
            id:[2 TO 99999999999] => 9 10
            id:{9.5 TO *] => 10
            id:09 => 9
            id:[99999999999 TO *] => none
            stock:[* TO 0] => 9
            stock:"-5" => 9
            weight:0.1 => 9
            weight:{0.1 TO 3] => 10
            weight:[* TO 0.1} => none
            depth:0 => 9
            depth:{0 TO *] => 10
            price:9.9 => 9
            price:[10 TO 1e3] => 10
            added:[2024-02-01 TO 2024-03-01} => 9
            sold:2024-03-04 => 9
            sold:{2024-03-04 TO *] => 10
            sold:[* TO 2024-03-05T00:00:00Z} => 9
            opens:"09:00" => 9
            day:[MONDAY TO THURSDAY] => 9
            day:FRIDAY => 10
            spare:TRUE => 9
            """)
    void aQueryFindsItsObjectsBestFirst(String query, String ids) throws IOException {
        try (DirectoryReader reader = DirectoryReader.open(DIRECTORY)) {
            String found =
                    MAPPER.query(new IndexSearcher(reader), MAPPER.parse(query, Part.class), 9, Part.class).stream()
                            .map(part -> String.valueOf(part.id()))
                            .collect(Collectors.joining(" "));

            assertThat(found).isEqualTo(ids.replace("none", ""));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            titel:bolt => Part has no field 'titel'. Did you mean 'title'?
            steel ) bolt => position 6
            (steel => position 6
            a "steel => position 8
            id:[1 TO many] => Part.id: 'many' is not a number
            day:Someday => Part.day
            stock:1* => which is no text
            opens:[08:00 TO 10:00] => no order
            title:/[a/ => Cannot parse
            """)
    void aMistakeIsNamed(String query, String message) {
        assertThatThrownBy(() -> MAPPER.parse(query, Part.class))
                .isInstanceOf(InvalidQueryException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aQueryPastTheLimitsOrWithoutAFieldIsRefused() {
        record Code(String code) {}

        assertThatThrownBy(() -> MAPPER.parse("(".repeat(100_000), Part.class))
                .isInstanceOf(InvalidQueryException.class);
        assertThatThrownBy(() -> MAPPER.parse("w ".repeat(2_000), Part.class))
                .isInstanceOf(InvalidQueryException.class);
        assertThatThrownBy(() -> MAPPER.parse("x", Code.class)).hasMessageContaining("as in code:value");
    }

    @Test
    void fragmentsAreEscapedAndMarkWhatMatchedInThatProperty() {
        assertThat(highlight("+nut +id:9 +title:steel", BOLT, "notes"))
                .containsExactly("Fits &lt;b&gt;<mark>nuts</mark>&lt;/b&gt; &amp; washers");
        assertThat(highlight("ste* bilt~1", BOLT, "title")).containsExactly("<mark>Steel</mark> <mark>bolt</mark>");
        assertThat(highlight("東京都", BOLT, "notes")).containsExactly("Holds <mark>東京都</mark>");
        assertThat(highlight("acme", BOLT, "maker.name")).containsExactly("<mark>Acme</mark>");
        assertThat(highlight("sku:a-1", BOLT, "sku")).containsExactly("<mark>A-1</mark>");
        assertThat(highlight("title.keyword:\"Steel bolt\"", BOLT, "title")).containsExactly("<mark>Steel bolt</mark>");
    }

    @Test
    void whatDidNotMatchIsNotMarked() {
        assertThat(highlight("\"bolt steel\"", BOLT, "title")).isEmpty();
        assertThat(highlight("notes:steel -title:bolt", BOLT, "title")).isEmpty();
        assertThat(highlight("secret:hidden", NUT, "secret")).isEmpty();
        assertThatThrownBy(() -> highlight("bolt", BOLT, "note")).hasMessageContaining("Did you mean 'notes'?");
    }

    @Test
    void aLongTextGivesAFewShortFragmentsFromAnywhereInIt() {
        Maker maker = new Maker(("filler ".repeat(5_000) + "needle ").repeat(5));

        assertThat(highlight("needle", maker, "name"))
                .hasSize(3)
                .allSatisfy(fragment -> assertThat(fragment)
                        .contains("filler <mark>needle</mark>")
                        .hasSizeLessThan(200));
    }
}
