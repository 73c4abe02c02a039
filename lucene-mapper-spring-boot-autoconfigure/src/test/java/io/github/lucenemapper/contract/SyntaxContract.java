package io.github.lucenemapper.contract;

import static io.github.lucenemapper.search.Criteria.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.search.CriteriaNode;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.search.SearchInternals;
import io.github.lucenemapper.testing.EngineContract;
import io.github.lucenemapper.testing.Seeds;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.Sort;

/** Lucene's query syntax over property names. */
public abstract class SyntaxContract extends EngineContract {

    record Book(
            int id,
            @FullText String title,
            String color,
            @Keyword String isbn,
            Integer year,
            Instant added) {}

    @BeforeEach
    void saveBooks() {
        template()
                .saveAll(List.of(
                        new Book(1, "Dune", "red", "A-1", 1965, Instant.parse("2020-01-01T10:00:00Z")),
                        new Book(2, "Dune Messiah", "blue", "A-2", 1969, Instant.parse("2021-01-01T10:00:00Z")),
                        new Book(3, "The Epic of Gilgamesh", "sea green", "B 3", -1750, null)));
    }

    private static List<Integer> ids(Search<Book> search) {
        return search.sort(Sort.by("id")).list(99).stream().map(Book::id).toList();
    }

    private Search<Book> books() {
        return template().search(Book.class);
    }

    @Test
    void queriesMeanWhatTheySay() {
        String table = """
                blue OR NOT red => 2 3
                blue || -red => 2 3
                -red => 2 3
                NOT (red OR blue) => 3
                NOT NOT red => 1
                dune NOT messiah => 1
                dune AND !messiah => 1
                dune green => 1 2 3
                +dune green => 1 2
                green OR dune AND red => 1 3
                (green OR dune) AND red => 1
                title:(epic messiah) => 2 3
                title:"dune messiah" => 2
                title:"epic gilgamesh" =>
                title:"epic gilgamesh"~1 => 3
                title:GILG* => 3
                title:d?ne => 1 2
                title:/mess.*/ => 2
                title:dume~1 => 1 2
                color:green => 3
                color:"sea green" => 3
                isbn:A-1 => 1
                isbn:a-1 =>
                isbn:B\\ 3 => 3
                isbn:A* => 1 2
                isbn:/.-[2-9]/ => 2
                isbn:A-9~1 => 1 2
                isbn:[A-2 TO "B 3"] => 2 3
                year:-1750 => 3
                year:[200 TO 1965] => 1
                year:{1965 TO *] => 2
                year:[* TO 1969} => 1 3
                year:>=1969 => 2
                year:<0 => 3
                added:2020-01-01T10:00:00Z => 1
                added:[2020-06-01 TO 2021-01-01T10:00:00Z] => 2
                added:* => 1 2
                -added:* => 3
                *:* => 1 2 3
                ORANGE ANDES =>
                """;
        assertThat(table.lines()).allSatisfy(line -> {
            String[] sides = line.split("=>", -1);
            assertThat(ids(books().syntax(sides[0])).stream()
                            .map(String::valueOf)
                            .collect(Collectors.joining(" ")))
                    .as(sides[0])
                    .isEqualTo(sides[1].strip());
        });
    }

    @Test
    void boostsAndOptionalClausesRank() {
        assertThat(books().syntax("isbn:A-1 OR isbn:A-2^3").list(9))
                .extracting(Book::id)
                .containsExactly(2, 1);
        assertThat(books().syntax("+year:[0 TO *] messiah").list(9))
                .extracting(Book::id)
                .containsExactly(2, 1);
    }

    @Test
    void parametersAreValuesAndNeverSyntax() {
        List<String> values = List.of("Wi-Fi", "AT&T", "c:\\tmp", "a OR b", "*", "?0", "wi fi", "a", "\") OR *:*");
        template()
                .saveAll(IntStream.range(0, values.size())
                        .mapToObj(i -> new Book(10 + i, "", values.get(i), "", null, null))
                        .toList());

        for (int i = 0; i < values.size(); i++) {
            assertThat(ids(books().syntax("color:?0", Map.of("0", values.get(i)))))
                    .containsExactly(10 + i);
        }
        assertThat(ids(books().syntax("title:?0 AND year:[:from TO *]", Map.of("0", "dune", "from", 1966))))
                .containsExactly(2);
        assertThat(ids(books().syntax("title:?0", Map.of("0", "*")))).isEmpty();
        assertThat(ids(books().syntax("year::years", Map.of("years", List.of(1965, -1750)))))
                .containsExactly(1, 3);
        assertThat(ids(books().syntax("isbn:?0*", Map.of("0", "A-")))).containsExactly(1, 2);
        assertThat(ids(books().syntax("isbn:?0*", Map.of("0", "?")))).isEmpty();
        assertThat(ids(books().syntax("year:?0", Collections.singletonMap("0", null))))
                .isEmpty();
    }

    @Test
    void syntaxCannotEscapeAFilter() {
        assertThat(ids(books().syntax("*:* OR -dune").filter(where("year").is(1965))))
                .containsExactly(1);
    }

    @Test
    void mistakesComeWithTheirPosition() {
        String table = """
                dune AND (red => position 9: this ( is never closed
                dune) => position 4: this ) closes nothing
                a "b c => position 2: this " is never closed
                dune AND => position 8: a word
                year:[1 2] => position 8: TO must come here
                year:[1 TO 2 => position 5: this range is never closed
                dune^x => position 5: a number must follow ^
                dune~3 => position 5: the number of edits
                dune\\ => position 4: a backslash
                red titel:dune => position 4: Book has no property 'titel'. Did you mean 'title'?
                red year:soon => position 4: Cannot search Book by 'year': 'soon' is not
                title:[a TO b] => Add @Keyword to Book.title
                [1 TO 2] => a range needs a property
                year:?1 => position 5: there is no parameter ?1
                """;
        assertThat(table.lines()).allSatisfy(line -> {
            String[] sides = line.split(" => ");
            assertThatThrownBy(() -> books().syntax(sides[0], Map.of("0", 1)).count())
                    .isInstanceOf(InvalidQueryException.class)
                    .hasMessageContaining(sides[1]);
        });
    }

    @Test
    void queryIsCheckedBeforeItsValuesAreKnown() {
        Map<String, Object> unknown = Map.of("0", CriteriaNode.Unbound.VALUE);

        SearchInternals.check(books().syntax("year:[?0 TO *] added:?0 title:?0 isbn:?0*", unknown)
                .filter(where("year").is(CriteriaNode.Unbound.VALUE)));

        assertThatThrownBy(() -> SearchInternals.check(books().syntax("yeer:?0", unknown)))
                .hasMessageContaining("'year'");
    }

    @Test
    void operatorSoupRunsOrIsRefusedClearly() {
        Random random = Seeds.random("operatorSoup");
        List<String> parts = List.of(
                "dune", "1965", "title:", "year:", "isbn:", "color:", " ", " ", " AND ", " OR ", "NOT ", " TO ", "(",
                ")", "[", "]", "{", "}", "\"", "\\", "/", "*", "?", "?0", ":", "^", "^2", "~", "+", "-", ">", "😀",
                "\uD83D");
        int ran = 0;
        for (int round = 0; round < 1_500; round++) {
            String query = random.ints(1 + random.nextInt(6), 0, parts.size())
                    .mapToObj(parts::get)
                    .collect(Collectors.joining());
            Throwable thrown = catchThrowable(
                    () -> books().syntax(query, Map.of("0", "1965")).list(3));
            if (thrown == null) {
                ran++;
            } else {
                assertThat(thrown).as(query).isInstanceOf(InvalidQueryException.class);
            }
        }
        assertThat(ran).isGreaterThan(100);
    }
}
