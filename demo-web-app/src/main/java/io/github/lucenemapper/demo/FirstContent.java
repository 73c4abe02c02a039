package io.github.lucenemapper.demo;

import io.github.lucenemapper.demo.book.BookImport;
import io.github.lucenemapper.demo.book.Books;
import io.github.lucenemapper.demo.csv.CsvException;
import io.github.lucenemapper.demo.review.Review;
import io.github.lucenemapper.demo.review.Reviews;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Component;

/** Imports the file that {@code demo.books} names; without one, fills an empty database with the sample. */
@Component
class FirstContent implements SmartLifecycle {

    private static final Logger log = LoggerFactory.getLogger(FirstContent.class);

    private final BookImport bookImport;
    private final Books books;
    private final Reviews reviews;
    private final String csvPath;
    private volatile boolean running;

    FirstContent(BookImport bookImport, Books books, Reviews reviews, @Value("${demo.books:}") String csvPath) {
        this.bookImport = bookImport;
        this.books = books;
        this.reviews = reviews;
        this.csvPath = csvPath;
    }

    /** Runs just before the port opens, so that the first visitor finds the books. */
    @Override
    public int getPhase() {
        return WebServerApplicationContext.START_STOP_LIFECYCLE_PHASE - 1;
    }

    @Override
    public void start() {
        try {
            load();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        running = true;
    }

    @Override
    public void stop() {
        running = false;
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    private void load() throws IOException {
        if (!csvPath.isBlank()) {
            log.info("{}", bookImport.importCsv(read(Path.of(csvPath))));
        } else if (books.count() == 0) {
            bookImport.importCsv(new ClassPathResource("sample-books.csv"));
            reviews.saveAll(List.of(
                    sampleReview(
                            "moby-dick",
                            "This text ships with the demo, so that a search for whale or sea finds a review among"
                                    + " the books. No reader wrote it."),
                    sampleReview(
                            "frankenstein",
                            "This text ships with the demo. Add a review of your own below, then search for a word"
                                    + " in it, as you can for monster in this one.")));
        }
    }

    private static Resource read(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new CsvException("There is no readable file at " + file.toAbsolutePath() + ".");
        }
        if (Files.size(file) > BookImport.LARGEST_FILE.toBytes()) {
            throw new CsvException("The file is over " + BookImport.LARGEST_FILE.toMegabytes() + " MB. Split it.");
        }
        return new FileSystemResource(file);
    }

    private static Review sampleReview(String bookId, String text) {
        return new Review("sample-" + bookId, bookId, "Sample review", text, 4, Instant.now());
    }
}
