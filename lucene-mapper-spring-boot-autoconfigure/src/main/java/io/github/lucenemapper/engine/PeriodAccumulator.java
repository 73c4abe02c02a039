package io.github.lucenemapper.engine;

import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyNumbers;
import io.github.lucenemapper.schema.ValueType;
import io.github.lucenemapper.search.FacetCount;
import io.github.lucenemapper.search.SearchInternals;
import io.github.lucenemapper.support.Internal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Counts matches by day, week, month or year. */
@Internal
public final class PeriodAccumulator implements KeyAccumulator {

    /** Zone rules cannot be asked about the last years that an {@code Instant} can hold, so they are asked about this. */
    public static final long MAX_ZONED_SECOND = 31_000_000_000_000_000L;

    private static final long FIRST_DAY = LocalDate.MIN.toEpochDay();
    private static final long LAST_DAY = LocalDate.MAX.toEpochDay();

    private final FacetPlan.Dates facet;
    private final boolean zoned;
    private final Map<LocalDate, Long> byStart = new TreeMap<>();

    public PeriodAccumulator(FacetPlan.Dates facet) {
        this.facet = facet;
        this.zoned = facet.fields().values().stream().anyMatch(field -> KeyNumbers.isInstant(field.type()));
    }

    /** Returns the zone that turns the field's seconds into days; local times count their seconds at UTC. */
    public ZoneId zoneOf(FieldSchema field) {
        return KeyNumbers.isInstant(field.type()) ? facet.zone() : ZoneOffset.UTC;
    }

    @Override
    public void add(FieldSchema field, Object key, long matches) {
        addDay(dayOf(field, key), matches);
    }

    @Override
    public void addMatch(FieldSchema field, List<Object> keys) {
        keys.stream()
                .map(key -> startOf(dayOf(field, key)))
                .distinct()
                .forEach(start -> byStart.merge(start, 1L, Long::sum));
    }

    /** Takes matches whose day, counted from 1970, an engine has worked out itself. */
    public void addDay(long epochDay, long matches) {
        byStart.merge(startOf(epochDay), matches, Long::sum);
    }

    @Override
    public FacetResult result() {
        List<FacetCount> counts = new ArrayList<>();
        byStart.forEach((start, count) -> counts.add(SearchInternals.periodCount(
                label(start), start.equals(LocalDate.MIN) ? null : bound(start), end(start), count)));
        return FacetResult.of(List.copyOf(counts));
    }

    private long dayOf(FieldSchema field, Object key) {
        if (key instanceof Long number) {
            return field.type() == ValueType.DATE
                    ? number
                    : LocalDate.of(0, 1, 1).plusMonths(number).toEpochDay();
        }
        long second = KeyNumbers.epochSecond(key);
        Instant instant = Instant.ofEpochSecond(Math.max(-MAX_ZONED_SECOND, Math.min(second, MAX_ZONED_SECOND)));
        return Math.floorDiv(
                second + zoneOf(field).getRules().getOffset(instant).getTotalSeconds(), KeyNumbers.SECONDS_PER_DAY);
    }

    /** The first and the last period of the calendar are open, and take the instants beyond it. */
    private LocalDate startOf(long epochDay) {
        LocalDate day = LocalDate.ofEpochDay(Math.max(FIRST_DAY, Math.min(epochDay, LAST_DAY)));
        return switch (facet.unit()) {
            case WEEKS -> day.with(DayOfWeek.MONDAY);
            case MONTHS -> day.withDayOfMonth(1);
            case YEARS -> day.withDayOfYear(1);
            default -> day;
        };
    }

    private String label(LocalDate start) {
        return switch (facet.unit()) {
            case MONTHS -> YearMonth.from(start).toString();
            case YEARS -> Integer.toString(start.getYear());
            default -> start.toString();
        };
    }

    private @Nullable String end(LocalDate start) {
        return start.equals(startOf(LAST_DAY)) ? null : bound(start.plus(1, facet.unit()));
    }

    private String bound(LocalDate day) {
        return zoned ? day.atStartOfDay(facet.zone()).toOffsetDateTime().toString() : day.toString();
    }
}
