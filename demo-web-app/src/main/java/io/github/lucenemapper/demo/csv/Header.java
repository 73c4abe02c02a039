package io.github.lucenemapper.demo.csv;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The row that names the columns: its line counted from 0, the delimiter that it uses, and its cells. */
record Header(int line, char delimiter, List<String> cells) {

    private static final int LINES_SEARCHED = 30;
    private static final char[] DELIMITERS = {',', ';', '\t', '|'};

    /** Finds the header below any title, notes or "sep=" line. */
    static Header find(CsvText text) throws IOException {
        List<String> lines;
        try (BufferedReader in = new BufferedReader(text.open())) {
            lines = in.lines().limit(LINES_SEARCHED).toList();
        }
        for (int line = 0; line < lines.size(); line++) {
            for (char delimiter : DELIMITERS) {
                Header header = new Header(line, delimiter, split(lines.get(line), delimiter));
                if (header.has(Column.TITLE) && header.has(Column.AUTHORS)) {
                    return header;
                }
            }
        }
        throw new CsvException(
                lines.stream().allMatch(String::isBlank)
                        ? "The file is empty."
                        : "None of the first " + LINES_SEARCHED + " rows is a header. Add a row that names the"
                                + " columns, with 'title' and 'authors' among them.");
    }

    CSVFormat format() {
        return format(delimiter);
    }

    Map<Column, Integer> positions() {
        Map<Column, Integer> positions = new EnumMap<>(Column.class);
        for (int i = 0; i < cells.size(); i++) {
            Column column = Column.headed(cells.get(i)).orElse(null);
            Integer earlier = column == null ? null : positions.put(column, i);
            if (earlier != null) {
                throw new CsvException("Row %d: the columns %s and %s mean the same. Remove or rename one."
                        .formatted(line + 1, CsvException.quote(cells.get(earlier)), CsvException.quote(cells.get(i))));
            }
        }
        return positions;
    }

    private boolean has(Column column) {
        return cells.stream().map(Column::headed).anyMatch(Optional.of(column)::equals);
    }

    private static List<String> split(String line, char delimiter) {
        try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
            return parser.stream().flatMap(record -> record.stream()).toList();
        } catch (IOException | UncheckedIOException notWithThisDelimiter) {
            return List.of();
        }
    }

    private static CSVFormat format(char delimiter) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }
}
