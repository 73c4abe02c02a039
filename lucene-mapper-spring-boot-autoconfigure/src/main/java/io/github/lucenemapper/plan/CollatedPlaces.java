package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.SortKey;
import io.github.lucenemapper.schema.Collation;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.Quoted;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;

/**
 * The values of a collated column in a keyset. A stored text stands for its place, which then outlasts an upgrade of ICU4J.
 * Without one the key itself does, beside the version that it holds for.
 */
record CollatedPlaces(SortKey.Field column, Collation collation) {

    private static final String KEY_MARK = "$icu-";

    Object write(Object key, Row row) {
        List<String> texts = new ArrayList<>();
        row.schema()
                .forEachValue(Objects.requireNonNull(column.in(row.schema())), row, value -> texts.add((String) value));
        return texts.stream()
                .filter(text -> !text.startsWith(KEY_MARK)
                        && collation.key(text, column.ignoreCase()).equals(key))
                .findFirst()
                .map(Collation::decisivePart)
                .orElseGet(() -> mark()
                        + Base64.getUrlEncoder()
                                .withoutPadding()
                                .encodeToString(((String) key).getBytes(StandardCharsets.ISO_8859_1)));
    }

    Object read(Object value) {
        String text = value.toString();
        if (!text.startsWith(KEY_MARK)) {
            return collation.key(text, column.ignoreCase());
        }
        if (!text.startsWith(mark())) {
            throw new IllegalArgumentException(
                    "its " + Quoted.of(column.name()) + " was made with another version of ICU4J");
        }
        return new String(Base64.getUrlDecoder().decode(text.substring(mark().length())), StandardCharsets.ISO_8859_1);
    }

    private static String mark() {
        return KEY_MARK + Collation.version() + "~";
    }
}
