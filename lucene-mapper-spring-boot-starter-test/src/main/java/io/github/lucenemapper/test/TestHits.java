package io.github.lucenemapper.test;

import io.github.lucenemapper.mapping.Mappings;
import io.github.lucenemapper.search.SearchHit;
import io.github.lucenemapper.search.SearchInternals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes the hits that a mocked repository returns. */
public final class TestHits {

    private TestHits() {}

    /** Returns a hit with the score 1 and no highlights. */
    public static <T> SearchHit<T> of(T content) {
        return of(content, 1);
    }

    public static <T> SearchHit<T> of(T content, float score) {
        return of(content, score, Map.of());
    }

    /**
     * Returns a hit with fragments by property, which are HTML and are taken as they are. They also answer {@link
     * SearchHit#highlights(String, String)}, whatever its text.
     */
    public static <T> SearchHit<T> of(T content, float score, Map<String, List<String>> highlights) {
        Map<String, List<String>> fragments = new LinkedHashMap<>();
        highlights.forEach((property, texts) -> fragments.put(property, List.copyOf(texts)));
        return SearchInternals.hit(
                content,
                score,
                Mappings.typeName(content.getClass()),
                fragments,
                List.of(),
                (property, text) -> fragments.getOrDefault(property, List.of()));
    }
}
