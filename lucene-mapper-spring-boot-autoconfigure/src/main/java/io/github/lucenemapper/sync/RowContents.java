package io.github.lucenemapper.sync;

import io.github.lucenemapper.schema.Row;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares two reads of one object. */
final class RowContents {

    private RowContents() {}

    /** Null stands for an object that does not exist. */
    static boolean same(@Nullable Row first, @Nullable Row second) {
        if (first == null || second == null) {
            return first == null && second == null;
        }
        return contents(first).equals(contents(second));
    }

    /** Tells whether two lists have equal elements in the same places. Other values have no order to differ in. */
    static boolean sameOrder(@Nullable Object first, @Nullable Object second) {
        return !(first instanceof List<?> one && second instanceof List<?> other)
                || one.stream()
                        .map(RowContents::comparable)
                        .toList()
                        .equals(other.stream().map(RowContents::comparable).toList());
    }

    private static List<@Nullable Object> contents(Row row) {
        return Arrays.stream(row.values()).map(RowContents::comparable).toList();
    }

    /** Lists are compared without their order, which a set or a bag does not keep from one read to the next. */
    private static @Nullable Object comparable(@Nullable Object value) {
        if (value instanceof List<?> list) {
            Map<@Nullable Object, Integer> counts = new HashMap<>();
            list.forEach(element -> counts.merge(comparable(element), 1, Integer::sum));
            return counts;
        }
        if (value instanceof Map<?, ?> map) {
            Map<@Nullable Object, @Nullable Object> parts = new HashMap<>();
            map.forEach((name, part) -> parts.put(name, comparable(part)));
            return parts;
        }
        if (value instanceof byte[] bytes) {
            return ByteBuffer.wrap(bytes);
        }
        return value instanceof float[] vector ? FloatBuffer.wrap(vector) : value;
    }
}
