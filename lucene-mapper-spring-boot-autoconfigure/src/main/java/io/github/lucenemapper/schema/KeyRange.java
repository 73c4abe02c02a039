package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Internal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A stretch of one field's keys. A null end is open. */
@Internal
public record KeyRange(
        @Nullable Object lower,
        boolean includesLower,
        @Nullable Object upper,
        boolean includesUpper) {

    /** Every key: it matches whatever has a value. */
    public static final KeyRange ALL = new KeyRange(null, true, null, true);

    /** No key. Ask {@link #isEmpty} before using the ends of a range, as these ends suit no field. */
    public static final KeyRange NONE = new KeyRange(1L, true, 0L, true);

    public boolean isEmpty() {
        if (lower == null || upper == null) {
            return false;
        }
        int order = compare(lower, upper);
        return order > 0 || (order == 0 && !(includesLower && includesUpper));
    }

    /** The key, if the range holds just one. */
    public @Nullable Object single() {
        return lower != null && lower.equals(upper) && includesLower && includesUpper ? lower : null;
    }

    public boolean contains(Object key) {
        return !intersect(new KeyRange(key, true, key, true)).isEmpty();
    }

    public KeyRange intersect(KeyRange other) {
        if (isEmpty() || other.isEmpty()) {
            return NONE;
        }
        int lowers = lower == null ? -1 : other.lower == null ? 1 : compare(lower, other.lower);
        int uppers = upper == null ? 1 : other.upper == null ? -1 : compare(upper, other.upper);
        KeyRange from = lowers > 0 || (lowers == 0 && !includesLower) ? this : other;
        KeyRange to = uppers < 0 || (uppers == 0 && !includesUpper) ? this : other;
        return new KeyRange(from.lower, from.includesLower, to.upper, to.includesUpper);
    }

    /** Orders two keys of one field as an index does: {@code Long}s by value and {@code String}s by UTF-8 bytes. */
    public static int compare(Object first, Object second) {
        if (first instanceof Long number) {
            return number.compareTo((Long) second);
        }
        return Arrays.compareUnsigned(
                ((String) first).getBytes(StandardCharsets.UTF_8), ((String) second).getBytes(StandardCharsets.UTF_8));
    }
}
