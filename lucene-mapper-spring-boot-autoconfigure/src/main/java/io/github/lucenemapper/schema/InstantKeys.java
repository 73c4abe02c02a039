package io.github.lucenemapper.schema;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.HexFormat;

/**
 * Text keys for what counts seconds and nanoseconds, which together pass 64 bits: sixteen hex digits of seconds with
 * the sign bit flipped, then eight of nanoseconds. Where a caller gives no zone, UTC is meant, never the JVM's zone.
 */
enum InstantKeys implements KeyCodec {
    INSTANT,
    ZONED,
    DATE_TIME,
    DURATION;

    private static final HexFormat HEX = HexFormat.of();

    @Override
    public boolean numeric() {
        return false;
    }

    @Override
    public Object key(Object rowValue) {
        return switch (this) {
            case INSTANT, DATE_TIME -> keyOf(TemporalValues.instant(rowValue));
            case ZONED -> {
                // The offset alone decides, so a change in a zone's rules moves no key.
                String text = (String) rowValue;
                int zone = text.indexOf('[');
                yield keyOf(OffsetDateTime.parse(zone < 0 ? text : text.substring(0, zone))
                        .toInstant());
            }
            case DURATION -> {
                Duration duration = Duration.parse((String) rowValue);
                yield keyOf(duration.getSeconds(), duration.getNano());
            }
        };
    }

    @Override
    public String text(Object key) {
        long seconds = seconds(key);
        int nanos = nanos(key);
        return switch (this) {
            case INSTANT, ZONED -> Instant.ofEpochSecond(seconds, nanos).toString();
            case DATE_TIME ->
                LocalDateTime.ofEpochSecond(seconds, nanos, ZoneOffset.UTC).toString();
            case DURATION -> Duration.ofSeconds(seconds, nanos).toString();
        };
    }

    @Override
    public Place locate(Object value) {
        if (this == DURATION) {
            return Place.at(key(value.toString().strip()));
        }
        Object moment = TemporalValues.of(value);
        return new Place(keyOf(TemporalValues.instant(moment)), keyOf(TemporalValues.last(moment)));
    }

    @Override
    public String expected() {
        return this == DURATION ? "a duration such as PT1H30M" : "a date or a time such as 2024-05-17T10:15:30Z";
    }

    static long seconds(Object key) {
        return HexFormat.fromHexDigitsToLong((String) key, 0, 16) ^ Long.MIN_VALUE;
    }

    static int nanos(Object key) {
        return HexFormat.fromHexDigits((String) key, 16, 24);
    }

    private static String keyOf(Instant instant) {
        return keyOf(instant.getEpochSecond(), instant.getNano());
    }

    private static String keyOf(long seconds, int nanos) {
        return HEX.toHexDigits(seconds ^ Long.MIN_VALUE) + HEX.toHexDigits(nanos);
    }
}
