package io.github.lucenemapper.search;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of a property among all matches of a search. Each element of a collection is one value; nulls, NaN and
 * infinities are none. Jackson writes it as plain JSON, without the members that are null.
 */
@JsonPropertyOrder({"count", "min", "max", "sum", "average"})
@JsonInclude(JsonInclude.Include.NON_NULL)
public final class FacetStats {

    private final long count;
    private final @Nullable Object min;
    private final @Nullable Object max;
    private final @Nullable BigDecimal sum;

    FacetStats(long count, @Nullable Object min, @Nullable Object max, @Nullable BigDecimal sum) {
        this.count = count;
        this.min = min;
        this.max = max;
        this.sum = sum;
    }

    /** Returns the number of values. */
    @JsonProperty
    public long count() {
        return count;
    }

    /**
     * Returns the least value, or null if there is none. Every number is a {@code BigDecimal}, and a time has its {@code
     * java.time} type, which is {@code Instant} for a date and time with a zone. {@link PropertyCriteria} accepts it.
     */
    @JsonProperty
    public @Nullable Object min() {
        return min;
    }

    /** Returns the greatest value, in the form of {@link #min}, or null if there is none. */
    @JsonProperty
    public @Nullable Object max() {
        return max;
    }

    /**
     * Returns the exact sum of numbers, which is zero if there are none; null for times. Floating-point numbers are added
     * as they are printed, so 0.1 and 0.2 give 0.3.
     */
    @JsonProperty
    public @Nullable BigDecimal sum() {
        return sum;
    }

    /** Returns the mean of numbers, to 34 digits; null for times, and if there are no values. */
    @JsonProperty
    public @Nullable BigDecimal average() {
        return sum == null || count == 0 ? null : sum.divide(BigDecimal.valueOf(count), MathContext.DECIMAL128);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FacetStats that
                && count == that.count
                && Objects.equals(min, that.min)
                && Objects.equals(max, that.max)
                && Objects.equals(sum, that.sum);
    }

    @Override
    public int hashCode() {
        return Objects.hash(count, min, max, sum);
    }

    @Override
    public String toString() {
        return count == 0
                ? "no values"
                : count + " values from " + min + " to " + max + (sum == null ? "" : ", sum " + sum);
    }
}
