package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Internal;

/** Reads the keys of numbers and times as quantities. */
@Internal
public final class KeyNumbers {

    public static final long SECONDS_PER_DAY = 86_400;

    /** The mean length of a Gregorian month. */
    public static final long SECONDS_PER_MONTH = 2_629_746;

    /** The key of January 1970. */
    public static final long EPOCH_MONTH = 1970 * 12;

    private KeyNumbers() {}

    /** Tells whether values of the type lie on the calendar. */
    public static boolean isDate(ValueType type) {
        return isInstant(type) || type == ValueType.DATE_TIME || type == ValueType.DATE || type == ValueType.YEAR_MONTH;
    }

    public static boolean isInstant(ValueType type) {
        return type == ValueType.INSTANT || type == ValueType.ZONED;
    }

    /** Tells whether {@link #approximate} takes the keys of the type. */
    public static boolean isQuantity(ValueType type) {
        return type.isNumber() || isDate(type) || type == ValueType.DURATION;
    }

    /** Returns a number itself, a duration in seconds, or a date in seconds since 1970. It never falls as keys rise. */
    public static double approximate(FieldSchema field, Object key) {
        if (key instanceof Long number) {
            return approximate(field.type(), number);
        }
        return field.type() == ValueType.DECIMAL
                ? Double.parseDouble(field.text(key))
                : InstantKeys.seconds(key) + InstantKeys.nanos(key) / 1e9;
    }

    /** As {@link #approximate(FieldSchema, Object)}, for numeric keys. */
    public static double approximate(ValueType type, long key) {
        return switch (type) {
            case FLOAT, DOUBLE -> NumberKeys.fromKey(key);
            case DATE -> (double) key * SECONDS_PER_DAY;
            case YEAR_MONTH -> (double) (key - EPOCH_MONTH) * SECONDS_PER_MONTH;
            default -> (double) key;
        };
    }

    /** Returns the whole seconds since 1970 of an instant, or of a local date and time that is taken to be at UTC. */
    public static long epochSecond(Object key) {
        return InstantKeys.seconds(key);
    }
}
