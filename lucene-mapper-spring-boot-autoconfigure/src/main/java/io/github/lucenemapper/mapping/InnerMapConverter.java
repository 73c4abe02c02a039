package io.github.lucenemapper.mapping;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map of objects, in a part of an object that no schema describes. It stays a map of row values: as text, in a class
 * that contains itself, its quotes would be escaped again at every level, and double each time.
 */
record InnerMapConverter(Form form, MapConverter map) implements Converter {

    /** Holds the pairs of a map whose keys cannot all be names. */
    static final String ENTRIES = "$entries";

    @Override
    public Object write(Object value) {
        Map<?, ?> entries = (Map<?, ?>) value;
        return NestingGuard.inside(entries, () -> {
            Map<String, @Nullable Object> named = new LinkedHashMap<>();
            if (map.hasNames(entries)) {
                entries.forEach(
                        (key, member) -> named.put(map.name(key), map.values().writeNullable(member)));
            } else {
                named.put(
                        ENTRIES,
                        entries.entrySet().stream()
                                .map(entry -> Arrays.asList(
                                        map.keys().writeNullable(entry.getKey()),
                                        map.values().writeNullable(entry.getValue())))
                                .toList());
            }
            return named;
        });
    }

    @Override
    public Object read(Object rowValue) {
        if (!(rowValue instanceof Map<?, ?> named)) {
            return map.readLoose(rowValue);
        }
        Map<@Nullable Object, @Nullable Object> entries = map.newMap();
        if (named.get(ENTRIES) instanceof List<?> pairs) {
            for (Object each : pairs) {
                List<?> pair = (List<?>) each;
                entries.put(
                        map.keys().readLooseNullable(pair.get(0)), map.values().readLooseNullable(pair.get(1)));
            }
        } else {
            named.forEach((name, member) ->
                    entries.put(map.key((String) name), map.values().readLooseNullable(member)));
        }
        return entries;
    }

    @Override
    public Object readLoose(Object loose) {
        return read(loose);
    }

    @Override
    public Object adopt(Object loose) {
        read(loose);
        return loose;
    }
}
