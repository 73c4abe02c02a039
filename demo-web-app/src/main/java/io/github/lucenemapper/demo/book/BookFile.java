package io.github.lucenemapper.demo.book;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.lucenemapper.demo.csv.Column;
import io.github.lucenemapper.demo.csv.CsvException;
import io.github.lucenemapper.demo.csv.CsvRow;
import io.github.lucenemapper.demo.csv.CsvTable;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamSource;

/**
 * A CSV file of books, every one of them checked. The books stay in the file until they are asked for.
 *
 * @param firstRows the numbers of the rows that do not repeat an earlier one
 */
record BookFile(CsvTable table, BitSet firstRows) {

    /** The ids of all books are held in memory, here and by the transaction that writes them. */
    private static final long MOST_BOOKS = Runtime.getRuntime().maxMemory() / 500;

    private static final Pattern ID = Pattern.compile("[A-Za-z0-9_-]{1,64}");
    private static final Pattern FORMATTED_NUMBER = Pattern.compile("\\d[\\d.,'’\\h]*");
    private static final Map<String, Column> COLUMN_OF_PROPERTY = Map.of(
            "title", Column.TITLE,
            "originalTitle", Column.ORIGINAL_TITLE,
            "authors", Column.AUTHORS,
            "summary", Column.SUMMARY,
            "year", Column.YEAR,
            "language", Column.LANGUAGE,
            "rating", Column.RATING,
            "ratingsCount", Column.RATINGS_COUNT);

    /** The row in which an id first stands, and a hash of its values. */
    private record FirstRow(int number, long values) {}

    static BookFile read(InputStreamSource file, Validator validator) {
        CsvTable table = CsvTable.read(file);
        Map<String, FirstRow> byId = new HashMap<>();
        BitSet firstRows = new BitSet();
        table.forEachRow(row -> {
            BookForm book = book(row);
            check(row, book, validator);
            long values =
                    UUID.nameUUIDFromBytes(book.toString().getBytes(UTF_8)).getLeastSignificantBits();
            FirstRow earlier = byId.putIfAbsent(id(row, book), new FirstRow((int) row.number(), values));
            if (earlier == null) {
                firstRows.set((int) row.number());
            } else if (earlier.values() != values) {
                throw row.problem(
                        Column.ID,
                        "Row " + earlier.number() + " is the same book with other values. Remove one of the rows,"
                                + " or give each a book_id of its own.");
            }
            if (byId.size() > MOST_BOOKS) {
                throw new CsvException("The file has more than " + MOST_BOOKS
                        + " books, which is all that fits in the heap. Split it, or raise -Xmx.");
            }
        });
        if (firstRows.isEmpty()) {
            throw new CsvException("The file has a header, but no book below it.");
        }
        return new BookFile(table, firstRows);
    }

    int size() {
        return firstRows.cardinality();
    }

    /** Reads the file again, and gives each book once, with its id. */
    void forEachBook(BiConsumer<String, BookForm> action) {
        table.forEachRow(row -> {
            if (firstRows.get((int) row.number())) {
                BookForm book = book(row);
                action.accept(id(row, book), book);
            }
        });
    }

    /** Returns a book of this file, with the old values of the columns that the file lacks. */
    BookForm over(BookForm old, BookForm book) {
        return new BookForm(
                book.title(),
                pick(Column.ORIGINAL_TITLE, book.originalTitle(), old.originalTitle()),
                book.authors(),
                pick(Column.SUMMARY, book.summary(), old.summary()),
                pick(Column.YEAR, book.year(), old.year()),
                pick(Column.LANGUAGE, book.language(), old.language()),
                pick(Column.RATING, book.rating(), old.rating()),
                pick(Column.RATINGS_COUNT, book.ratingsCount(), old.ratingsCount()));
    }

    private <V> @Nullable V pick(Column column, @Nullable V inFile, @Nullable V old) {
        return table.columns().contains(column) ? inFile : old;
    }

    private static BookForm book(CsvRow row) {
        return new BookForm(
                row.text(Column.TITLE),
                row.text(Column.ORIGINAL_TITLE),
                row.code(Column.AUTHORS),
                row.code(Column.SUMMARY),
                row.wholeNumber(Column.YEAR),
                row.code(Column.LANGUAGE),
                row.decimal(Column.RATING, BookForm.BEST_RATING),
                row.wholeNumber(Column.RATINGS_COUNT));
    }

    private static void check(CsvRow row, BookForm book, Validator validator) {
        Set<ConstraintViolation<BookForm>> violations = validator.validate(book);
        if (!violations.isEmpty()) {
            ConstraintViolation<BookForm> first = violations.iterator().next();
            Column column = COLUMN_OF_PROPERTY.get(first.getPropertyPath().toString());
            throw row.problem(Objects.requireNonNull(column), first.getMessage());
        }
    }

    private static String id(CsvRow row, BookForm book) {
        String id = row.code(Column.ID);
        if (id == null) {
            // The same book must get the same id from the next import.
            return UUID.nameUUIDFromBytes((book.title() + "\n" + book.authorList()).getBytes(UTF_8))
                    .toString();
        }
        if (ID.matcher(id).matches()) {
            return id;
        }
        if (FORMATTED_NUMBER.matcher(id).matches()) {
            return String.valueOf(row.wholeNumber(Column.ID));
        }
        throw row.problem(Column.ID, "Write an id with up to 64 letters, digits, '-' and '_'.");
    }
}
