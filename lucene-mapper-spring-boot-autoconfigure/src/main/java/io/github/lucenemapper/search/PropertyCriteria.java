package io.github.lucenemapper.search;

import io.github.lucenemapper.search.CriteriaNode.Operator;
import io.github.lucenemapper.support.Quoted;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.data.geo.Box;
import org.springframework.data.geo.Distance;
import org.springframework.data.geo.Point;
import org.springframework.util.Assert;

/**
 * The conditions that {@link Criteria#where} offers. On a collection, a condition holds when any element meets it. A
 * value has the property's own type, or is another kind of number, or is the text that a {@link FacetCount} gives.
 */
public final class PropertyCriteria {

    private final String property;
    private final boolean ignoreCase;
    private final UnaryOperator<Criteria> join;

    PropertyCriteria(String property, boolean ignoreCase, UnaryOperator<Criteria> join) {
        this.property = property;
        this.ignoreCase = ignoreCase;
        this.join = join;
    }

    /** Makes the condition that follows treat capital and small letters alike. It changes nothing but strings. */
    public PropertyCriteria ignoreCase() {
        return new PropertyCriteria(property, true, join);
    }

    /** Matches the whole value exactly. Null means {@link #isNull}. */
    public Criteria is(@Nullable Object value) {
        return value == null ? isNull() : with(Operator.IN, value);
    }

    /**
     * Matches an object that has a value that differs, and so, as in SQL, never one with no value. {@link Criteria#not}
     * is the plain opposite of {@link #is}. Null means {@link #isNotNull}.
     */
    public Criteria isNot(@Nullable Object value) {
        return value == null ? isNotNull() : with(Operator.NOT_IN, value);
    }

    /** Matches what {@link #is} matches for any of the values, however many; with none, nothing. */
    public Criteria in(Collection<? extends @Nullable Object> values) {
        List<Object> present = withoutNulls(values);
        Criteria in = of(Operator.IN, present);
        return join.apply(present.size() == values.size() ? in : in.or(of(Operator.NULL, List.of())));
    }

    /** Matches an object that has a value that is none of these. */
    public Criteria notIn(Collection<? extends @Nullable Object> values) {
        return join.apply(of(Operator.NOT_IN, withoutNulls(values)));
    }

    /** Includes both ends. A null end is open. */
    public Criteria between(@Nullable Object from, @Nullable Object to) {
        if (from == null) {
            return to == null ? notIn(List.of()) : atMost(to);
        }
        return to == null ? atLeast(from) : join.apply(of(Operator.BETWEEN, List.of(from, to)));
    }

    public Criteria lessThan(Object value) {
        return with(Operator.LESS_THAN, value);
    }

    public Criteria atMost(Object value) {
        return with(Operator.AT_MOST, value);
    }

    public Criteria greaterThan(Object value) {
        return with(Operator.GREATER_THAN, value);
    }

    public Criteria atLeast(Object value) {
        return with(Operator.AT_LEAST, value);
    }

    public Criteria startsWith(String prefix) {
        return with(Operator.STARTS_WITH, prefix);
    }

    /** Reads every distinct value of the property, so it costs more than {@link #startsWith}. */
    public Criteria endsWith(String suffix) {
        return with(Operator.ENDS_WITH, suffix);
    }

    /** Matches a substring. Reads every distinct value of the property; {@link #matchesWords} does not. */
    public Criteria containsText(String text) {
        return with(Operator.CONTAINS_TEXT, text);
    }

    /** Matches as SQL does: {@code %} is any text, {@code _} is one character, and a backslash escapes. */
    public Criteria like(String pattern) {
        return with(Operator.LIKE, pattern);
    }

    /** Matches the whole value against a regular expression in Lucene's dialect, which has no look-around. */
    public Criteria matchesRegex(String regex) {
        return with(Operator.REGEX, regex);
    }

    /** Matches when the property has all of these words, in any order. A text with no words matches nothing. */
    public Criteria matchesWords(String words) {
        return with(Operator.WORDS, words);
    }

    /** Matches null and an empty {@code Optional}. An empty string or collection is not null. */
    public Criteria isNull() {
        return join.apply(of(Operator.NULL, List.of()));
    }

    public Criteria isNotNull() {
        return join.apply(of(Operator.NOT_NULL, List.of()));
    }

    /** Matches a collection or a string that is empty or null. */
    public Criteria isEmpty() {
        return join.apply(of(Operator.EMPTY, List.of()));
    }

    public Criteria isNotEmpty() {
        return join.apply(of(Operator.NOT_EMPTY, List.of()));
    }

    /** Matches a point that lies within a distance, in kilometres or miles, of a centre whose x is its longitude. */
    public Criteria within(Point center, Distance radius) {
        return join.apply(of(Operator.WITHIN, List.of(given(Operator.WITHIN, center), given(Operator.WITHIN, radius))));
    }

    /**
     * Matches when one element of a collection of nested objects meets all of the criteria, whose paths start at the
     * element. The stored object decides, so the properties must be stored. A null element meets nothing.
     *
     * <pre>{@code
     * where("variants").anyElement(where("colour").is("red").and("size").is("M"))
     * }</pre>
     */
    public Criteria anyElement(Criteria criteria) {
        Assert.notNull(criteria, "The criteria of anyElement must not be null");
        if (ignoreCase) {
            throw new InvalidQueryException("ignoreCase() cannot precede anyElement on " + Quoted.of(property)
                    + ". Put it before each condition inside that needs it.");
        }
        return join.apply(new Criteria(new CriteriaNode.AnyElement(property, criteria.condition())));
    }

    /**
     * Matches a point in a box or on its edge. The box's first corner is a western one and its second an eastern one, so it
     * crosses the 180th meridian if the first has the greater longitude.
     */
    public Criteria within(Box box) {
        return with(Operator.WITHIN, box);
    }

    private Criteria with(Operator operator, Object value) {
        return join.apply(of(operator, List.of(given(operator, value))));
    }

    private Criteria of(Operator operator, List<Object> values) {
        return new Criteria(new CriteriaNode.OnProperty(property, operator, values, ignoreCase));
    }

    private Object given(Operator operator, @Nullable Object value) {
        if (value == null) {
            throw new InvalidQueryException(operator.method() + " on " + Quoted.of(property)
                    + " was given null. Pass a value, or leave the condition out.");
        }
        return value;
    }

    private static List<Object> withoutNulls(Collection<? extends @Nullable Object> values) {
        Assert.notNull(values, "The collection of values must not be null");
        List<Object> present = new ArrayList<>(values.size());
        for (Object value : values) {
            if (value != null) {
                present.add(value);
            }
        }
        return Collections.unmodifiableList(present);
    }
}
