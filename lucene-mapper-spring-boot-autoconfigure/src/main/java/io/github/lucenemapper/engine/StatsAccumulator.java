package io.github.lucenemapper.engine;

import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyNumbers;
import io.github.lucenemapper.schema.TemporalValues;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.SearchInternals;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out {@link FacetStats}. The fields all hold numbers, or all hold one kind of time. */
@Internal
public final class StatsAccumulator implements KeyAccumulator {

    /** An exact sum has a digit for each power of ten between its addends. */
    private static final int MAX_SCALE = 10_000;

    /** A number, or the key of a time. */
    private record Extreme(FieldSchema field, Object value) {}

    private static final Comparator<Extreme> ORDER = (first, second) -> first.value instanceof BigDecimal number
            ? number.compareTo((BigDecimal) second.value)
            : KeyOrder.compare(first.value, second.value);

    private final boolean numbers;
    private final ExactSum sum = new ExactSum();
    private long count;
    private @Nullable Extreme least;
    private @Nullable Extreme greatest;

    public StatsAccumulator(FacetPlan.Stats facet) {
        this.numbers =
                facet.fields().values().stream().allMatch(field -> field.type().isNumber());
    }

    @Override
    public void add(FieldSchema field, Object key, long matches) {
        if (key instanceof Long number && !Double.isFinite(KeyNumbers.approximate(field.type(), number))) {
            return;
        }
        Extreme value = extreme(field, key);
        include(value);
        count += matches;
        if (value.value instanceof BigDecimal number) {
            sum.add(number.multiply(BigDecimal.valueOf(matches)));
        }
    }

    @Override
    public void addMatch(FieldSchema field, List<Object> keys) {
        keys.forEach(key -> add(field, key, 1));
    }

    /** Takes finite values, at least one, that an engine has summed up itself. The total of times is ignored. */
    public void addSummary(FieldSchema field, long values, Object leastKey, Object greatestKey, BigDecimal total) {
        include(extreme(field, leastKey));
        include(extreme(field, greatestKey));
        count += values;
        sum.add(total);
    }

    @Override
    public FacetResult result() {
        return new FacetResult(
                List.of(),
                SearchInternals.stats(count, shown(least), shown(greatest), numbers ? plain(sum.value()) : null));
    }

    private void include(Extreme value) {
        if (least == null || ORDER.compare(value, least) < 0) {
            least = value;
        }
        if (greatest == null || ORDER.compare(value, greatest) > 0) {
            greatest = value;
        }
    }

    private Extreme extreme(FieldSchema field, Object key) {
        if (!numbers) {
            return new Extreme(field, key);
        }
        BigDecimal number = new BigDecimal(field.text(key));
        if (Math.abs((long) number.scale()) > MAX_SCALE) {
            throw new InvalidQueryException(
                    "Cannot sum " + Quoted.of(field.name()) + " exactly: it holds " + Quoted.of(number)
                            + ", which has over " + MAX_SCALE + " digits. Leave that value out with a filter.");
        }
        return new Extreme(field, number);
    }

    private static @Nullable Object shown(@Nullable Extreme extreme) {
        if (extreme == null) {
            return null;
        }
        if (extreme.value instanceof BigDecimal number) {
            return plain(number);
        }
        String text = extreme.field.text(extreme.value);
        return switch (extreme.field.type()) {
            case INSTANT, ZONED -> Instant.parse(text);
            case DATE_TIME -> LocalDateTime.parse(text);
            case DATE -> LocalDate.parse(text);
            case YEAR_MONTH -> TemporalValues.yearMonth(text);
            case DURATION -> Duration.parse(text);
            case TIME -> LocalTime.parse(text);
            case OFFSET_TIME -> OffsetTime.parse(text);
            default -> throw new IllegalStateException(extreme.field + " holds neither numbers nor times");
        };
    }

    /** Gives equal numbers one form, with neither trailing decimal zeros nor an exponent in place of whole zeros. */
    private static BigDecimal plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }
}
