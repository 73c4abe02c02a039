package io.github.lucenemapper.demo.book;

import io.github.lucenemapper.annotation.Collated;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.Searchable;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of the database. {@code @Searchable} is all that keeps the index in step with it. */
@Entity
@Searchable
public class Book {

    @Id
    private String id = "";

    @FullText(boost = 4, semantic = Meaning.AVAILABLE)
    @Keyword(ignoreCase = true)
    @Collated
    @Column(nullable = false, length = BookForm.TITLE_LENGTH)
    private String title = "";

    @FullText
    @Column(length = BookForm.TITLE_LENGTH)
    private @Nullable String originalTitle;

    @FullText(boost = 2)
    @Keyword
    @Column(nullable = false, length = BookForm.AUTHORS_LENGTH)
    private List<String> authors = List.of();

    @FullText(semantic = Meaning.AVAILABLE)
    @Column(length = BookForm.SUMMARY_LENGTH)
    private @Nullable String summary;

    @SearchField
    @Column(name = "publication_year")
    private @Nullable Integer year;

    @Keyword
    private @Nullable String language;

    @SearchField
    private @Nullable Double rating;

    @SearchField
    private @Nullable Integer ratingsCount;

    /** For JPA. */
    protected Book() {}

    Book(String id) {
        this.id = id;
    }

    void edit(BookForm form) {
        title = form.requiredTitle();
        originalTitle = form.originalTitle();
        authors = form.authorList();
        summary = form.summary();
        year = form.year();
        language = form.language();
        rating = form.rating();
        ratingsCount = form.ratingsCount();
    }

    public String getId() {
        return id;
    }

    public String getTitle() {
        return title;
    }

    public @Nullable String getOriginalTitle() {
        return originalTitle;
    }

    public List<String> getAuthors() {
        return authors;
    }

    public @Nullable String getSummary() {
        return summary;
    }

    public @Nullable Integer getYear() {
        return year;
    }

    public @Nullable String getLanguage() {
        return language;
    }

    public @Nullable Double getRating() {
        return rating;
    }

    public @Nullable Integer getRatingsCount() {
        return ratingsCount;
    }
}
