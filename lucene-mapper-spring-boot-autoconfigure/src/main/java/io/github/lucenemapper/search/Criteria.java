package io.github.lucenemapper.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * A condition that narrows a search without changing its scores. It is immutable, and its values are always data,
 * never syntax.
 *
 * <pre>{@code
 * where("year").between(1960, 1980).and(where("language").is("eng"))
 * }</pre>
 */
public final class Criteria {

    private final CriteriaNode condition;

    Criteria(CriteriaNode condition) {
        this.condition = condition;
    }

    /** Starts a condition on a property, or on a path such as {@code publisher.city}. */
    public static PropertyCriteria where(String property) {
        Assert.notNull(property, "The property of a condition must not be null");
        return new PropertyCriteria(property, false, UnaryOperator.identity());
    }

    /** Matches exactly the objects that the given criteria do not match, those with null values included. */
    public static Criteria not(Criteria criteria) {
        return new Criteria(
                criteria.condition instanceof CriteriaNode.Not not
                        ? not.part()
                        : new CriteriaNode.Not(criteria.condition));
    }

    /** Matches what all of the criteria match; with none, everything. */
    public static Criteria allOf(Collection<Criteria> criteria) {
        List<CriteriaNode> parts = new ArrayList<>();
        for (Criteria each : criteria) {
            parts.addAll(each.condition instanceof CriteriaNode.AllOf all ? all.parts() : List.of(each.condition));
        }
        return new Criteria(parts.size() == 1 ? parts.get(0) : new CriteriaNode.AllOf(List.copyOf(parts)));
    }

    /** Matches what any of the criteria matches; with none, nothing. */
    public static Criteria anyOf(Collection<Criteria> criteria) {
        List<CriteriaNode> parts = new ArrayList<>();
        for (Criteria each : criteria) {
            parts.addAll(each.condition instanceof CriteriaNode.AnyOf any ? any.parts() : List.of(each.condition));
        }
        return new Criteria(parts.size() == 1 ? parts.get(0) : new CriteriaNode.AnyOf(List.copyOf(parts)));
    }

    /** Joins all that came before with one more condition: {@code a.or(b).and(c)} means (a or b) and c. */
    public Criteria and(Criteria other) {
        return allOf(List.of(this, other));
    }

    /** Short for {@code and(where(property)...)}. */
    public PropertyCriteria and(String property) {
        return new PropertyCriteria(property, false, this::and);
    }

    /** Offers an alternative to all that came before: {@code a.and(b).or(c)} means (a and b) or c. */
    public Criteria or(Criteria other) {
        return anyOf(List.of(this, other));
    }

    /** Short for {@code or(where(property)...)}. */
    public PropertyCriteria or(String property) {
        return new PropertyCriteria(property, false, this::or);
    }

    CriteriaNode condition() {
        return condition;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Criteria that && condition.equals(that.condition);
    }

    @Override
    public int hashCode() {
        return condition.hashCode();
    }

    @Override
    public String toString() {
        return condition.toString();
    }
}
