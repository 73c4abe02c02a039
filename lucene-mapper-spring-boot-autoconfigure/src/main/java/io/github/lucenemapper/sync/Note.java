package io.github.lucenemapper.sync;

import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.Searchable;
import io.github.lucenemapper.support.Internal;
import java.time.Instant;
import java.util.List;

/**
 * Ids whose transaction may have committed without reaching the index. This is a storage format, kept for good. Older
 * catalogs record its class as {@code jpa.Note}; the name in the annotation is what claims their notes.
 *
 * @param dependency an {@link Origin#name()}
 * @param ids the ids as text; none means any object at that origin
 */
@Internal
@Searchable(name = "$unsettled")
public record Note(
        String id,
        @SearchField(indexed = false) Instant written,
        @SearchField(indexed = false) String dependency,
        @SearchField(indexed = false) List<String> ids) {}
