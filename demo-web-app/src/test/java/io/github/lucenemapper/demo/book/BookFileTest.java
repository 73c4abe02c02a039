package io.github.lucenemapper.demo.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.lucenemapper.demo.csv.CsvException;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ByteArrayResource;

class BookFileTest {

    private static final Validator VALIDATOR =
            Validation.buildDefaultValidatorFactory().getValidator();
    private static final String HEADER =
            "book_id,title,authors,original_publication_year,average_rating,ratings_count\n";
    private static final String ROWS = """
            1,Les Misérables,"Victor Hugo, Lee Fahnestock",1862.0,4.14,12000
            2,"The ""Odyssey""; a poem’s tale",Homer,-720.0,,
            """;
    private static final String CLEAN = HEADER + ROWS;
    private static final Map<String, BookForm> BOOKS = Map.of(
            "1", new BookForm("Les Misérables", null, "Victor Hugo, Lee Fahnestock", null, 1862, null, 4.14, 12_000),
            "2", new BookForm("The \"Odyssey\"; a poem’s tale", null, "Homer", null, -720, null, null, null));

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void detectsAnEncodingWithNoMark(String encoding) {
        Read file = read(CLEAN, encoding);

        assertThat(file.books()).isEqualTo(BOOKS);
        assertThat(file.charset().name()).isEqualTo(encoding);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void followsAByteOrderMark(String encoding) {
        assertThat(read("\uFEFF" + CLEAN, encoding).books()).isEqualTo(BOOKS);
    }

    static Stream<Arguments> savedFiles() {
        String german = """
                book_id;title;authors;year;rating;ratings_count
                1;Les Misérables;Victor Hugo, Lee Fahnestock;1862,0;4,14;12.000
                2;"The ""Odyssey""; a poem’s tale";Homer;−720;;
                """;
        return Stream.of(
                arguments("Windows line ends", CLEAN.replace("\n", "\r\n")),
                arguments("old Mac line ends", CLEAN.replace("\n", "\r")),
                arguments("no last line end", CLEAN.strip()),
                arguments("semicolons and decimal commas", german),
                arguments("a sep= line", "sep=;\n" + german),
                arguments("tabs", german.replaceAll(";(?! a)", "\t")),
                arguments("headers as people write them", " Book ID,TITLE,Author,Year,Rating,Ratings Count\n" + ROWS),
                arguments("a title row", "My \"books, 2nd list,,,,\n\n" + CLEAN),
                arguments("blank rows", HEADER + "\n,,,,,\n" + ROWS + " , ,\n\n"),
                arguments("two files joined", CLEAN + CLEAN),
                arguments("empty cells left out", CLEAN.replace(",,\n", "\n")),
                arguments("empty columns added", CLEAN.replace("\n", ",,\n")),
                arguments("padded cells", CLEAN.replace("Homer", " Homer\u00A0").replace(",\"Victor", ", \"Victor")),
                arguments("grouped digits", CLEAN.replace("12000", "\"12,000\"")),
                arguments(
                        "exact exponents", CLEAN.replace("12000", "1.2000E+04").replace("4.14", "4.14e0")),
                arguments("ids as decimals", CLEAN.replace("\n1,", "\n1.0,")),
                arguments("words for no value", CLEAN.replace(",,\n", ",N/A,NULL\n")),
                arguments("combining accents", Normalizer.normalize(CLEAN, Normalizer.Form.NFD)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("savedFiles")
    void readsAFileAsSpreadsheetsSaveIt(String change, String csv) {
        assertThat(read(csv, "UTF-8").books()).isEqualTo(BOOKS);
    }

    static Stream<Arguments> badFiles() {
        return Stream.of(
                arguments("", "The file is empty."),
                arguments(HEADER, "no book below it"),
                arguments(ROWS, "with 'title' and 'authors' among them"),
                arguments("PK\3\4 title,authors", "a workbook"),
                arguments("title,authors,Author\n", "Row 1: the columns 'authors' and 'Author' mean the same"),
                arguments("Books\n" + CLEAN + "\n3,,X,,,\n", "Row 6, column title: Give the book a title."),
                arguments(
                        HEADER + "1,\"two\nlines\",X,,,\n2,T,X,soon,,\n",
                        "Row 3, column original_publication_year: 'soon'"),
                arguments(CLEAN + "3,T,X,1862.5,,\n", "Row 4, column original_publication_year: '1862.5'"),
                arguments(CLEAN + "3,T,X,18620,,\n", "from -9999 to 9999"),
                arguments(CLEAN + "3,T,X,,41.4,\n", "Row 4, column average_rating: '41.4': Write a number from 0 to 5"),
                arguments(CLEAN + "3,T,X,,,4.78E+06\n", "Row 4, column ratings_count"),
                arguments(HEADER + "3,T,X,,,12.000\n", "This may mean 12 or 12000"),
                arguments(CLEAN + "1,Other,X,,,\n", "Row 4, column book_id: '1': Row 2 is the same book"),
                arguments(CLEAN + "../x,T,X,,,\n", "Row 4, column book_id: '../x'"),
                arguments(CLEAN + "3,Eats, Shoots,X,1,2,3\n", "Row 4 has 7 cells, but the header has 6"),
                arguments(CLEAN + "3,T,X,18", "Row 4 has 4 cells, but the header has 6. The file seems to be cut off"),
                arguments(CLEAN + "3,\"T,X,,,\n4,U,X,,,\n", "Row 4 has a stray or unclosed quote"),
                arguments(CLEAN + "3," + "x".repeat(1001) + ",X,,,\n", "Shorten this to 1000 characters"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("badFiles")
    void namesTheRowAndTheCause(String csv, String message) {
        assertThatExceptionOfType(CsvException.class)
                .isThrownBy(() -> read(csv, "UTF-8"))
                .withMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "windows-1251:Война и мир",
                "IBM850:Les Misérables",
                "x-MacRoman:Les Misérables",
                "GBK:西游记",
                "GBK:GrandPré"
            })
    void refusesOtherCodePagesRatherThanGarbleThem(String sample) {
        String[] encodingAndTitle = sample.split(":");

        assertThatExceptionOfType(CsvException.class)
                .isThrownBy(() -> read("title,authors\n" + encodingAndTitle[1] + ",X\n", encodingAndTitle[0]))
                .withMessageContainingAll("Line 2", "CSV UTF-8");
    }

    @Test
    void bookWithNoIdGetsTheSameOneEachTime() {
        var again = read("authors;title;year\nJane Austen;Emma;1815\n", "UTF-8")
                .books()
                .keySet();

        assertThat(again).hasSize(1);
        assertThat(read("title,authors\nEmma,Jane Austen\nEmma,Someone Else\n", "UTF-8")
                        .books()
                        .keySet())
                .hasSize(2)
                .containsAll(again);
    }

    @Test
    void quoteThatIsNeverClosedIsRefusedBeforeItFillsTheHeap() {
        assertThatExceptionOfType(CsvException.class)
                .isThrownBy(() -> read(CLEAN + "3,\"T,X,,,\n" + "4,U,X,,,\n".repeat(200_000), "UTF-8"))
                .withMessageContainingAll("Row 4", "quotes");
    }

    private record Read(Charset charset, Map<String, BookForm> books) {}

    private static Read read(String csv, String encoding) {
        BookFile file = BookFile.read(new ByteArrayResource(csv.getBytes(Charset.forName(encoding))), VALIDATOR);
        Map<String, BookForm> books = new HashMap<>();
        file.forEachBook(books::put);
        assertThat(books).hasSize(file.size());
        return new Read(file.table().charset(), books);
    }
}
