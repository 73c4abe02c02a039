package io.github.lucenemapper.search;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import org.jspecify.annotations.Nullable;

/** How many matches have one value, lie in one range, or are of one type. */
@JsonPropertyOrder({"value", "count", "from", "to"})
@JsonInclude(JsonInclude.Include.NON_NULL)
public final class FacetCount {

    private final String value;
    private final long count;
    private final @Nullable String from;
    private final @Nullable String to;

    public FacetCount(String value, long count) {
        this(value, count, null, null);
    }

    private FacetCount(String value, long count, @Nullable String from, @Nullable String to) {
        this.value = value;
        this.count = count;
        this.from = from;
        this.to = to;
    }

    static FacetCount ofRange(@Nullable String from, @Nullable String to, long count) {
        return new FacetCount((from == null ? "" : from) + ".." + (to == null ? "" : to), count, from, to);
    }

    static FacetCount ofPeriod(String label, @Nullable String from, @Nullable String to, long count) {
        return new FacetCount(label, count, from, to);
    }

    /** Returns the value, as text that {@link PropertyCriteria#is} accepts; a range's or a period's label; or a type's name. */
    @JsonProperty
    public String value() {
        return value;
    }

    @JsonProperty
    public long count() {
        return count;
    }

    /** Returns the lower bound of a range, for {@link PropertyCriteria#atLeast}; null when there is none. */
    @JsonProperty
    public @Nullable String from() {
        return from;
    }

    /** Returns the upper bound of a range, for {@link PropertyCriteria#lessThan}; null when there is none. */
    @JsonProperty
    public @Nullable String to() {
        return to;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FacetCount that && value.equals(that.value) && count == that.count;
    }

    @Override
    public int hashCode() {
        return 31 * value.hashCode() + Long.hashCode(count);
    }

    @Override
    public String toString() {
        return value + " (" + count + ")";
    }
}
