package io.github.lucenemapper.core.write;

import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/** The limit on one object, whose size is the UTF-8 length of its text plus a few bytes for each other value. */
@Internal
public record ObjectSize(long limit) {

    private static final int MAX_BYTES_PER_CHAR = 3;

    Row check(Row row) {
        if (estimate(row) > limit / MAX_BYTES_PER_CHAR) {
            long size = sizeOf(Arrays.asList(row.values()), true);
            if (size > limit) {
                throw new InvalidDataAccessApiUsageException(row.schema().name() + " " + Quoted.of(row.id()) + " has "
                        + size + " bytes, most of them in '" + largestProperty(row) + "', and the limit is " + limit
                        + ". Split the object, or raise lucene.limits.object-size.");
            }
        }
        return row;
    }

    /** Returns the size with one byte counted for each char, which takes no look at the text. */
    public static long estimate(Row row) {
        long size = 0;
        for (Object value : row.values()) {
            size += sizeOf(value, false);
        }
        return size;
    }

    private static String largestProperty(Row row) {
        int largest = IntStream.range(0, row.values().length)
                .boxed()
                .max(Comparator.comparingLong(i -> sizeOf(row.values()[i], true)))
                .orElseThrow();
        return row.schema().properties().get(largest).name();
    }

    private static long sizeOf(@Nullable Object value, boolean exact) {
        if (value instanceof String text) {
            return exact ? text.chars().mapToLong(ObjectSize::utf8Length).sum() : text.length();
        }
        if (value instanceof byte[] bytes) {
            return bytes.length;
        }
        if (value instanceof float[] floats) {
            return (long) Float.BYTES * floats.length;
        }
        Collection<?> parts =
                value instanceof Map<?, ?> map ? map.values() : value instanceof List<?> list ? list : null;
        if (parts == null) {
            return Long.BYTES;
        }
        long size = parts.size();
        for (Object part : parts) {
            size += sizeOf(part, exact);
        }
        return size;
    }

    private static long utf8Length(int unit) {
        return unit < 0x80 ? 1 : unit < 0x800 || Character.isSurrogate((char) unit) ? 2 : MAX_BYTES_PER_CHAR;
    }
}
