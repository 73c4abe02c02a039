package io.github.lucenemapper.demo.csv;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways in which a file may write its numbers. */
enum Numbers {
    DECIMAL_POINT('.', ','),
    DECIMAL_COMMA(',', '.');

    private final char mark;
    private final String grouping;
    private final Pattern shape;

    Numbers(char mark, char groupMark) {
        this.mark = mark;
        this.grouping = "[" + groupMark + "'’\\h]";
        this.shape = Pattern.compile(
                "[-+]?(\\d{1,18}|[1-9]\\d{0,2}(%s\\d{2,3}){0,4}%1$s\\d{3})([%s]\\d{1,20})?([eE][-+]?\\d\\d?)?"
                        .formatted(grouping, mark));
    }

    /** Returns the styles that a rating shows its file to be in: there, a mark is always a decimal one. */
    static List<Numbers> shownBy(String rating) {
        return Stream.of(values())
                .filter(style -> rating.indexOf(style.mark) >= 0)
                .toList();
    }

    Optional<BigDecimal> read(String cell) {
        String text = cell.replace('−', '-');
        if (!shape.matcher(text).matches()) {
            return Optional.empty();
        }
        BigDecimal number = new BigDecimal(text.replaceAll(grouping, "").replace(mark, '.'));
        // A negative scale, as in 4.78E+06, shows that a spreadsheet has rounded digits away.
        return number.scale() < 0 ? Optional.empty() : Optional.of(number.stripTrailingZeros());
    }
}
