package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Internal;
import org.jspecify.annotations.Nullable;

/** The order-preserving keys of one {@link ValueType}. Their encodings are a storage format. */
@Internal
public interface KeyCodec {

    /** Whether the keys are {@code Long}s. If not, they are {@code String}s, ordered by their UTF-8 bytes. */
    boolean numeric();

    Object key(Object rowValue);

    /** Returns text that {@link #locate} takes back to the same key. */
    String text(Object key);

    /** Places a caller's value among the keys, or throws an unchecked exception if it is of the wrong kind. */
    Place locate(Object value);

    /** What {@link #locate} accepts, for error messages: "a number". */
    String expected();

    /**
     * The least key that is not below a value and the greatest that is not above it, each null if there is none. For
     * 1.5 among whole numbers they are 2 and 1; for a day among instants, its first and last nanosecond.
     */
    record Place(@Nullable Object ceiling, @Nullable Object floor) {

        static Place at(Object key) {
            return new Place(key, key);
        }
    }
}
