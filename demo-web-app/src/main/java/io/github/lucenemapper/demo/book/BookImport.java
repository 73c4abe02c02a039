package io.github.lucenemapper.demo.book;

import io.github.lucenemapper.demo.csv.Column;
import io.github.lucenemapper.demo.csv.CsvException;
import jakarta.persistence.EntityManager;
import jakarta.validation.Validator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.InputStreamSource;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.unit.DataSize;

/** Writes the books of a CSV file to the database. They reach the index when the transaction commits. */
@Service
public class BookImport {

    /** The same as the limit on an upload. */
    public static final DataSize LARGEST_FILE = DataSize.ofMegabytes(50);

    private static final Logger log = LoggerFactory.getLogger(BookImport.class);
    private static final int BATCH = 1000;

    private final Books books;
    private final EntityManager entityManager;
    private final Validator validator;

    BookImport(Books books, EntityManager entityManager, Validator validator) {
        this.books = books;
        this.entityManager = entityManager;
        this.validator = validator;
    }

    /**
     * Adds the file's books, or updates those whose ids are known, and returns a report for the person who asked.
     *
     * @throws CsvException if any row is bad; nothing is then imported
     */
    @Transactional
    public String importCsv(InputStreamSource csv) {
        BookFile file = BookFile.read(csv, validator);
        int total = file.size();
        Map<String, BookForm> batch = new LinkedHashMap<>();
        AtomicInteger read = new AtomicInteger();
        AtomicInteger known = new AtomicInteger();
        file.forEachBook((id, book) -> {
            batch.put(id, book);
            if (read.incrementAndGet() == total || batch.size() == BATCH) {
                known.addAndGet(write(file, batch));
                batch.clear();
                log.info("Importing books: {} of {}", read, total);
            }
        });
        return String.format(
                Locale.ROOT,
                "Imported %,d %s: %,d new, %,d already known. Read as %s, with the columns %s.",
                total,
                total == 1 ? "book" : "books",
                total - known.get(),
                known.get(),
                file.table().charset(),
                file.table().columns().stream().map(Column::header).collect(Collectors.joining(", ")));
    }

    private int write(BookFile file, Map<String, BookForm> rows) {
        Map<String, Book> known =
                books.findAllById(rows.keySet()).stream().collect(Collectors.toMap(Book::getId, Function.identity()));
        for (Map.Entry<String, BookForm> row : rows.entrySet()) {
            Book book = known.get(row.getKey());
            if (book == null) {
                book = new Book(row.getKey());
                book.edit(row.getValue());
                entityManager.persist(book);
            } else {
                book.edit(file.over(BookForm.of(book), row.getValue()));
            }
        }
        entityManager.flush();
        entityManager.clear();
        return known.size();
    }
}
