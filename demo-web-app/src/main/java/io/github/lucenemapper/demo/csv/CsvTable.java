package io.github.lucenemapper.demo.csv;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.springframework.core.io.InputStreamSource;

/** A file's encoding, the known columns that it has, and its rows, which are streamed from the file at each use. */
public final class CsvTable {

    private static final Pattern PADDING =
            Pattern.compile("\\A[\\h\\v\\u200B]++|(?<![\\h\\v\\u200B])[\\h\\v\\u200B]++\\z");

    private final CsvText text;
    private final Header header;
    private final Map<Column, Integer> positions;
    private final List<Numbers> styles;

    private CsvTable(CsvText text) throws IOException {
        this.text = text;
        this.header = Header.find(text);
        this.positions = header.positions();
        Set<Numbers> shown = EnumSet.noneOf(Numbers.class);
        forEachRecord((row, cells) -> shown.addAll(Numbers.shownBy(cells.getOrDefault(Column.RATING, ""))));
        this.styles = shown.isEmpty() ? List.of(Numbers.values()) : List.copyOf(shown);
    }

    public static CsvTable read(InputStreamSource file) {
        try {
            return new CsvTable(CsvText.of(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Charset charset() {
        return text.charset();
    }

    public Set<Column> columns() {
        return positions.keySet();
    }

    /** Gives each row that is not blank. */
    public void forEachRow(Consumer<CsvRow> action) {
        try {
            forEachRecord((row, cells) -> action.accept(new CsvRow(row, cells, styles)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void forEachRecord(BiConsumer<Long, Map<Column, String>> action) throws IOException {
        List<String> names = withoutEmptyEnd(header.cells());
        try (CleanText clean = text.open();
                CSVParser parser = CSVParser.parse(belowHeader(clean), header.format())) {
            clean.beginRow(header.line() + 2L);
            Iterator<CSVRecord> records = parser.iterator();
            for (long row = header.line() + 2L; hasNext(records, row); row++) {
                CSVRecord record = records.next();
                clean.beginRow(row + 1);
                List<String> cells = withoutEmptyEnd(record.toList());
                if (cells.isEmpty() || cells.equals(names)) {
                    continue;
                }
                // Spreadsheets may leave out empty cells at the end of a row, but they always end the line.
                boolean cutOff = record.size() < names.size() && !hasNext(records, row + 1) && !clean.endsLine();
                if (cutOff || cells.size() > names.size()) {
                    throw wrongWidth(row, record.size(), names.size());
                }
                action.accept(row, byColumn(cells));
            }
        }
    }

    private Reader belowHeader(Reader whole) throws IOException {
        BufferedReader in = new BufferedReader(whole);
        for (int line = 0; line <= header.line(); line++) {
            in.readLine();
        }
        return in;
    }

    private static boolean hasNext(Iterator<CSVRecord> records, long row) {
        try {
            return records.hasNext();
        } catch (UncheckedIOException e) {
            throw new CsvException(
                    "Row " + row + " has a stray or unclosed quote. Close it, and double each quote inside a cell.", e);
        }
    }

    private Map<Column, String> byColumn(List<String> record) {
        Map<Column, String> cells = new EnumMap<>(Column.class);
        positions.forEach((column, position) -> cells.put(
                column,
                position < record.size() ? Normalizer.normalize(record.get(position), Normalizer.Form.NFC) : ""));
        return cells;
    }

    private static CsvException wrongWidth(long row, int cells, int columns) {
        return new CsvException("Row %d has %d cells, but the header has %d. %s"
                .formatted(
                        row,
                        cells,
                        columns,
                        cells > columns
                                ? "Put quotes around a cell that holds the delimiter."
                                : "The file seems to be cut off; save it again."));
    }

    // The pattern is tried at every character, which takes most of the time of a large file.
    private static boolean isPadded(String cell) {
        return !cell.isEmpty()
                && PADDING.matcher(cell.charAt(0) + "x" + cell.charAt(cell.length() - 1))
                        .find();
    }

    private static List<String> withoutEmptyEnd(List<String> record) {
        List<String> cells = new ArrayList<>(record);
        cells.replaceAll(cell -> isPadded(cell) ? PADDING.matcher(cell).replaceAll("") : cell);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
