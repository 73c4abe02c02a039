package io.github.lucenemapper.core.write;

import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.ObjectTooLargeException;
import io.github.lucenemapper.support.Quoted;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The limit on one object, whose size is the UTF-8 length of its text plus a few bytes for each other value. */
@Internal
public record ObjectSize(long limit) {

    private static final int MAX_BYTES_PER_CHAR = 3;

    void check(Row row) {
        if (estimate(row) > limit / MAX_BYTES_PER_CHAR && exact(row) > limit) {
            throw new ObjectTooLargeException(describe(row) + ", and the limit is " + limit
                    + ". Split the object, or raise lucene.limits.object-size.");
        }
    }

    /** Returns the size with one byte counted for each char, which takes no look at the text. */
    public static long estimate(Row row) {
        return sizeOfRow(row, false);
    }

    static long exact(Row row) {
        return sizeOfRow(row, true);
    }

    /** Returns the start of a refusal, which names the object and its largest property. */
    static String describe(Row row) {
        Map<String, Long> sizes = new LinkedHashMap<>();
        for (int i = 0; i < row.values().length; i++) {
            sizes.put(row.schema().properties().get(i).name(), sizeOf(row.values()[i], true));
        }
        row.carried().forEach((name, value) -> sizes.put(name, sizeOf(value, true)));
        String largest =
                Collections.max(sizes.entrySet(), Map.Entry.comparingByValue()).getKey();
        return row + " has " + exact(row) + " bytes, most of them in " + Quoted.of(largest);
    }

    private static long sizeOfRow(Row row, boolean exact) {
        long size = row.values().length;
        for (Object value : row.values()) {
            size += sizeOf(value, exact);
        }
        return row.carried().isEmpty() ? size : size + sizeOf(row.carried(), exact);
    }

    private static long sizeOf(@Nullable Object value, boolean exact) {
        if (value instanceof String text) {
            return exact ? utf8Length(text) : text.length();
        }
        if (value instanceof byte[] bytes) {
            return bytes.length;
        }
        if (value instanceof float[] floats) {
            return (long) Float.BYTES * floats.length;
        }
        if (value instanceof Map<?, ?> map) {
            return sizeOfAll(map.values(), exact);
        }
        return value instanceof List<?> list ? sizeOfAll(list, exact) : Long.BYTES;
    }

    private static long sizeOfAll(Collection<?> parts, boolean exact) {
        long size = parts.size();
        for (Object part : parts) {
            size += sizeOf(part, exact);
        }
        return size;
    }

    private static long utf8Length(String text) {
        long length = text.length();
        for (int i = 0; i < text.length(); i++) {
            char unit = text.charAt(i);
            if (unit >= 0x80) {
                length += unit < 0x800 || Character.isSurrogate(unit) ? 1 : 2;
            }
        }
        return length;
    }
}
