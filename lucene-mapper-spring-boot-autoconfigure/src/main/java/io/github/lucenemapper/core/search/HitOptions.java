package io.github.lucenemapper.core.search;

import io.github.lucenemapper.search.HighlightOptions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How the matches of a search are handed over.
 *
 * @param result the class of each hit's content
 * @param projected whether that class is a projection, and not the class that is searched
 * @param highlights the properties to highlight, each with options of its own or with none
 */
record HitOptions<T>(
        Class<T> result,
        boolean projected,
        Map<String, Optional<HighlightOptions>> highlights,
        HighlightOptions defaultOptions,
        boolean explained) {

    HitOptions(Class<T> type) {
        this(type, false, Map.of(), HighlightOptions.defaults(), false);
    }

    <R> HitOptions<R> as(Class<R> other, Class<?> searched) {
        return new HitOptions<>(other, !other.isAssignableFrom(searched), highlights, defaultOptions, explained);
    }

    HitOptions<T> highlighting(List<String> properties, @Nullable HighlightOptions options) {
        if (properties.isEmpty() && options != null) {
            return new HitOptions<>(result, projected, highlights, options, explained);
        }
        Map<String, Optional<HighlightOptions>> more = new LinkedHashMap<>(highlights);
        properties.forEach(property -> more.put(property, Optional.ofNullable(options)));
        return new HitOptions<>(result, projected, more, defaultOptions, explained);
    }

    HitOptions<T> explaining() {
        return new HitOptions<>(result, projected, highlights, defaultOptions, true);
    }

    HighlightOptions optionsOf(String property) {
        return highlights.getOrDefault(property, Optional.empty()).orElse(defaultOptions);
    }
}
