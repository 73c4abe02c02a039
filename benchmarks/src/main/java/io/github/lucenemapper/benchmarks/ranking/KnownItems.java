package io.github.lucenemapper.benchmarks.ranking;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.support.UnicodeText;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.h2.tools.Csv;
import org.jspecify.annotations.Nullable;

/** Books, and searches for one of them as people mistype it. */
record KnownItems(List<Book> books, List<Query> queries) {

    record Book(
            @Keyword String id,
            @FullText(boost = JudgedCollection.TITLE_BOOST) String title,
            @FullText List<String> authors,
            @SearchField @Nullable Long ratings) {}

    /** @param right the ids of the books that may come first */
    record Query(String kind, String text, Set<String> right) {}

    /**
     * Reads a CSV file with the columns {@code book_id}, {@code title}, {@code authors} and perhaps {@code ratings_count},
     * and a file whose lines have a kind, a text and the right ids, with tabs between them and commas between the ids.
     */
    static KnownItems read(Path booksFile, Path queriesFile) throws IOException {
        List<Book> books = new ArrayList<>();
        try (Reader text = UnicodeText.open(Files.newInputStream(booksFile));
                ResultSet rows = new Csv().read(text, null)) {
            while (rows.next()) {
                String authors = Objects.requireNonNullElse(rows.getString("authors"), "");
                books.add(new Book(
                        rows.getString("book_id"),
                        rows.getString("title"),
                        List.of(authors.split(", *", -1)),
                        ratings(rows)));
            }
        } catch (SQLException e) {
            throw new IOException(booksFile + " is not a CSV file with the columns book_id, title and authors.", e);
        }
        List<Query> queries = new ArrayList<>();
        JudgedCollection.forEachLine(queriesFile, "a kind, a text and ids, with tabs between them", line -> {
            String[] cells = line.split("\t", -1);
            if (cells.length != 3) {
                throw new IllegalArgumentException();
            }
            queries.add(new Query(cells[0], cells[1], Set.copyOf(List.of(cells[2].split(" *, *", -1)))));
        });
        if (queries.isEmpty()) {
            throw new IOException(queriesFile + " has no searches.");
        }
        return new KnownItems(books, queries);
    }

    private static @Nullable Long ratings(ResultSet row) throws SQLException, IOException {
        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
            if (row.getMetaData().getColumnLabel(column).equalsIgnoreCase("ratings_count")) {
                String cell =
                        Objects.requireNonNullElse(row.getString(column), "").strip();
                try {
                    return cell.isEmpty() ? null : Long.valueOf(cell);
                } catch (NumberFormatException e) {
                    throw new IOException(
                            "The ratings_count of book " + row.getString("book_id") + " is '" + cell
                                    + "'. Write a whole number in digits alone, or leave it empty.",
                            e);
                }
            }
        }
        return null;
    }

    List<String> kinds() {
        return queries.stream().map(Query::kind).distinct().toList();
    }

    /** Returns, for each of the {@link #kinds}, the share of searches whose first hit is right. */
    List<Double> shares(Function<String, Optional<String>> firstHit) {
        Map<String, Double> shares = queries.stream()
                .collect(Collectors.groupingBy(
                        Query::kind,
                        Collectors.averagingInt(query -> firstHit.apply(query.text())
                                        .filter(query.right()::contains)
                                        .isPresent()
                                ? 1
                                : 0)));
        return kinds().stream().map(kind -> shares.getOrDefault(kind, 0.0)).toList();
    }
}
