package io.github.lucenemapper.files.extract;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Copies delimited text with a tab between its cells, since analyzers read {@code 10023,4711} as one number. It refuses
 * nothing: a file with stray quotes or ragged rows still has its words.
 */
final class CsvCells {

    private static final int SAMPLE = 32_768;

    /** The comma is last, since it also stands in the numbers and the prose of files that use another delimiter. */
    private static final String DELIMITERS = "\t;|,";

    private static final Pattern ANNOUNCED = Pattern.compile("\"?sep=(.)\"?\\R");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern NUMBER = Pattern.compile("-?(\\d{1,3}(,\\d{3}){1,4}\\.\\d+|[\\d.]+(,\\d\\d?)?)");

    private static final Pattern GROUPED_NUMBER = Pattern.compile("[^,]*?(?<!\\d)\\d{1,3}(,\\d{3}){2,4}(?!\\d)[^,]*+");

    private enum State {
        CELL_START,
        BARE,
        QUOTED,
        QUOTE_IN_QUOTED
    }

    private final char delimiter;
    private final StringBuilder cells = new StringBuilder();
    private State state = State.CELL_START;

    private CsvCells(char delimiter) {
        this.delimiter = delimiter;
    }

    static void copy(BufferedReader in, CollectedText text) throws IOException {
        CsvCells csv = new CsvCells(delimiter(in));
        char[] buffer = new char[8192];
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            for (int i = 0; i < read; i++) {
                csv.accept(buffer[i]);
            }
            text.appendVerbatim(csv.cells);
            csv.cells.setLength(0);
        }
    }

    private void accept(char c) {
        if (state == State.QUOTED) {
            if (c == '"') {
                state = State.QUOTE_IN_QUOTED;
            } else {
                cells.append(c);
            }
        } else if (c == '"' && state != State.BARE) {
            if (state == State.QUOTE_IN_QUOTED) {
                cells.append(c);
            }
            state = State.QUOTED;
        } else if (c == delimiter || c == '\n' || c == '\r') {
            cells.append(c == delimiter ? '\t' : c);
            state = State.CELL_START;
        } else if (c != ' ' || state != State.CELL_START) {
            // What follows a closing quote is another word.
            cells.append(state == State.QUOTE_IN_QUOTED ? "\"" : "").append(c);
            state = State.BARE;
        }
    }

    /** Takes the delimiter that a first line announces, or else the one that gives most rows the same width. */
    private static char delimiter(BufferedReader in) throws IOException {
        CharBuffer sample = sample(in);
        Matcher announced = ANNOUNCED.matcher(sample);
        if (announced.lookingAt()) {
            in.readLine();
            return announced.group(1).charAt(0);
        }
        List<String> rows = rows(sample);
        if (isOneColumnOfNumbers(rows)) {
            return '\t';
        }
        char best = ',';
        long mostRows = 0;
        for (int i = 0; i < DELIMITERS.length(); i++) {
            char candidate = DELIMITERS.charAt(i);
            long agreeing = rowsOfTheCommonestWidth(rows, candidate);
            if (agreeing > mostRows) {
                best = candidate;
                mostRows = agreeing;
            }
        }
        return best;
    }

    /** Tells whether a text of no known format is rows of three or more cells between commas, as many exports are. */
    static boolean isTable(BufferedReader in) throws IOException {
        List<String> rows = rows(sample(in));
        List<String> wide = rows.stream()
                .filter(row -> row.indexOf(',') != row.lastIndexOf(','))
                .filter(row -> !row.contains(", "))
                .filter(row -> !GROUPED_NUMBER.matcher(row).matches())
                .toList();
        long agreeing = rowsOfTheCommonestWidth(wide, ',');
        return agreeing > 1 && agreeing > rows.size() / 2;
    }

    private static CharBuffer sample(BufferedReader in) throws IOException {
        char[] head = new char[SAMPLE];
        in.mark(SAMPLE + 1);
        CharBuffer sample = CharBuffer.wrap(head, 0, Math.max(0, in.read(head)));
        in.reset();
        return sample;
    }

    private static List<String> rows(CharSequence sample) {
        return QUOTED.matcher(sample)
                .replaceAll("x")
                .lines()
                .filter(row -> !row.isBlank())
                .toList();
    }

    private static boolean isOneColumnOfNumbers(List<String> rows) {
        return rows.size() > 1
                && rows.get(0).chars().noneMatch(c -> DELIMITERS.indexOf(c) >= 0)
                && rows.stream().skip(1).allMatch(NUMBER.asMatchPredicate());
    }

    private static long rowsOfTheCommonestWidth(List<String> rows, char delimiter) {
        Map<Long, Long> rowsByCount = rows.stream()
                .map(row -> row.chars().filter(c -> c == delimiter).count())
                .filter(count -> count > 0)
                .collect(Collectors.groupingBy(count -> count, Collectors.counting()));
        return rowsByCount.values().stream().max(Long::compare).orElse(0L);
    }
}
