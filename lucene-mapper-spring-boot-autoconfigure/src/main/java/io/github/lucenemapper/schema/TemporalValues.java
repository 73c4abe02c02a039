package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Internal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the many ways to name a point or a stretch of time. What has no zone is taken to be at UTC. */
@Internal
public final class TemporalValues {

    private static final Pattern YEAR = Pattern.compile("[+-]?\\d{4}");
    private static final Pattern MONTH = Pattern.compile("[+-]?\\d{4,9}-\\d\\d");
    private static final Pattern LOCAL = Pattern.compile("[^T]+T[\\d:.]+");

    /** A time as databases, logs and other languages write it: with spaces, a decimal comma, or an offset with no colon. */
    private static final Pattern LOOSE_TIME = Pattern.compile(
            "(?<date>[+-]?\\d+-\\d\\d-\\d\\d)[T ](?<time>[\\d:]+(?:[.,]\\d+)?) ?"
                    + "(?:(?<utc>Z|UTC|GMT)|(?<hours>[+-]\\d\\d)(?::?(?<minutes>\\d\\d))?)?",
            Pattern.CASE_INSENSITIVE);

    private TemporalValues() {}

    /** Returns an Instant, a ZonedDateTime, a LocalDateTime, a LocalDate, a YearMonth or a Year. */
    @SuppressWarnings("JavaUtilDate") // Users' classes hold them.
    static Object of(Object value) {
        if (value instanceof CharSequence text) {
            return parse(toIso(text.toString().strip()));
        }
        if (value instanceof OffsetDateTime time) {
            return time.toZonedDateTime();
        }
        if (value instanceof java.sql.Date date) {
            return date.toLocalDate();
        }
        if (value instanceof Date date) {
            return date instanceof java.sql.Time ? Instant.ofEpochMilli(date.getTime()) : date.toInstant();
        }
        if (value instanceof Calendar calendar) {
            return calendar.toInstant();
        }
        if (value instanceof Instant
                || value instanceof ZonedDateTime
                || value instanceof LocalDateTime
                || value instanceof LocalDate
                || value instanceof YearMonth
                || value instanceof Year) {
            return value;
        }
        throw new IllegalArgumentException("it is not a date or a time");
    }

    private static String toIso(String text) {
        Matcher time = LOOSE_TIME.matcher(text);
        if (!time.matches()) {
            return text.replace(' ', 'T');
        }
        String local = time.group("date") + "T" + time.group("time").replace(',', '.');
        if (time.group("hours") != null) {
            return local + time.group("hours") + ":" + Objects.requireNonNullElse(time.group("minutes"), "00");
        }
        return time.group("utc") == null ? local : local + "Z";
    }

    private static Object parse(String text) {
        if (YEAR.matcher(text).matches()) {
            return Year.of(Integer.parseInt(text));
        }
        if (MONTH.matcher(text).matches()) {
            return yearMonth(text);
        }
        if (text.indexOf('T') < 0) {
            return LocalDate.parse(text);
        }
        if (LOCAL.matcher(text).matches()) {
            return LocalDateTime.parse(text);
        }
        // Only Instant reaches the years past 999,999,999, and only ZonedDateTime does without seconds.
        boolean hasSeconds = text.indexOf(':') != text.lastIndexOf(':');
        return text.endsWith("Z") && hasSeconds ? Instant.parse(text) : ZonedDateTime.parse(text);
    }

    /** {@link YearMonth#parse} refuses what {@link YearMonth#toString} writes for a year of five digits. */
    public static YearMonth yearMonth(String text) {
        if (!MONTH.matcher(text).matches()) {
            throw new IllegalArgumentException("it is not a month such as 2024-05");
        }
        int dash = text.lastIndexOf('-');
        return YearMonth.of(Integer.parseInt(text.substring(0, dash)), Integer.parseInt(text.substring(dash + 1)));
    }

    /** The first instant of a moment. */
    static Instant instant(Object moment) {
        if (moment instanceof Instant instant) {
            return instant;
        }
        return moment instanceof ZonedDateTime time
                ? time.toInstant()
                : local(moment).toInstant(ZoneOffset.UTC);
    }

    /** The last instant of a moment. */
    static Instant last(Object moment) {
        if (moment instanceof Year year) {
            return last(year.atMonth(12));
        }
        if (moment instanceof YearMonth month) {
            return last(month.atEndOfMonth());
        }
        return instant(moment instanceof LocalDate date ? date.atTime(LocalTime.MAX) : moment);
    }

    /** What the calendar and the clock show at the start of a moment, in its own zone. */
    static LocalDateTime local(Object moment) {
        if (moment instanceof Year year) {
            return year.atDay(1).atStartOfDay();
        }
        if (moment instanceof YearMonth month) {
            return month.atDay(1).atStartOfDay();
        }
        if (moment instanceof LocalDate date) {
            return date.atStartOfDay();
        }
        if (moment instanceof Instant instant) {
            return LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
        }
        return moment instanceof ZonedDateTime time ? time.toLocalDateTime() : (LocalDateTime) moment;
    }
}
