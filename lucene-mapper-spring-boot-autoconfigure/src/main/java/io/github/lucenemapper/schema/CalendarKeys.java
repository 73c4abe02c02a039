package io.github.lucenemapper.schema;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;

/** The {@code Long} keys of days, months and times of day. */
enum CalendarKeys implements KeyCodec {
    DATE,
    YEAR_MONTH,
    TIME,
    OFFSET_TIME;

    private static final long SECOND = 1_000_000_000L;
    private static final long DAY = 86_400 * SECOND;

    @Override
    public boolean numeric() {
        return true;
    }

    @Override
    public Object key(Object rowValue) {
        return switch (this) {
            case DATE -> ((LocalDate) rowValue).toEpochDay();
            case YEAR_MONTH -> TemporalValues.yearMonth((String) rowValue).getLong(ChronoField.PROLEPTIC_MONTH);
            case TIME -> LocalTime.parse((String) rowValue).toNanoOfDay();
            case OFFSET_TIME -> {
                OffsetTime time = OffsetTime.parse((String) rowValue);
                yield time.toLocalTime().toNanoOfDay() - time.getOffset().getTotalSeconds() * SECOND;
            }
        };
    }

    @Override
    public String text(Object key) {
        long count = (Long) key;
        return switch (this) {
            case DATE -> LocalDate.ofEpochDay(count).toString();
            case YEAR_MONTH -> YearMonth.of(0, 1).plusMonths(count).toString();
            case TIME -> LocalTime.ofNanoOfDay(count).toString();
            case OFFSET_TIME -> {
                // At UTC the time may fall on the day before or after, which only an offset can express.
                ZoneOffset offset = count < 0 ? ZoneOffset.MAX : count >= DAY ? ZoneOffset.MIN : ZoneOffset.UTC;
                yield LocalTime.ofNanoOfDay(count + offset.getTotalSeconds() * SECOND)
                        .atOffset(offset)
                        .toString();
            }
        };
    }

    @Override
    public Place locate(Object value) {
        if (this == TIME || this == OFFSET_TIME) {
            return Place.at(key(value.toString().strip()));
        }
        Object moment = TemporalValues.of(value);
        LocalDateTime first = TemporalValues.local(moment);
        LocalDate last = moment instanceof YearMonth || moment instanceof Year
                ? LocalDate.ofInstant(TemporalValues.last(moment), ZoneOffset.UTC)
                : first.toLocalDate();
        boolean midnight = first.toLocalTime().equals(LocalTime.MIDNIGHT);
        if (this == DATE) {
            return new Place(first.toLocalDate().toEpochDay() + (midnight ? 0 : 1), last.toEpochDay());
        }
        return new Place(
                first.getLong(ChronoField.PROLEPTIC_MONTH) + (midnight && first.getDayOfMonth() == 1 ? 0 : 1),
                last.getLong(ChronoField.PROLEPTIC_MONTH));
    }

    @Override
    public String expected() {
        return switch (this) {
            case DATE -> "a date such as 2024-05-17";
            case YEAR_MONTH -> "a month such as 2024-05";
            case TIME -> "a time such as 10:15:30";
            case OFFSET_TIME -> "a time such as 10:15:30+01:00";
        };
    }
}
