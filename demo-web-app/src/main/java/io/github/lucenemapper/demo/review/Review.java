package io.github.lucenemapper.demo.review;

import io.github.lucenemapper.annotation.Collated;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import java.time.Instant;

/** What a reader thinks of a book. Its title shares a name with those of books and files, so all three sort together. */
public record Review(
        @Keyword String id,
        @Keyword String bookId,

        @FullText(boost = 2) @Keyword(ignoreCase = true) @Collated
        String title,

        @FullText String text,
        int stars,
        Instant written) {}
