package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Internal;
import org.jspecify.annotations.Nullable;

/** The kinds of single value, each with the form that it has in a {@link Row}. The names are a storage format. */
@Internal
public enum ValueType {
    /** A {@code String}. */
    STRING(TextKeys.STRING),
    /** A {@code String} in canonical form. */
    UUID(TextKeys.UUIDS),
    /** The constant's name. Its key is its position, so constants sort as they are declared. */
    ENUM(null),
    /** A {@code Boolean}, with the keys 0 and 1. */
    BOOLEAN(NumberKeys.BOOLEAN),
    /** A {@code Long}, for whole numbers of any width. It is its own key. */
    LONG(NumberKeys.LONG),
    /** A {@code Double} that a {@code float} holds exactly. */
    FLOAT(NumberKeys.FLOAT),
    /** A {@code Double}. */
    DOUBLE(NumberKeys.DOUBLE),
    /** A {@code BigDecimal}. Its key ignores the scale. */
    DECIMAL(new DecimalKeys()),
    /** An {@code Instant}. */
    INSTANT(InstantKeys.INSTANT),
    /** ISO text with an offset and perhaps a zone. Its key is that of its instant. */
    ZONED(InstantKeys.ZONED),
    /** A {@code LocalDateTime}. */
    DATE_TIME(InstantKeys.DATE_TIME),
    /** ISO text. */
    DURATION(InstantKeys.DURATION),
    /** A {@code LocalDate}. */
    DATE(CalendarKeys.DATE),
    /** ISO text. */
    YEAR_MONTH(CalendarKeys.YEAR_MONTH),
    /** ISO text. */
    TIME(CalendarKeys.TIME),
    /** ISO text. Its key is the time at UTC. */
    OFFSET_TIME(CalendarKeys.OFFSET_TIME),
    /** A {@code byte[]}. */
    BYTES(null),
    /** JSON text. */
    JSON(null),
    /** A list of two {@code Double}s: longitude, then latitude. */
    POINT(null),
    /** A {@code float[]}. */
    VECTOR(null),
    /** A map from property names to row values, nulls included. */
    OBJECT(null);

    @SuppressWarnings("ImmutableEnumChecker") // Keys hold no state.
    private final @Nullable KeyCodec keys;

    ValueType(@Nullable KeyCodec keys) {
        this.keys = keys;
    }

    /** Whether values of this type have keys, and so can feed an {@link FieldRole#EXACT} field. */
    public boolean hasKeys() {
        return keys != null || this == ENUM;
    }

    /** Whether the key is the text itself, so that prefixes and substrings of keys have a meaning. */
    public boolean isText() {
        return this == STRING || this == UUID;
    }

    public boolean isDateOrTime() {
        return switch (this) {
            case INSTANT, ZONED, DATE_TIME, DATE, YEAR_MONTH, TIME, OFFSET_TIME -> true;
            default -> false;
        };
    }

    public boolean isNumber() {
        return this == LONG || this == FLOAT || this == DOUBLE || this == DECIMAL;
    }

    @Nullable
    public KeyCodec keys() {
        return keys;
    }
}
