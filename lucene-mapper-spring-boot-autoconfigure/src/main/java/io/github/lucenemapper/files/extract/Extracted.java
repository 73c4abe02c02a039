package io.github.lucenemapper.files.extract;

import io.github.lucenemapper.support.Internal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds.
 *
 * @param title the document's own
 * @param author its author or sender
 * @param date when it was written or sent
 * @param omission says what the text lacks, and why
 */
@Internal
public record Extracted(
        @Nullable String title,
        @Nullable String author,
        @Nullable Instant date,
        String mediaType,
        String text,
        @Nullable String omission) {}
