package io.github.lucenemapper.files;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.SearchId;
import io.github.lucenemapper.mapping.Addition;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A file of an indexed folder. Search it like any type; {@link FolderIndexer#locate} finds it on disk. Typed text
 * matches the title, the path and the content. Every property but the content can be filtered, sorted and faceted on.
 */
public final class IndexedFile {

    @SearchId
    @Keyword
    private final String id;

    @Keyword
    private final String folder;

    @Keyword
    @FullText
    private final String path;

    /** The path cut into words, since analyzers keep {@code annual_report} in one piece. */
    @FullText(boost = 2)
    @SuppressWarnings("UnusedVariable") // the index reads it
    private final String pathWords;

    @Keyword
    @FullText(boost = 4)
    private final String title;

    @Keyword
    private final String mediaType;

    private final long size;

    private final Instant modified;

    @FullText
    private final String content;

    /** Differs whenever reading the file again could give another result. */
    @SearchField(indexed = false)
    private final String stamp;

    /** What the report says of attachments or entries that could not be read. */
    @SearchField(indexed = false)
    private final @Nullable String omission;

    @Addition
    @Keyword
    private final @Nullable String author;

    @Addition
    private final @Nullable Instant date;

    IndexedFile(
            String id,
            String folder,
            String path,
            String pathWords,
            String title,
            String mediaType,
            long size,
            Instant modified,
            String content,
            String stamp,
            @Nullable String omission,
            @Nullable String author,
            @Nullable Instant date) {
        this.id = id;
        this.folder = folder;
        this.path = path;
        this.pathWords = pathWords;
        this.title = title;
        this.mediaType = mediaType;
        this.size = size;
        this.modified = modified;
        this.content = content;
        this.stamp = stamp;
        this.omission = omission;
        this.author = author;
        this.date = date;
    }

    // A relative path holds no empty part, so two files never share an id, whatever their folders are called.
    static String idOf(String folder, String path) {
        return folder + "//" + path;
    }

    /** Returns the key for {@code findById}. It stays the same while the folder's name and the path do. */
    @JsonProperty
    public String id() {
        return id;
    }

    /** Returns the {@linkplain Folder#name() name} of the folder. */
    @JsonProperty
    public String folder() {
        return folder;
    }

    /** Returns the path within the folder, with {@code /} between its parts. */
    @JsonProperty
    public String path() {
        return path;
    }

    /** Returns the document's own title, else the file's name. */
    @JsonProperty
    public String title() {
        return title;
    }

    /** Returns a mail's sender or a document's author, if it names one. */
    @JsonProperty
    @JsonInclude(Include.NON_NULL)
    public @Nullable String author() {
        return author;
    }

    /** Returns when a mail was sent or a document was created, if it says so. Copying the file does not change it. */
    @JsonProperty
    @JsonInclude(Include.NON_NULL)
    public @Nullable Instant date() {
        return date;
    }

    /** Returns a type without parameters, such as {@code application/pdf}. */
    @JsonProperty
    public String mediaType() {
        return mediaType;
    }

    /** Returns the size in bytes. */
    @JsonProperty
    public long size() {
        return size;
    }

    @JsonProperty
    public Instant modified() {
        return modified;
    }

    /** Returns the plain text, with a line for each paragraph. It is empty for a file that has none, like a photo. */
    @JsonProperty
    public String content() {
        return content;
    }

    @Nullable
    String omission() {
        return omission;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IndexedFile that
                && id.equals(that.id)
                && stamp.equals(that.stamp)
                && content.equals(that.content);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, stamp);
    }

    @Override
    public String toString() {
        return "IndexedFile[" + path + " in " + folder + "]";
    }
}
